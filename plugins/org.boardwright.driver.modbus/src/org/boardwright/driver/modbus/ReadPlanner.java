package org.boardwright.driver.modbus;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.boardwright.modbus.DataTable;

/** Finds the fewest read requests for some values of a device. */
final class ReadPlanner {
    /** Bits come last: they change least, and a poll whose last answer is unchanged need not listen for another master. */
    private static final List<DataTable> TABLES =
            List.of(DataTable.HOLDING, DataTable.INPUT, DataTable.DISCRETE, DataTable.COIL);

    /** One request, and the values that it is made for. */
    record Block(Span span, List<Span> values) {
        static Block around(List<Span> values) {
            int first = values.stream().mapToInt(Span::first).min().orElseThrow();
            int end = values.stream().mapToInt(Span::end).max().orElseThrow();
            return new Block(new Span(values.get(0).table(), first, end - first), List.copyOf(values));
        }

        /** It must have several values. */
        List<Block> halves() {
            int middle = values.size() / 2;
            return List.of(around(values.subList(0, middle)), around(values.subList(middle, values.size())));
        }
    }

    private final Map<DataTable, BitSet> described = new EnumMap<>(DataTable.class);
    private final Map<DataTable, BitSet> closed = new EnumMap<>(DataTable.class);
    private final ToIntFunction<DataTable> mostInOneRead;
    private final int holes;

    /**
     * @param readable where all the device's readable values are; a request may cross those that it is not made for
     * @param writeOnly no hole: a request crosses them only where something readable is there too
     */
    ReadPlanner(
            Collection<Span> readable, Collection<Span> writeOnly, ToIntFunction<DataTable> mostInOneRead, int holes) {
        this.mostInOneRead = mostInOneRead;
        this.holes = holes;
        TABLES.forEach(table -> described.put(table, new BitSet()));
        TABLES.forEach(table -> closed.put(table, new BitSet()));
        writeOnly.forEach(span -> closed.get(span.table()).set(span.first(), span.end()));
        readable.forEach(span -> described.get(span.table()).set(span.first(), span.end()));
    }

    /** The lowest value that is left must begin a request, and no request does better than to take all within reach. */
    List<Block> plan(Collection<Span> wanted) {
        Deque<Span> left = wanted.stream()
                .distinct()
                .sorted(Comparator.<Span>comparingInt(span -> TABLES.indexOf(span.table()))
                        .thenComparingInt(Span::first)
                        .thenComparingInt(span -> -span.count()))
                .collect(Collectors.toCollection(ArrayDeque::new));
        List<Block> blocks = new ArrayList<>();
        while (!left.isEmpty()) {
            Span reach = reachFrom(left.element());
            List<Span> taken = new ArrayList<>();
            Deque<Span> overhanging = new ArrayDeque<>();
            while (!left.isEmpty()
                    && left.element().table() == reach.table()
                    && left.element().first() < reach.end()) {
                Span value = left.remove();
                if (reach.contains(value)) {
                    taken.add(value);
                } else {
                    overhanging.push(value);
                }
            }
            overhanging.forEach(left::push);
            blocks.add(Block.around(taken));
        }
        return blocks;
    }

    boolean crossesHoles(Span span) {
        return described.get(span.table()).nextClearBit(span.first()) < span.end();
    }

    private Span reachFrom(Span value) {
        BitSet known = described.get(value.table());
        int limit = value.first() + mostInOneRead.applyAsInt(value.table());
        int end = known.nextClearBit(value.first());
        for (int next = known.nextSetBit(end);
                end < limit
                        && next >= 0
                        && next - end <= holes
                        && closed.get(value.table()).get(end, next).isEmpty();
                next = known.nextSetBit(end)) {
            end = known.nextClearBit(next);
        }
        return new Span(value.table(), value.first(), Math.max(value.end(), Math.min(end, limit)) - value.first());
    }
}
