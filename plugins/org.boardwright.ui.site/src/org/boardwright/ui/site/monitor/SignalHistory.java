package org.boardwright.ui.site.monitor;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boardwright.core.driver.Sample;
import org.boardwright.core.driver.SampleCsv;
import org.boardwright.core.monitor.Poll;
import org.boardwright.model.PlantName;
import org.boardwright.ui.site.plot.Curve;

/** The latest values of every watched signal, in a fixed amount of memory. For one thread. */
public final class SignalHistory {
    /** All signals together keep this many values, which is 21 MB. */
    private static final int MOST_VALUES = 1_000_000;

    private static final int LONGEST_CURVE = 7200;

    private record Point(String board, PlantName name, Curve curve, int index) {
        long time() {
            return curve.time(index);
        }

        String row() {
            return SampleCsv.liveRow(Instant.ofEpochMilli(time()), board, curve.gauge(), curve.sample(index), name);
        }
    }

    private final Map<SignalId, Curve> curves = new LinkedHashMap<>();
    private final Map<SignalId, PlantName> names = new HashMap<>();
    private final int capacity;

    /** @param boards a poll of each board, for its signals */
    public SignalHistory(List<Poll> boards) {
        int signals = boards.stream().mapToInt(poll -> poll.values().size()).sum();
        capacity = Math.max(2, Math.min(LONGEST_CURVE, MOST_VALUES / Math.max(1, signals)));
        for (Poll poll : boards) {
            String prefix = boards.size() == 1 ? "" : poll.board().name() + ".";
            poll.values().forEach(live -> names.put(SignalId.of(poll, live), poll.plantName(live)));
            poll.values()
                    .forEach(live -> curves.put(
                            SignalId.of(poll, live),
                            new Curve(prefix + live.gauge().signal(), live.gauge(), capacity)));
        }
    }

    /** How many values each signal keeps. */
    public int capacity() {
        return capacity;
    }

    public void add(Poll poll) {
        poll.values().forEach(live -> curves.get(SignalId.of(poll, live)).add(poll.time(), live.sample()));
    }

    /** While another job has the line no poll comes, and a curve must not bridge that time. */
    void markGaps(Poll latest) {
        for (Poll.Live live : latest.values()) {
            Curve curve = curves.get(SignalId.of(latest, live));
            if (live.sample() instanceof Sample.Missing && curve.size() > 0) {
                curve.add(latest.time(), live.sample());
            }
        }
    }

    List<Curve> curves(List<SignalId> signals) {
        return signals.stream().filter(curves::containsKey).map(curves::get).toList();
    }

    /** The values as they are now, in the order of their times. Any thread may make the text. */
    public Supplier<String> csv() {
        Map<SignalId, Curve> copies = new LinkedHashMap<>();
        curves.forEach((signal, curve) -> copies.put(signal, curve.copy()));
        return () -> copies.entrySet().stream()
                .flatMap(each -> IntStream.range(0, each.getValue().size())
                        .mapToObj(index -> new Point(
                                each.getKey().board(),
                                names.getOrDefault(each.getKey(), PlantName.NONE),
                                each.getValue(),
                                index)))
                .sorted(Comparator.comparingLong(Point::time))
                .map(point -> point.row() + "\n")
                .collect(Collectors.joining("", SampleCsv.LIVE_HEADER + "\n", ""));
    }
}
