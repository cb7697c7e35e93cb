package org.boardwright.driver.temp12;

import java.text.Normalizer;
import java.util.List;
import java.util.stream.IntStream;

/** The module's character set, and how its texts are compared with the file's. */
final class CellText {
    /** Stands for a byte that is no character. */
    static final char UNKNOWN = '\uFFFD';

    /** What the bytes 1 to 6 show on the LCD. */
    private static final List<String> SYMBOLS = List.of("μ", "°", "°C", "°F", "°K", "€");

    private CellText() {}

    static String decode(byte[] bytes, int start, int length) {
        StringBuilder text = new StringBuilder();
        for (int at = start; at < start + length; at++) {
            int value = Byte.toUnsignedInt(bytes[at]);
            if (value >= 1 && value <= SYMBOLS.size()) {
                text.append(SYMBOLS.get(value - 1));
            } else {
                text.append(Character.isISOControl(value) ? UNKNOWN : (char) value);
            }
        }
        return text.toString().strip();
    }

    static boolean isLabel(String wanted, String shown) {
        int[] one = plain(wanted).codePoints().toArray();
        int[] other = plain(shown).codePoints().toArray();
        return one.length == other.length && begins(one, other);
    }

    /** A cell drops as much of the unit as it has no room for. */
    static boolean isUnit(String wanted, String shown) {
        return begins(
                plain(wanted).replace("°", "").codePoints().toArray(),
                plain(shown).replace("°", "").codePoints().toArray());
    }

    /** The manual gives no code for any other character beyond ASCII, so whatever stands in its place is accepted. */
    private static boolean begins(int[] wanted, int[] shown) {
        return shown.length <= wanted.length
                && IntStream.range(0, shown.length)
                        .allMatch(at -> shown[at] == wanted[at]
                                || wanted[at] > '~' && !SYMBOLS.contains(Character.toString(wanted[at])));
    }

    private static String plain(String text) {
        return Normalizer.normalize(text.replace('º', '°'), Normalizer.Form.NFKC)
                .strip();
    }
}
