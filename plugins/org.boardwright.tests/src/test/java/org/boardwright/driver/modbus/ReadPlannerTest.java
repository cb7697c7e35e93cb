package org.boardwright.driver.modbus;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boardwright.modbus.DataTable;
import org.junit.jupiter.api.Test;

class ReadPlannerTest {
    private static final int ADDRESSES = 18;

    /** Values overlap, some are not wanted, and some registers can only be written. */
    @Test
    void noSearchFindsFewerRequests() {
        Random random = new Random(14);
        for (int round = 0; round < 3000; round++) {
            int most = 1 + random.nextInt(8);
            int holes = random.nextInt(4);
            List<Span> readable = spans(random, 1 + random.nextInt(10), Math.min(4, most));
            List<Span> writeOnly = spans(random, random.nextInt(2), 1);
            List<Span> wanted =
                    readable.stream().filter(any -> random.nextInt(4) > 0).toList();
            List<Span> allowed = everyRequest(readable, writeOnly, most, holes);

            List<Span> planned = new ReadPlanner(readable, writeOnly, table -> most, holes)
                    .plan(wanted).stream().map(ReadPlanner.Block::span).toList();

            String as = wanted + " among " + readable + ", max_read " + most + ", holes " + holes;
            assertThat(allowed.containsAll(planned)).as(as).isTrue();
            assertThat(wanted).as(as).allMatch(value -> planned.stream().anyMatch(request -> request.contains(value)));
            assertThat(planned).as(as).hasSize(fewest(wanted, allowed));
        }
    }

    private static List<Span> spans(Random random, int count, int widest) {
        return Stream.generate(() -> {
                    int width = 1 + random.nextInt(widest);
                    return new Span(
                            random.nextInt(5) == 0 ? DataTable.INPUT : DataTable.HOLDING,
                            random.nextInt(ADDRESSES - width + 1),
                            width);
                })
                .limit(count)
                .toList();
    }

    private static List<Span> everyRequest(List<Span> readable, List<Span> writeOnly, int most, int holes) {
        List<Span> requests = new ArrayList<>();
        for (DataTable table : List.of(DataTable.HOLDING, DataTable.INPUT)) {
            String map = IntStream.range(0, ADDRESSES)
                    .mapToObj(at -> new Span(table, at, 1))
                    .map(cell -> readable.stream().anyMatch(span -> span.contains(cell))
                            ? "r"
                            : writeOnly.contains(cell) ? "w" : ".")
                    .collect(Collectors.joining());
            for (int first = 0; first < ADDRESSES; first++) {
                for (int end = first + 1; end <= Math.min(ADDRESSES, first + most); end++) {
                    String cells = map.substring(first, end);
                    if (!cells.contains("w") && !cells.contains(".".repeat(holes + 1))) {
                        requests.add(new Span(table, first, end - first));
                    }
                }
            }
        }
        return requests;
    }

    /** Tries every set of one request, then of two, and so on. */
    private static int fewest(List<Span> wanted, List<Span> requests) {
        Set<Integer> covers = requests.stream()
                .map(request -> IntStream.range(0, wanted.size())
                        .filter(index -> request.contains(wanted.get(index)))
                        .map(index -> 1 << index)
                        .sum())
                .collect(Collectors.toSet());
        int count = 0;
        for (Set<Integer> reached = Set.of(0); !reached.contains((1 << wanted.size()) - 1); count++) {
            reached = reached.stream()
                    .flatMap(some -> covers.stream().map(more -> some | more))
                    .collect(Collectors.toSet());
        }
        return count;
    }
}
