package org.boardwright.dsl.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A file's text, and how to store it again as it was.
 *
 * @param path absolute and normalised; the file need not exist
 * @param text with the file's own line ends, without a byte-order mark
 */
public record SourceFile(Path path, String text, Encoding encoding) {
    public static final int MOST_BYTES = 16 * 1024 * 1024;
    public static final String TOO_LARGE = "the file is larger than 16 MiB; split it into several files";

    private static final char ESCAPE = 0x1B;

    public SourceFile {
        path = path.toAbsolutePath().normalize();
    }

    /** A new file, or an editor's text whose encoding is the editor's business. */
    public static SourceFile of(Path path, String text) {
        return new SourceFile(path, text, Encoding.PLAIN);
    }

    public static SourceFile read(Path path) throws ProjectException {
        return read(path, Optional.empty());
    }

    /** @param codePage what is not Unicode is read as this, and the file will be saved as UTF-8 */
    public static SourceFile read(Path path, Optional<Charset> codePage) throws ProjectException {
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                // Reading a pipe or a serial port would never end.
                throw new ProjectException(
                        ProblemCode.UNREADABLE_FILE,
                        path,
                        "this is not an ordinary file; name a .boards file or a folder");
            }
            if (attributes.size() > MOST_BYTES) {
                throw tooLarge(path);
            }
            try (InputStream stream = Files.newInputStream(path)) {
                return decode(path, stream.readNBytes(MOST_BYTES + 1), codePage);
            }
        } catch (IOException failure) {
            throw ProjectException.unreadable(path, failure);
        }
    }

    public static SourceFile decode(Path path, byte[] bytes) throws ProjectException {
        return decode(path, bytes, Optional.empty());
    }

    private static SourceFile decode(Path path, byte[] bytes, Optional<Charset> codePage) throws ProjectException {
        if (bytes.length > MOST_BYTES) {
            throw tooLarge(path);
        }
        Encoding encoding = Encoding.of(bytes);
        Optional<String> text = encoding.decode(bytes);
        String readable = text.orElseGet(() -> new String(bytes, encoding.charset()));
        if (isBinary(readable)) {
            throw new ProjectException(
                    ProblemCode.NOT_TEXT,
                    path,
                    "this is a binary file, not text; save it as plain text, or move it out of the project");
        }
        boolean isLegacy =
                encoding.isAssumed() || text.isEmpty() && encoding.charset().equals(StandardCharsets.UTF_8);
        if (text.isEmpty() && !isLegacy) {
            throw Encoding.mixed(
                    path, encoding.charset(), Lines.of(readable).line(Math.max(0, readable.indexOf('\uFFFD'))));
        }
        if (readable.indexOf(0) >= 0) {
            throw new ProjectException(
                    ProblemCode.NOT_TEXT,
                    path,
                    "line " + Lines.of(readable).line(readable.indexOf(0))
                            + " holds a zero byte, so the file may be damaged; check that line and retype it");
        }
        return isLegacy
                ? LegacyText.read(path, bytes, encoding.byteOrderMark(), codePage)
                : new SourceFile(path, readable, encoding);
    }

    public SourceFile withText(String other) {
        return new SourceFile(path, other, encoding);
    }

    /** The replacements refer to the present text and must not overlap. */
    public SourceFile apply(List<Replacement> replacements) {
        StringBuilder changed = new StringBuilder();
        int done = 0;
        for (Replacement each : replacements.stream()
                .sorted(Comparator.comparingInt(Replacement::offset))
                .toList()) {
            changed.append(text, done, each.offset()).append(each.text());
            done = each.offset() + each.length();
        }
        return withText(changed.append(text, done, text.length()).toString());
    }

    /** What to save. */
    public byte[] bytes() {
        return encoding.encode(text);
    }

    /** The file's first line end, for new lines; LF if it has none. */
    public String lineEnd() {
        for (int index = 0; index < text.length(); index++) {
            if (text.charAt(index) == '\n') {
                return "\n";
            }
            if (text.charAt(index) == '\r') {
                return text.startsWith("\n", index + 1) ? "\r\n" : "\r";
            }
        }
        return "\n";
    }

    /** A stray control character in text is left to the parser, which can point at it. ISO 2022 text is full of escapes. */
    private static boolean isBinary(String text) {
        int controls = 0;
        for (int index = 0; index < text.length(); index++) {
            char character = text.charAt(index);

            controls += character < ' ' && character != ESCAPE && !Character.isWhitespace(character) ? 1 : 0;
        }
        return controls > 2 + text.length() / 50;
    }

    private static ProjectException tooLarge(Path path) {
        return new ProjectException(ProblemCode.FILE_TOO_LARGE, path, TOO_LARGE);
    }
}
