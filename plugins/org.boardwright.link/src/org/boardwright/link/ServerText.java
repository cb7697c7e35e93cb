package org.boardwright.link;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells what a device server says by itself from the bytes of the boards behind it. */
final class ServerText {
    private static final int LONGEST_QUOTE = 200;

    /** IAC, then WILL, WONT, DO or DONT, then an option. */
    private static final String NEGOTIATION = "\\xFF[\\xFB-\\xFE][\\x00-\\x31]";

    private static final String BANNER = "[\\p{Print}\\s]*+";
    private static final Pattern ONE_NEGOTIATION = Pattern.compile(BANNER + NEGOTIATION);
    private static final Pattern TWO_NEGOTIATIONS = Pattern.compile(BANNER + NEGOTIATION + NEGOTIATION);
    private static final Pattern NEGOTIATIONS = Pattern.compile(NEGOTIATION);

    /** Two words, or one alone that is no hexadecimal number. */
    private static final Pattern WORDS =
            Pattern.compile("\\p{Alpha}{2}[:,]? +\\p{Alpha}{2}|^(?!\\p{XDigit}+$)\\p{Alpha}{4,}[.!]?$");

    private static final Pattern TAKEN = Pattern.compile("(?i)in use|busy|already|too many");

    private ServerText() {}

    /** For bytes that came before anything was sent. */
    static boolean isTelnetGreeting(byte[] opening) {
        return ONE_NEGOTIATION.matcher(latin(opening)).lookingAt();
    }

    /** For bytes that may be a reply: a stray FF, an address and a command can look like one negotiation. */
    static boolean isSurelyTelnet(byte[] opening) {
        return TWO_NEGOTIATIONS.matcher(latin(opening)).lookingAt();
    }

    /** The lines of text among these bytes, in quotes. Whatever is not printable ASCII is written as a number. */
    static Optional<String> quote(byte[] bytes) {
        String text = Stream.of(
                        NEGOTIATIONS.matcher(latin(bytes)).replaceAll("").split("[\r\n]+"))
                .map(String::strip)
                .filter(ServerText::isText)
                .collect(Collectors.joining(" / "))
                .chars()
                .mapToObj(ServerText::shown)
                .collect(Collectors.joining());
        return text.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        '"' + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + '"');
    }

    static boolean saysTaken(String quote) {
        return TAKEN.matcher(quote).find();
    }

    private static boolean isText(String line) {
        return 4 * line.chars().filter(ServerText::isPrintable).count() >= 3L * line.length()
                && WORDS.matcher(line).find();
    }

    private static String shown(int character) {
        return isPrintable(character)
                ? Character.toString(character)
                : String.format(Locale.ROOT, "\\x%02X", character);
    }

    private static boolean isPrintable(int character) {
        return character >= ' ' && character <= '~';
    }

    private static String latin(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }
}
