package org.boardwright.model.device;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import org.boardwright.model.elements.PointRole;

/**
 * One value of a device. A definition with a {@code count} gives several.
 *
 * @param name with its index, such as {@code correction[3]}
 * @param format without the decimals, where another point gives those
 * @param decimals the name of the point whose raw value is this one's number of decimals
 * @param group empty for none
 */
public record DevicePoint(
        String name,
        Kind kind,
        Location at,
        ValueFormat format,
        Optional<String> decimals,
        Optional<PointValue> defaultValue,
        Optional<Location> writeAt,
        boolean writeOnly,
        Optional<PointRole> role,
        boolean restart,
        String group,
        String help) {
    public enum Kind {
        READING,
        SETTING,
        OUTPUT;

        public String keyword() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The most that a {@code decimals} point can ask for. */
    public static final int MOST_DECIMALS = 9;

    public Encoding encoding() {
        return format.encoding();
    }

    /** In registers, or 1 for a coil or a discrete input. */
    public int width() {
        return encoding().width();
    }

    public String unit() {
        return format.unit();
    }

    /** Whether a download may write it. */
    public boolean isWritable() {
        return kind != Kind.READING;
    }

    /** Whether a board may {@code set} it. */
    public boolean isSettable() {
        return isWritable() && role.isEmpty();
    }

    public Location writtenAt() {
        return writeAt.orElse(at);
    }

    /** @param places the raw value of its {@link #decimals} point; it does not count for a point without one */
    public ValueFormat format(int places) {
        return decimals.isPresent() ? format.withDecimals(places) : format;
    }

    /** The unsigned bit pattern of a value. See {@link #format(int)} for the places. */
    public BigInteger raw(PointValue value, int places) throws UnfitValueException {
        return format(places).raw(name, value);
    }

    /** What a bit pattern means. See {@link #format(int)} for the places. */
    public PointValue value(BigInteger raw, int places) {
        return format(places).value(raw);
    }

    /** Where it is one of several, its name without the index. */
    public String stem() {
        return stemOf(name);
    }

    public static String stemOf(String point) {
        int bracket = point.indexOf('[');
        return bracket < 0 ? point : point.substring(0, bracket);
    }
}
