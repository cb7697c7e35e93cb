package org.boardwright.core.scan;

import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.boardwright.link.LineSettings;
import org.boardwright.model.BoardType;

/** Tells how long the remaining steps take if nothing answers, learning from those done. */
final class Forecast {
    private static final int USUAL_REQUEST_BYTES = 8;
    /** Until this many have been timed, a family's steps are taken to cost one wait each. */
    private static final int STEPS_TO_LEARN = 3;

    private static final Duration SHELF_LIFE = Duration.ofMillis(100);

    private record Pace(int steps, double expected, double taken) {}

    private final LineSettings line;
    private final Map<BoardType, Pace> paces = new LinkedHashMap<>();
    private String words = "";
    private long worked;

    Forecast(LineSettings line) {
        this.line = line;
    }

    void learn(Step step, Duration taken) {
        Pace before = paceOf(step);
        paces.put(
                step.driver().type(),
                new Pace(before.steps() + 1, before.expected() + expected(step), before.taken() + taken.toNanos()));
    }

    /** Such as "up to 3 min left". */
    String left(Collection<Step> steps) {
        if (words.isEmpty() || System.nanoTime() - worked > SHELF_LIFE.toNanos()) {
            words = workOut(steps);
            worked = System.nanoTime();
        }
        return words;
    }

    private String workOut(Collection<Step> steps) {
        double nanos = steps.stream()
                .mapToDouble(step -> {
                    Pace pace = paceOf(step);
                    return expected(step) * (pace.steps() < STEPS_TO_LEARN ? 1 : pace.taken() / pace.expected());
                })
                .sum();
        Duration left = Duration.ofNanos((long) nanos).plusSeconds(1);
        return "up to " + (left.toMinutes() < 2 ? left.toSeconds() + " s" : left.toMinutes() + 1 + " min") + " left";
    }

    private Pace paceOf(Step step) {
        return paces.getOrDefault(step.driver().type(), new Pace(0, 0, 0));
    }

    private double expected(Step step) {
        return step.speed().on(line).patience(USUAL_REQUEST_BYTES).toNanos();
    }
}
