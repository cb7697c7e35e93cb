package org.boardwright.model.device;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A compiled {@code device} block. Only that of a valid project is whole: a statement with an error is left out.
 *
 * @param summary the heading's description; empty for none
 * @param bauds from the lowest; empty for any
 * @param writeWith 6 or 16; empty to choose by the value's width
 * @param source the block as it is written, for backups
 */
public record Description(
        String name,
        String summary,
        List<Integer> bauds,
        int maxRead,
        int holes,
        OptionalInt writeWith,
        Optional<Duration> answerTime,
        Duration gap,
        Duration settle,
        List<Identity> identify,
        List<Step> before,
        List<Step> after,
        List<HandStep> byHand,
        Points points,
        String source) {
    public static final int MOST_POINTS = 20_000;
    public static final String TOO_MANY_POINTS = "a device can have at most " + MOST_POINTS
            + " points, with all its counts; describe only the points that you use";
    public static final int USUAL_MAX_READ = 32;
    /** What one Modbus frame carries. */
    public static final int MOST_READ = 125;

    public static final int MOST_WRITTEN = 123;

    /** A point that tells this device from others. */
    public record Identity(DevicePoint point, PointValue value) {
        /** Whether a raw value of the point is this device's. Text need only begin with the value. */
        public boolean fits(BigInteger raw) {
            if (point.format().isText()) {
                return Code.nameOf(point.value(raw, 0)).startsWith(Code.nameOf(value));
            }
            try {
                return point.raw(value, 0).equals(raw);
            } catch (UnfitValueException unfit) {
                return false;
            }
        }
    }

    public record HandStep(String name, String instruction) {}

    /** In any letter case, with its index if it has one. */
    public Optional<DevicePoint> point(@Nullable String point) {
        return points.named(point);
    }

    /** The point that gives another's number of decimals. */
    public Optional<DevicePoint> decimalsOf(DevicePoint point) {
        return point.decimals().flatMap(points::named);
    }
}
