package org.boardwright.driver.modbus;

import java.util.stream.IntStream;
import org.boardwright.modbus.DataTable;
import org.boardwright.modbus.Request;
import org.boardwright.model.device.Description;
import org.boardwright.model.device.Location;

/** Chooses the function for a write. */
final class WriteRequests {
    private static final int SINGLE = 6;

    private WriteRequests() {}

    /** A value is never split: validation refuses a wide one where the device has only function 6. */
    static Request of(Description description, Location at, int... values) {
        DataTable table = Span.of(at, values.length).table();
        return values.length == 1 && description.writeWith().orElse(SINGLE) == SINGLE
                ? Request.writeSingle(table, at.address(), values[0])
                : Request.writeMultiple(
                        table, at.address(), IntStream.of(values).boxed().toList());
    }
}
