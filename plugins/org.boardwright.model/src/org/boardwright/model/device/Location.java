package org.boardwright.model.device;

import java.util.Locale;
import org.boardwright.model.elements.RegisterTable;

/** A register or a bit of a device. The address is the one on the wire. */
public record Location(RegisterTable table, int address) {
    public static final int LAST_ADDRESS = 0xFFFF;

    /** Whether the table holds single bits, not registers. */
    public boolean isBit() {
        return table == RegisterTable.COIL || table == RegisterTable.DISCRETE;
    }

    public boolean isWritable() {
        return table == RegisterTable.COIL || table == RegisterTable.HOLDING;
    }

    public Location plus(int distance) {
        return new Location(table, address + distance);
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%s %d (0x%04X)", table.getLiteral(), address, address);
    }
}
