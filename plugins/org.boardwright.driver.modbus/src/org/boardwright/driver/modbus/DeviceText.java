package org.boardwright.driver.modbus;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.device.Description;
import org.boardwright.model.device.DeviceBoard;
import org.boardwright.model.device.DevicePoint;

/** What a device holds, as the statements of a board. */
final class DeviceText {
    private DeviceText() {}

    /** The snapshot must have been asked for those of the points that can be read. */
    static List<String> of(BoardConfig board, List<DevicePoint> points, Snapshot snapshot) {
        Description description = DeviceBoard.of(board).description();
        List<String> lines = new ArrayList<>();
        List<String> sets = new ArrayList<>();
        for (DevicePoint point : points) {
            Optional<DevicePoint> unfit = Stream.concat(Stream.of(point), description.decimalsOf(point).stream())
                    .filter(each -> literal(each, snapshot).isEmpty())
                    .findFirst();
            if (unfit.isEmpty()) {
                sets.add("set " + point.name() + " " + literal(point, snapshot).orElseThrow());
            } else {
                lines.add("// '" + point.name() + "' is left out: " + whyNot(point, unfit.get(), snapshot) + ".");
            }
        }
        lines.add("device " + board.type().device().orElseThrow());
        lines.add("address " + board.address());
        lines.addAll(sets);
        return lines;
    }

    private static Optional<String> literal(DevicePoint point, Snapshot snapshot) {
        return snapshot.value(point)
                .flatMap(held ->
                        point.format(snapshot.places(point).orElseThrow()).literal(held));
    }

    /**
     * With the registers as they were read, since this may be the only copy of them.
     *
     * @param unfit the point, or the one that gives its decimals
     */
    private static String whyNot(DevicePoint point, DevicePoint unfit, Snapshot snapshot) {
        if (point.writeOnly()) {
            return "it cannot be read";
        }
        String cause = snapshot.value(unfit)
                .map(held -> (unfit == point ? "it" : "'" + unfit.name() + "'") + " holds "
                        + unfit.format().show(held) + ", which the description does not allow")
                .orElseGet(() -> snapshot.whyNot(unfit));
        return cause
                + snapshot.registers(point)
                        .map(read -> "; read as hex " + Demand.hex(read))
                        .orElse("");
    }
}
