package org.boardwright.modbus;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.boardwright.link.LineSettings;
import org.boardwright.link.Link;
import org.boardwright.link.Trace;
import org.boardwright.link.Wire;
import org.boardwright.modbus.slave.SlaveMemory;

/** Slave 17, with every address in every table. A register starts at its address, and a bit at its address's lowest. */
final class Registers implements SlaveMemory {
    static final int ADDRESS = 17;
    static final int RESET = 999;

    final List<String> writes = new ArrayList<>();
    private final Map<String, Integer> written = new HashMap<>();

    static Master master(Wire wire, LineSettings line) {
        return master(new Link(wire, line, Trace.NONE));
    }

    static Master master(Link link) {
        return new Master(link, new Target(ADDRESS, Duration.ofMillis(50), Duration.ZERO, "check it"));
    }

    @Override
    public int address() {
        return ADDRESS;
    }

    @Override
    public boolean offers(int function) {
        return true;
    }

    @Override
    public List<Integer> read(DataTable table, int first, int count) {
        return IntStream.range(first, first + count)
                .mapToObj(at -> written.getOrDefault(table + " " + at, table.holdsBits() ? at & 1 : at))
                .toList();
    }

    @Override
    public void write(DataTable table, int first, List<Integer> values) {
        writes.add(table + " " + first + " " + values);
        IntStream.range(0, values.size())
                .forEach(index -> written.put(table + " " + (first + index), values.get(index)));
    }

    @Override
    public boolean acknowledges(DataTable table, int first) {
        return first != RESET;
    }
}
