package org.boardwright.driver.modbus;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boardwright.link.Device;
import org.boardwright.link.LineSettings;
import org.boardwright.modbus.DataTable;
import org.boardwright.modbus.slave.Refusal;
import org.boardwright.modbus.slave.Slave;
import org.boardwright.modbus.slave.SlaveMemory;

/** A slave that knows no description: every address exists, and a test gives it its habits. */
final class PlainSlave implements SlaveMemory {
    interface Habit {
        void on(int first, List<Integer> values) throws Refusal;
    }

    /** Holding and input registers are one memory, and coils lie 0x10000 above them. */
    final Map<Integer, Integer> cells = new HashMap<>();
    /** Such as "r 16+2" and "w 32=1040"; coils have a c before the address. */
    final List<String> log = new ArrayList<>();

    int address = 11;
    /** Runs in place of storing. */
    Habit onWrite = this::store;
    /** Gets the values that it is about to answer with. */
    Habit onRead = (first, values) -> {};

    IntPredicate acknowledged = first -> true;

    PlainSlave holding(int first, int... values) {
        store(first, IntStream.of(values).boxed().toList());
        return this;
    }

    void store(int first, List<Integer> values) {
        IntStream.range(0, values.size()).forEach(index -> cells.put(first + index, values.get(index)));
    }

    Device device() {
        return Slave.on(LineSettings.plain("", 19_200), this);
    }

    List<String> writes() {
        return log.stream()
                .filter(line -> line.startsWith("w"))
                .map(line -> line.substring(2))
                .toList();
    }

    @Override
    public int address() {
        return address;
    }

    @Override
    public boolean offers(int function) {
        return true;
    }

    @Override
    public List<Integer> read(DataTable table, int first, int count) throws Refusal {
        log.add("r " + (table.holdsBits() ? "c" : "") + first + "+" + count);
        int start = cell(table, first);
        List<Integer> values = IntStream.range(start, start + count)
                .mapToObj(at -> cells.getOrDefault(at, 0))
                .toList();
        onRead.on(start, values);
        return values;
    }

    @Override
    public void write(DataTable table, int first, List<Integer> values) throws Refusal {
        log.add("w " + (table.holdsBits() ? "c" : "") + first + "="
                + values.stream().map(String::valueOf).collect(Collectors.joining(",")));
        onWrite.on(cell(table, first), values);
    }

    @Override
    public boolean acknowledges(DataTable table, int first) {
        return acknowledged.test(first);
    }

    private static int cell(DataTable table, int address) {
        return table.holdsBits() ? 0x10000 + address : address;
    }
}
