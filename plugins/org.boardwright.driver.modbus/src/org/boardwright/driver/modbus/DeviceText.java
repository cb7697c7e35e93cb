package org.boardwright.driver.modbus;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.device.DevicePoint;
import org.boardwright.model.device.PointValue;

/** What a device holds, as the statements of a board. */
final class DeviceText {
    private DeviceText() {}

    /** The snapshot must have been asked for those of the points that can be read. */
    static List<String> of(BoardConfig board, List<DevicePoint> points, Snapshot snapshot) {
        List<String> lines = new ArrayList<>();
        List<String> sets = new ArrayList<>();
        for (DevicePoint point : points) {
            Optional<PointValue> value = snapshot.value(point);
            Optional<String> literal = value.flatMap(
                    held -> point.format(snapshot.places(point).orElseThrow()).literal(held));
            if (literal.isPresent()) {
                sets.add("set " + point.name() + " " + literal.get());
            } else {
                lines.add("// '" + point.name() + "' is left out: " + whyNot(point, snapshot) + ".");
            }
        }
        lines.add("device " + board.type().device().orElseThrow());
        lines.add("address " + board.address());
        lines.addAll(sets);
        return lines;
    }

    private static String whyNot(DevicePoint point, Snapshot snapshot) {
        return point.writeOnly()
                ? "it cannot be read"
                : snapshot.value(point)
                        .map(held -> "it holds " + point.format().show(held) + ", which the description does not allow")
                        .orElseGet(() -> snapshot.whyNot(point));
    }
}
