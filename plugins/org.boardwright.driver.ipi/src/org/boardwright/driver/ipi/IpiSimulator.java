package org.boardwright.driver.ipi;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.boardwright.core.driver.Drift;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.line.PortLines;
import org.boardwright.link.Device;
import org.boardwright.modbus.DataTable;
import org.boardwright.modbus.slave.Refusal;
import org.boardwright.modbus.slave.Slave;
import org.boardwright.modbus.slave.SlaveMemory;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.elements.OutputPoint;
import org.boardwright.model.elements.Switch;
import org.boardwright.model.ipi.IpiFacts;

/** An iPi without a program, as a Modbus slave with functions 1 to 4, 15 and 16. Its bits and words are one memory. */
final class IpiSimulator implements Simulator, SlaveMemory {
    private static final int FIRST_INPUTS = 1;
    private static final int FIRST_OUTPUTS = 10;

    private final int address;
    private final Device slave;
    private final Drift drift = new Drift();

    /** Only the words that exist. */
    private final Map<Integer, Integer> memory = new TreeMap<>(Map.of(0, 0, FIRST_INPUTS, 0, FIRST_OUTPUTS, 0));

    IpiSimulator(BoardConfig board, Start start) {
        address = board.address();
        slave = Slave.on(PortLines.settingsOf(board.bus()), this);
        IpiFacts.modules(board.stated(), false).forEach(module -> memory.put(FIRST_INPUTS + 1 + module, 0));
        IpiFacts.modules(board.stated(), true).forEach(module -> memory.put(FIRST_OUTPUTS + 1 + module, 0));
        for (OutputPoint output : board.stated().all(OutputPoint.class)) {
            int module = output.getPoint().charAt(1) - '0';
            int word = module == 8 ? FIRST_OUTPUTS : FIRST_OUTPUTS + 1 + module;
            setBit(
                    16 * word + output.getPoint().charAt(2) - '0',
                    start == Start.COMMISSIONED && output.getState() == Switch.ON);
        }
    }

    @Override
    public byte[] receive(int value) {
        return slave.receive(value);
    }

    @Override
    public byte[] elapse(Duration quiet) {
        return slave.elapse(quiet);
    }

    @Override
    public int address() {
        return address;
    }

    @Override
    public boolean offers(int function) {
        return function != 5 && function != 6;
    }

    @Override
    public List<Integer> read(DataTable table, int first, int count) throws Refusal {
        checkWords(table, first, count, memory::containsKey);
        moveInputs();
        return IntStream.range(first, first + count)
                .map(at -> table.holdsBits() ? memory.get(at / 16) >> at % 16 & 1 : memory.get(at))
                .boxed()
                .toList();
    }

    /** Only an output word's low byte can be set. */
    @Override
    public void write(DataTable table, int first, List<Integer> values) throws Refusal {
        checkWords(
                table, first, values.size(), word -> memory.containsKey(word) && (word == 0 || word >= FIRST_OUTPUTS));
        IntPredicate tooHigh = table.holdsBits()
                ? bit -> bit >= 16 && bit % 16 > 7 && values.get(bit - first) == 1
                : word -> word >= FIRST_OUTPUTS && values.get(word - first) > 0xFF;
        if (IntStream.range(first, first + values.size()).anyMatch(tooHigh)) {
            throw Refusal.incorrectData();
        }
        for (int index = 0; index < values.size(); index++) {
            if (table.holdsBits()) {
                setBit(first + index, values.get(index) == 1);
            } else {
                memory.put(first + index, values.get(index));
            }
        }
    }

    /** The output words by their addresses. */
    Map<Integer, Integer> outputs() {
        Map<Integer, Integer> outputs = new TreeMap<>(memory);
        outputs.keySet().removeIf(word -> word < FIRST_OUTPUTS);
        return outputs;
    }

    private static void checkWords(DataTable table, int first, int count, IntPredicate reachable) throws Refusal {
        if (!IntStream.range(first, first + count)
                .map(at -> table.holdsBits() ? at / 16 : at)
                .allMatch(reachable)) {
            throw Refusal.unknownAddress();
        }
    }

    private void moveInputs() {
        drift.advance();
        memory.replaceAll((word, value) -> word < FIRST_INPUTS || word >= FIRST_OUTPUTS
                ? value
                : Integer.valueOf(drift.bits(8 * word, word == FIRST_INPUTS ? 6 : 8)));
    }

    private void setBit(int bit, boolean on) {
        int mask = 1 << bit % 16;
        memory.computeIfPresent(bit / 16, (word, value) -> on ? value | mask : value & ~mask);
    }
}
