package org.boardwright.driver.modbus;

import org.boardwright.modbus.DataTable;
import org.boardwright.modbus.Request;
import org.boardwright.model.device.DevicePoint;
import org.boardwright.model.device.Location;

/** Neighbouring registers or bits of one table, by their addresses on the wire. */
record Span(DataTable table, int first, int count) {
    static Span of(Location at, int count) {
        return new Span(DataTable.valueOf(at.table().name()), at.address(), count);
    }

    /** Where the point is read. */
    static Span of(DevicePoint point) {
        return of(point.at(), point.width());
    }

    /** The first address beyond it. */
    int end() {
        return first + count;
    }

    boolean contains(Span other) {
        return table == other.table && first <= other.first && other.end() <= end();
    }

    Request read() {
        return Request.read(table, first, count);
    }

    @Override
    public String toString() {
        return table.span(first, count);
    }
}
