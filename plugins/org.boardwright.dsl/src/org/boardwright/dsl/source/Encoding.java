package org.boardwright.dsl.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * How a file's text is stored.
 *
 * @param legacyComments the lines of comments that came in an unknown code page; they keep their bytes in UTF-8 too
 */
public record Encoding(Charset charset, boolean byteOrderMark, Set<String> legacyComments) {
    public static final Encoding PLAIN = new Encoding(UTF_8, false);

    static final String MARK = "\uFEFF";

    private static final int SAMPLE_BYTES = 512;

    /** A UTF-8 degree sign, accent, dash or quote: read as Windows-1252 it would silently become other letters. */
    private static final Pattern COMMON_UTF_8 =
            Pattern.compile("[\\xC2\\xC3][\\x80-\\xBF]|\\xE2[\\x80-\\x88][\\x80-\\xBF]");

    public Encoding {
        legacyComments = Set.copyOf(legacyComments);
    }

    Encoding(Charset charset, boolean byteOrderMark) {
        this(charset, byteOrderMark, Set.of());
    }

    /** Goes by the byte-order mark, else by the zero bytes of UTF-16; what is not UTF-8 is taken as Windows-1252. */
    public static Encoding of(byte[] bytes) {
        // The mark of UTF-32LE starts with that of UTF-16LE, so the order matters.
        for (Charset charset :
                List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE)) {
            byte[] mark = MARK.getBytes(charset);
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                return new Encoding(charset, true);
            }
        }
        boolean evenZeros = isMostlyZero(bytes, 0);
        if (evenZeros != isMostlyZero(bytes, 1)) {
            return new Encoding(evenZeros ? UTF_16BE : UTF_16LE, false);
        }
        return PLAIN.decode(bytes).isPresent() || holdsUtf8(bytes) ? PLAIN : new Encoding(Western.CHARSET, false);
    }

    /** Whether the charset is only assumed: nothing in a file tells one Windows code page from another. */
    public boolean isAssumed() {
        return charset.equals(Western.CHARSET);
    }

    /** The text without its byte-order mark; empty if the bytes are not in this encoding. */
    public Optional<String> decode(byte[] bytes) {
        // Java's UTF-32 decoders drop the mark themselves.
        int skipped = byteOrderMark && !charset.name().startsWith("UTF-32") ? MARK.getBytes(charset).length : 0;
        try {
            return Optional.of(charset.newDecoder()
                    .decode(ByteBuffer.wrap(bytes, skipped, bytes.length - skipped))
                    .toString());
        } catch (CharacterCodingException malformed) {
            return Optional.empty();
        }
    }

    /** Text that this encoding cannot hold is stored as UTF-8, so that nothing is lost. */
    byte[] encode(String text) {
        String marked = byteOrderMark ? MARK + text : text;
        if (isAssumed()) {
            return Western.encode(text).orElseGet(() -> asUtf8(text));
        }
        return charset.equals(UTF_8)
                ? asUtf8(marked)
                : marked.getBytes(charset.newEncoder().canEncode(marked) ? charset : UTF_8);
    }

    static ProjectException mixed(Path path, Charset charset, int line) {
        return new ProjectException(
                ProblemCode.NOT_TEXT,
                path,
                "the file mixes " + charset + " with other bytes, first in line " + line
                        + "; check the characters there and save it as UTF-8");
    }

    /** Converting a comment from a code page that is only assumed would garble it. */
    private byte[] asUtf8(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int done = 0;
        for (Passage passage : legacyComments.isEmpty() ? List.<Passage>of() : Passage.allIn(text)) {
            if (passage.isComment() && legacyComments.contains(passage.text())) {
                bytes.writeBytes(text.substring(done, passage.offset()).getBytes(UTF_8));
                bytes.writeBytes(Western.encode(passage.text()).orElseThrow());
                done = passage.end();
            }
        }
        bytes.writeBytes(text.substring(done).getBytes(UTF_8));
        return bytes.toByteArray();
    }

    private static boolean isMostlyZero(byte[] bytes, int first) {
        int sample = Math.min(bytes.length, SAMPLE_BYTES);
        int zeros = 0;
        for (int index = first; index < sample; index += 2) {
            zeros += bytes[index] == 0 ? 1 : 0;
        }
        return zeros * 8 > sample;
    }

    static boolean holdsUtf8(byte[] bytes) {
        return COMMON_UTF_8.matcher(new String(bytes, ISO_8859_1)).find();
    }
}
