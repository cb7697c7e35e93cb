package org.boardwright.core.loop;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boardwright.core.monitor.Poll;

/** Notices which of a board's inputs move while one signal is checked. Any thread may use it. */
final class Movements {
    private static final int MOST_NAMED = 3;

    /**
     * @param own how the signal under check moved, such as "off → on"
     * @param others such as "flue on CN2 channel 1 (20.1 °C → 26.0 °C)"; empty if nothing else moved
     */
    record Seen(Optional<String> own, String others) {}

    private final List<Loop> loops;
    private final Map<String, Trail> trails = new LinkedHashMap<>();
    private String checked = "";

    Movements(List<Loop> loops) {
        this.loops = loops.stream().filter(loop -> !loop.isOutput()).toList();
        this.loops.forEach(loop -> trails.put(label(loop), new Trail(loop.range())));
    }

    synchronized void begin(Loop loop) {
        checked = label(loop);
        trails.forEach((label, trail) -> trail.restart(label.equals(checked)));
    }

    /** A board that falls silent has not moved. */
    synchronized void add(Poll poll) {
        if (poll.failure().isPresent()) {
            return;
        }
        for (Loop loop : loops) {
            poll.live(loop.signal()).ifPresent(live -> trails.get(label(loop)).add(poll.time(), live));
        }
        for (Poll.Live live : poll.unnamed()) {
            trails.computeIfAbsent(
                            live.gauge().signal() + ", which the file does not name",
                            label -> new Trail(Optional.empty()))
                    .add(poll.time(), live);
        }
    }

    synchronized Seen seen() {
        List<String> others = trails.entrySet().stream()
                .filter(trail -> !trail.getKey().equals(checked))
                .flatMap(
                        trail -> trail.getValue().move().map(move -> trail.getKey() + " (" + text(move) + ")").stream())
                .toList();
        return new Seen(
                Optional.ofNullable(trails.get(checked)).flatMap(Trail::move).map(Movements::text),
                others.stream().limit(MOST_NAMED).collect(Collectors.joining("; "))
                        + (others.size() > MOST_NAMED ? "; and " + (others.size() - MOST_NAMED) + " more" : ""));
    }

    private static String label(Loop loop) {
        String place = loop.terminal().place();
        return loop.signal().equals(place) ? place : loop.signal() + " on " + place;
    }

    private static String text(Trail.Move move) {
        return move.from().text() + " → " + move.to().text();
    }
}
