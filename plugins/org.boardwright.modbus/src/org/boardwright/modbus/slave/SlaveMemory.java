package org.boardwright.modbus.slave;

import java.util.List;
import org.boardwright.modbus.DataTable;

/** What a simulated slave holds and allows. A bit is 0 or 1, and a register 0 to 65535. */
public interface SlaveMemory {
    /** Asked at each request, so a write may change it. That write is still answered from the old one. */
    int address();

    /** Asked only of functions 1 to 6, 15 and 16. */
    boolean offers(int function);

    /** Returns exactly {@code count} values. */
    List<Integer> read(DataTable table, int first, int count) throws Refusal;

    void write(DataTable table, int first, List<Integer> values) throws Refusal;

    /** False for a write that gets no answer, such as a reset. */
    default boolean acknowledges(DataTable table, int first) {
        return true;
    }
}
