package org.boardwright.dsl.source;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Windows-1252, widened so that it reads any bytes, whatever their real code page, and writes them back unchanged. */
final class Western {
    static final Charset CHARSET = Charset.forName("windows-1252");

    /** Stands for the second byte of a Japanese or Chinese letter where that byte is a backslash. */
    private static final char HALF_LETTER = '\uFF3C';

    private static final Pattern BACKSLASH_AFTER_LEAD_BYTE = Pattern.compile("(?<=[^\\x00-\\x7F])\\\\");
    private static final Pattern LINE = Pattern.compile("[^\\r\\n]+");

    /** By byte. The five bytes that Windows-1252 lacks are the control characters of the same number, as in Windows. */
    private static final String CHARACTERS = IntStream.range(0, 256)
            .mapToObj(value -> new String(new byte[] {(byte) value}, CHARSET).replace('\uFFFD', (char) value))
            .collect(Collectors.joining());

    private Western() {}

    static String decode(byte[] bytes) {
        char[] text = new char[bytes.length];
        for (int index = 0; index < bytes.length; index++) {
            text[index] = CHARACTERS.charAt(bytes[index] & 0xFF);
        }
        return new String(text);
    }

    /** In Shift JIS, GBK and Big5, half of a letter may look like the backslash that keeps a quote from closing. */
    static String withClosedStrings(String text) {
        return LINE.matcher(text).replaceAll(match -> {
            String line = match.group();
            String closed = BACKSLASH_AFTER_LEAD_BYTE.matcher(line).replaceAll(String.valueOf(HALF_LETTER));
            boolean helps = !closed.equals(line) && Passage.hasOpenString(line) && !Passage.hasOpenString(closed);
            return Matcher.quoteReplacement(helps ? closed : line);
        });
    }

    /** Empty if a character has no byte. */
    static Optional<byte[]> encode(String text) {
        byte[] bytes = new byte[text.length()];
        for (int index = 0; index < bytes.length; index++) {
            char character = text.charAt(index);
            boolean isHalf = character == HALF_LETTER && index > 0 && bytes[index - 1] < 0;
            int value = isHalf ? '\\' : character < 0x80 ? character : CHARACTERS.indexOf(character);
            if (value < 0) {
                return Optional.empty();
            }
            bytes[index] = (byte) value;
        }
        return Optional.of(bytes);
    }
}
