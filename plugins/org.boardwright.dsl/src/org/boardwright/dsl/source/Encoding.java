package org.boardwright.dsl.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** How a file's text is stored. */
public record Encoding(Charset charset, boolean byteOrderMark) {
    public static final Encoding PLAIN = new Encoding(UTF_8, false);

    static final String MARK = "\uFEFF";
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final int SAMPLE_BYTES = 512;

    /** Goes by the byte-order mark, else by the zero bytes of UTF-16; what is not UTF-8 is taken as Windows-1252. */
    static Encoding of(byte[] bytes) {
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
        return PLAIN.decode(bytes).isPresent() || holdsUtf8(bytes) ? PLAIN : new Encoding(WESTERN, false);
    }

    /** Whether the charset is only assumed: nothing in a file tells one Windows code page from another. */
    public boolean isAssumed() {
        return charset.equals(WESTERN);
    }

    /** The text without its byte-order mark; empty if the bytes are not in this encoding. */
    Optional<String> decode(byte[] bytes) {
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
        return marked.getBytes(charset.newEncoder().canEncode(marked) ? charset : UTF_8);
    }

    private static boolean isMostlyZero(byte[] bytes, int first) {
        int sample = Math.min(bytes.length, SAMPLE_BYTES);
        int zeros = 0;
        for (int index = first; index < sample; index += 2) {
            zeros += bytes[index] == 0 ? 1 : 0;
        }
        return zeros * 8 > sample;
    }

    /** A UTF-8 degree sign, accent, dash or quote: read as Windows-1252 it would silently become other letters. */
    private static boolean holdsUtf8(byte[] bytes) {
        return Pattern.compile("[\\xC2\\xC3][\\x80-\\xBF]|\\xE2[\\x80-\\x88][\\x80-\\xBF]")
                .matcher(new String(bytes, ISO_8859_1))
                .find();
    }
}
