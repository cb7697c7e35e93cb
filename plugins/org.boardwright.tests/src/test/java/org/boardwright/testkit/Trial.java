package org.boardwright.testkit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.core.download.BoardReport;
import org.boardwright.core.download.Outcome;
import org.boardwright.core.store.Status;
import org.boardwright.core.store.Verdict;
import org.boardwright.testkit.Breach.Guarantee;

/** Holds one faulty download against the same download on a clean line. */
final class Trial {
    /** Beyond what the clean download waits. */
    private static final Duration LONGEST_DELAY = Duration.ofSeconds(60);

    /** A download's report, what the board really held afterwards, and each state that its outputs passed through. */
    record Run(BoardReport report, Map<String, ?> held, Set<Map<String, ?>> outputs, FaultyWire wire) {}

    private final Map<String, ?> before;
    private final Run clean;
    private final Fault fault;
    private final List<Breach> breaches = new ArrayList<>();

    Trial(Map<String, ?> before, Run clean, Fault fault) {
        this.before = before;
        this.clean = clean;
        this.fault = fault;
    }

    List<Breach> breaches() {
        return breaches;
    }

    void breach(Guarantee guarantee, String key, String detail) {
        breaches.add(new Breach(guarantee, fault, key, detail));
    }

    /** What holds however a download ends. */
    Trial honest(Run run) {
        for (Outcome outcome : run.report().outcomes()) {
            String key = outcome.setting().key();
            if (outcome.status() == Status.VERIFIED && !isAsWanted(run, key)) {
                breach(Guarantee.TRUTHFUL, key, "is verified, but " + state(run, key));
            }
            if (outcome.write() == Outcome.Write.PLANNED) {
                breach(Guarantee.ACCOUNTED, key, "is still only planned");
            }
        }
        if ((run.report().warnings() + " " + run.report().failure()).contains("another master uses")) {
            breach(Guarantee.ACCOUNTED, "", "it blames another master, and there is none");
        }
        if (run.wire().waited().minus(clean.wire().waited()).compareTo(LONGEST_DELAY) > 0) {
            breach(Guarantee.ACCOUNTED, "", "it waited " + run.wire().waited());
        }
        for (Map<String, ?> outputs : run.outputs()) {
            outputs.forEach((key, value) -> {
                if (clean.outputs().stream().noneMatch(asked -> value.equals(asked.get(key)))) {
                    breach(Guarantee.STILL, key, "moved to " + value);
                }
            });
        }
        return this;
    }

    /** A cut damages no byte, so the report can and must be exact. */
    Trial exact(Run run) {
        for (Outcome outcome : run.report().outcomes()) {
            String key = outcome.setting().key();
            boolean accurate =
                    switch (outcome.write()) {
                        case WRITTEN -> isAsWanted(run, key);
                        case UNWRITTEN, NONE ->
                            outcome.status() == Status.UNKNOWN
                                    || Objects.equals(run.held().get(key), before.get(key));
                        default -> true;
                    };
            if (!accurate) {
                breach(
                        Guarantee.ACCOUNTED,
                        key,
                        "is reported as " + outcome.write().id() + ", but " + state(run, key));
            }
        }
        if (run.report().verdict() == Verdict.DONE && !run.held().equals(clean.held())) {
            breach(Guarantee.ACCOUNTED, "", "it ended as done, short of the wanted state");
        }
        return this;
    }

    /** Something that cannot be read may stay in doubt, if the report says so. */
    Trial repaired(Run run) {
        Set<String> usual = keys(clean.report().outcomes().stream());
        Set<String> doubts = keys(run.report().outcomes().stream()
                .filter(outcome -> outcome.status() == Status.UNKNOWN
                        && !usual.contains(outcome.setting().key())));
        if (run.report().failure().isPresent()
                || doubts.isEmpty() && run.report().verdict() != clean.report().verdict()) {
            breach(
                    Guarantee.REPAIRED,
                    "",
                    "it ended as " + run.report().verdict().id() + ": "
                            + run.report().failure().orElse(run.report().summary()));
            return this;
        }
        Stream.concat(clean.held().keySet().stream(), run.held().keySet().stream())
                .distinct()
                .filter(key -> !isAsWanted(run, key) && !doubts.contains(key))
                .forEach(key -> breach(Guarantee.REPAIRED, key, state(run, key)));
        return this;
    }

    private boolean isAsWanted(Run run, String key) {
        return Objects.equals(run.held().get(key), clean.held().get(key));
    }

    private String state(Run run, String key) {
        return "the board holds " + run.held().get(key) + " (before: " + before.get(key) + ", wanted: "
                + clean.held().get(key) + ")";
    }

    private static Set<String> keys(Stream<Outcome> outcomes) {
        return outcomes.map(outcome -> outcome.setting().key()).collect(Collectors.toSet());
    }
}
