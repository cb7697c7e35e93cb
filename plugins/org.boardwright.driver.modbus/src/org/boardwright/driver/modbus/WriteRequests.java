package org.boardwright.driver.modbus;

import java.util.List;
import java.util.stream.IntStream;
import org.boardwright.modbus.DataTable;
import org.boardwright.modbus.Request;
import org.boardwright.model.device.Description;
import org.boardwright.model.device.Location;

/** Chooses the function for a write. */
final class WriteRequests {
    private static final int SINGLE = 6;

    private WriteRequests() {}

    /** One request, unless the value is wide and the device has only function 6. */
    static List<Request> of(Description description, Location at, int... values) {
        DataTable table = Span.of(at, values.length).table();
        boolean single =
                description.writeWith().isPresent() ? description.writeWith().getAsInt() == SINGLE : values.length == 1;
        return single
                ? IntStream.range(0, values.length)
                        .mapToObj(index -> Request.writeSingle(table, at.address() + index, values[index]))
                        .toList()
                : List.of(Request.writeMultiple(
                        table, at.address(), IntStream.of(values).boxed().toList()));
    }
}
