package org.boardwright.dsl.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Reads bytes that are not Unicode throughout. Only what stands outside comments decides between UTF-8 and a code page,
 * so a comment never keeps a file from being read.
 */
final class LegacyText {
    /** While a file is read, a byte that is no UTF-8 is held as this plus its value: half of a surrogate pair, alone. */
    private static final int STRAY = 0xDC00;

    private LegacyText() {}

    /** @param named the code page, if the user has said which it is; the file is then stored as UTF-8 from now on */
    static SourceFile read(Path path, byte[] bytes, boolean marked, Optional<Charset> named) throws ProjectException {
        String utf8 = withStrays(bytes).substring(marked ? 1 : 0);
        List<Passage> passages = Passage.allIn(utf8);
        List<Passage> words =
                passages.stream().filter(each -> !each.isComment()).toList();
        Optional<Passage> strayWord =
                words.stream().filter(LegacyText::hasStrays).findFirst();
        if (strayWord.isEmpty()
                && (marked || !words.isEmpty() || passages.stream().anyMatch(LegacyText::isSurelyUtf8))) {
            return withLegacyComments(path, utf8, marked, named);
        }
        if (strayWord.isPresent()
                && (marked || named.isEmpty() && words.stream().anyMatch(LegacyText::isSurelyUtf8))) {
            throw Encoding.mixed(
                    path, UTF_8, Lines.of(utf8).line(strayWord.get().offset()));
        }
        if (named.isPresent()) {
            return converted(path, utf8, bytes, named.get());
        }
        String text = Western.withClosedStrings(Western.decode(bytes));
        Set<String> comments = Passage.allIn(text).stream()
                .filter(Passage::isComment)
                .map(Passage::text)
                .collect(Collectors.toSet());
        return new SourceFile(path, text, new Encoding(Western.CHARSET, false, comments));
    }

    private static SourceFile withLegacyComments(Path path, String utf8, boolean marked, Optional<Charset> named)
            throws ProjectException {
        Map<Passage, String> readings = new HashMap<>();
        for (Passage comment : Passage.allIn(utf8)) {
            if (hasStrays(comment)) {
                byte[] bytes = bytesOf(comment.text());
                readings.put(comment, named.isPresent() ? decode(path, bytes, named.get()) : Western.decode(bytes));
            }
        }
        return new SourceFile(
                path,
                Passage.replace(utf8, passage -> readings.getOrDefault(passage, passage.text())),
                new Encoding(UTF_8, marked, named.isPresent() ? Set.of() : Set.copyOf(readings.values())));
    }

    /** Words in UTF-8 beside words in a code page would be garbled for good, unless they are letters of two bytes. */
    private static SourceFile converted(Path path, String utf8, byte[] bytes, Charset named) throws ProjectException {
        String text = decode(path, bytes, named);
        boolean oneByteEach = text.length() == bytes.length;
        Optional<Passage> unicode =
                Passage.allIn(utf8).stream().filter(LegacyText::isSurelyUtf8).findFirst();
        if (oneByteEach && unicode.isPresent()) {
            throw Encoding.mixed(path, named, Lines.of(utf8).line(unicode.get().offset()));
        }
        return SourceFile.of(path, text);
    }

    private static String decode(Path path, byte[] bytes, Charset named) throws ProjectException {
        return new Encoding(named, false)
                .decode(bytes)
                .orElseThrow(() -> new ProjectException(
                        ProblemCode.NOT_TEXT,
                        path,
                        "the file has bytes that are not " + named + "; name the code page that it was saved in"));
    }

    private static boolean isSurelyUtf8(Passage passage) {
        return !hasStrays(passage) && Encoding.holdsUtf8(bytesOf(passage.text()));
    }

    private static boolean hasStrays(Passage passage) {
        return passage.text().codePoints().anyMatch(LegacyText::isStray);
    }

    private static boolean isStray(int codePoint) {
        return Character.getType(codePoint) == Character.SURROGATE;
    }

    private static String withStrays(byte[] bytes) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        while (decoder.decode(input, text, true).isError()) {
            text.put((char) (STRAY + (input.get() & 0xFF)));
        }
        return text.flip().toString();
    }

    private static byte[] bytesOf(String withStrays) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        withStrays
                .codePoints()
                .forEach(character -> bytes.writeBytes(
                        isStray(character)
                                ? new byte[] {(byte) character}
                                : Character.toString(character).getBytes(UTF_8)));
        return bytes.toByteArray();
    }
}
