package org.boardwright.driver.io485;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boardwright.core.driver.BadReply;
import org.boardwright.core.driver.Frames;
import org.boardwright.core.driver.ReplyFormat;
import org.boardwright.model.io485.Io485Facts;

/**
 * A reply: {@code <}, the address, a body, two digits of checksum and a carriage return.
 *
 * @param shape the body, with {@code h} for each hexadecimal digit
 */
record Io485Reply<T extends ReplyFormat.Reply>(int address, String shape, Function<String, T> reader)
        implements ReplyFormat<T> {

    private static final int PROBE_FAULT = 0xAAA;
    private static final int LONGEST_FRAME = 40;
    private static final Pattern ANY_FRAME = Pattern.compile("([<>][\\x64-\\xE3]\\w+)(\\p{XDigit}{2})\r");
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    /** To {@code r} with the mask F3. */
    static Io485Reply<Snapshot> snapshot(int address) {
        return new Io485Reply<>(
                address,
                "h".repeat(16),
                body -> new Snapshot(
                        List.of(field(body, 0, 3), field(body, 3, 3)),
                        List.of(temperature(field(body, 6, 3)), temperature(field(body, 9, 3))),
                        field(body, 12, 2),
                        field(body, 14, 2)));
    }

    /** To {@code R} and {@code W}. */
    static Io485Reply<Relays> relays(int address) {
        return new Io485Reply<>(address, "h".repeat(8), body -> new Relays(field(body, 6, 2)));
    }

    /** To {@code Z}. */
    static Io485Reply<Counts> counts(int address) {
        return new Io485Reply<>(
                address, "Zhh_hhhh_hhhh_hhh_hhh_hhh_hhh_", body -> new Counts(field(body, 4, 4), field(body, 9, 4)));
    }

    static String hex(int value) {
        return HEX.toHexDigits((byte) value);
    }

    static String checksum(String text) {
        return hex(text.chars().sum());
    }

    @Override
    public int length(byte[] start) {
        String rest = shape + "hh\r";
        for (int at = 0; at < start.length; at++) {
            int value = Byte.toUnsignedInt(start[at]);
            boolean fits =
                    switch (at) {
                        case 0 -> value == '<';
                        case 1 -> value == Io485Facts.addressByte(address);
                        default ->
                            rest.charAt(at - 2) == 'h' ? HexFormat.isHexDigit(value) : value == rest.charAt(at - 2);
                    };
            if (!fits) {
                return NO_START;
            }
        }
        return 2 + rest.length();
    }

    @Override
    public T decode(byte[] frame) throws BadReply {
        String text = new String(frame, StandardCharsets.ISO_8859_1);
        int end = 2 + shape.length();
        if (!checksum(text.substring(0, end)).equalsIgnoreCase(text.substring(end, end + 2))) {
            throw BadReply.damaged("a wrong checksum");
        }
        return reader.apply(text.substring(2, end));
    }

    @Override
    public Frames frames() {
        return Io485Reply::frameAt;
    }

    /** Requests and replies of any board. */
    static int frameAt(byte[] bytes, int at) {
        Matcher frame = ANY_FRAME.matcher(
                new String(bytes, at, Math.min(LONGEST_FRAME, bytes.length - at), StandardCharsets.ISO_8859_1));
        return frame.lookingAt() && checksum(frame.group(1)).equalsIgnoreCase(frame.group(2)) ? frame.end() : 0;
    }

    private static int field(String body, int start, int digits) {
        return HexFormat.fromHexDigits(body, start, start + digits);
    }

    private static OptionalInt temperature(int twelveBits) {
        return twelveBits == PROBE_FAULT
                ? OptionalInt.empty()
                : OptionalInt.of(twelveBits < 0x800 ? twelveBits : twelveBits - 0x1000);
    }
}
