package org.boardwright.core.store;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Value;
import org.boardwright.model.Phrases;

/** What was done in an event. A new kind needs a record here, and its stored form in {@link ActionJson}. */
public sealed interface Action {
    /** As files and JSON output spell it. */
    String kind();

    /** What this has something to say about. On each topic, an event takes the place of those that it knew. */
    Stream<String> topics();

    /** One line for people. */
    String title();

    /** What changed. */
    List<Change> changes();

    /**
     * @param before what the board showed; for a setting that cannot be read, the value on record
     * @param value the one that the file asked for
     */
    record Change(String key, String label, Optional<Value> before, Value value, Status status) {
        public static Change ofStep(Setting step) {
            return new Change(step.key(), step.label(), Optional.empty(), step.signedValue(), Status.BY_HAND);
        }
    }

    /** The value is the one that the file asked for. */
    record Result(String label, Value value, Status status) {}

    /**
     * What a download learnt, by setting key.
     *
     * @param known the values that it read from the board or sent to it
     */
    record Findings(Map<String, Result> results, Map<String, Value> known) {
        public static final Findings NONE = new Findings(Map.of(), Map.of());

        boolean isEmpty() {
            return results.isEmpty() && known.isEmpty();
        }
    }

    /**
     * @param mode the board's mode for people, or empty
     * @param backup the name of its file
     * @param reopened the keys of signed-off steps that it found changed in the file, or contradicted by the board
     */
    record Download(
            Verdict verdict,
            String summary,
            String mode,
            Optional<String> backup,
            List<Change> changes,
            List<String> reopened,
            Findings findings)
            implements Action {
        static final String KIND = "download";

        @Override
        public String kind() {
            return KIND;
        }

        @Override
        public Stream<String> topics() {
            return Stream.of(
                            Stream.of(KIND),
                            findings.results().keySet().stream().map("result "::concat),
                            findings.known().keySet().stream().map("value "::concat),
                            findings.results().entrySet().stream()
                                    .filter(result -> result.getValue().status() == Status.UNKNOWN)
                                    .map(result -> "value " + result.getKey()),
                            reopened.stream().map(Action::stateOfStep))
                    .flatMap(topics -> topics);
        }

        @Override
        public String title() {
            return "Download" + (mode.isEmpty() ? "" : " in " + mode) + ", " + verdict.id() + ": "
                    + summary.replace('\n', ' ');
        }

        Download finding(Findings others) {
            return new Download(verdict, summary, mode, backup, changes, reopened, others);
        }
    }

    /** Somebody says that these steps by hand are done. */
    record SignOff(List<Change> changes) implements Action {
        static final String KIND = "signoff";

        @Override
        public String kind() {
            return KIND;
        }

        @Override
        public Stream<String> topics() {
            return topicsOfSteps(changes);
        }

        @Override
        public String title() {
            return "Signed off " + Phrases.count(changes.size(), "step") + " by hand";
        }
    }

    /** These steps were signed off by mistake. */
    record Withdrawal(List<Change> changes) implements Action {
        static final String KIND = "withdrawal";

        @Override
        public String kind() {
            return KIND;
        }

        @Override
        public Stream<String> topics() {
            return topicsOfSteps(changes);
        }

        @Override
        public String title() {
            return "Withdrew the sign-off of " + Phrases.count(changes.size(), "step") + " by hand";
        }
    }

    /** A spare was fitted. An event of any kind counts only if it knew of this. */
    record Replacement() implements Action {
        static final String KIND = "replacement";

        @Override
        public String kind() {
            return KIND;
        }

        @Override
        public Stream<String> topics() {
            return Stream.of(KIND);
        }

        @Override
        public String title() {
            return "Replaced by a spare";
        }

        @Override
        public List<Change> changes() {
            return List.of();
        }
    }

    /**
     * Somebody checked a signal's wiring.
     *
     * @param expected with its unit and tolerance; empty if none was given, like the reading and the remark
     */
    record LoopCheck(CheckedSignal signal, CheckResult result, String expected, String reading, String remark)
            implements Action {
        static final String KIND = "loopcheck";

        @Override
        public String kind() {
            return KIND;
        }

        @Override
        public Stream<String> topics() {
            return Stream.of("loop " + signal.terminal());
        }

        @Override
        public String title() {
            return "Loop check of " + signal.name() + (signal.tag().isEmpty() ? "" : " (" + signal.tag() + ")") + " on "
                    + signal.terminal() + ": " + result.words();
        }

        @Override
        public List<Change> changes() {
            return List.of();
        }

        /** Such as "expected 50 ± 1 %, read 50.2 %", or empty. */
        public String values() {
            return Phrases.joined(
                    ", ", expected.isEmpty() ? "" : "expected " + expected, reading.isEmpty() ? "" : "read " + reading);
        }

        /** The values and the remark. */
        public String findings() {
            return Phrases.joined("; ", values(), remark);
        }
    }

    /** The topic of whether a step is open. */
    static String stateOfStep(String key) {
        return "step " + key;
    }

    /** The topic of the value that a step was last signed off with. */
    static String valueOfStep(String key) {
        return "signed " + key;
    }

    private static Stream<String> topicsOfSteps(List<Change> steps) {
        return steps.stream().flatMap(step -> Stream.of(stateOfStep(step.key()), valueOfStep(step.key())));
    }
}
