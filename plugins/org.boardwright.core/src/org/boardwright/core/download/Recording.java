package org.boardwright.core.download;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Value;
import org.boardwright.core.store.Action;
import org.boardwright.core.store.BoardRecord;
import org.boardwright.core.store.Status;
import org.boardwright.core.store.Verdict;

/** What a download adds to a board's history. */
final class Recording {
    private Recording() {}

    /** Saved before the first write, so that a killed download leaves no claim about what it was changing. */
    static Action aboutToWrite(BoardRecord record, BoardReport plan, Optional<Path> backup) {
        Map<String, Action.Result> results = new LinkedHashMap<>();
        for (Outcome outcome : plan.outcomes()) {
            Setting setting = outcome.setting();
            // Also what differs and waits: the earlier result must not outlive this reading.
            if (outcome.write() == Outcome.Write.PLANNED || outcome.differs()) {
                results.put(setting.key(), new Action.Result(setting.label(), setting.value(), Status.UNKNOWN));
            }
        }
        List<Action.Change> changes = plan.outcomes().stream()
                .filter(outcome -> outcome.write() == Outcome.Write.PLANNED)
                .map(outcome -> change(outcome, Status.UNKNOWN, record))
                .toList();
        return new Action.Download(
                Verdict.FAILED,
                "the download did not finish",
                plan.mode(),
                backup.map(Recording::fileName),
                changes,
                reopened(record, plan),
                new Action.Findings(results, Map.of()));
    }

    /** The values seen are those of the last reading, and none if the line failed after it. */
    static Action finished(BoardRecord record, BoardReport plan, BoardReport report, Map<String, Value> seen) {
        Map<String, Value> known = new LinkedHashMap<>(seen);
        Map<String, Action.Result> results = new LinkedHashMap<>();
        Map<String, Outcome> written = new LinkedHashMap<>();
        for (Outcome outcome : report.outcomes()) {
            Setting setting = outcome.setting();
            if (!keepsEarlierResult(outcome, record)) {
                results.put(setting.key(), new Action.Result(setting.label(), setting.value(), outcome.status()));
            }
            if (outcome.status() == Status.SENT) {
                known.put(setting.key(), setting.value());
            } else if (outcome.differs()) {
                outcome.onBoard().ifPresent(value -> known.put(setting.key(), value));
            }
            if (outcome.write() == Outcome.Write.WRITTEN || outcome.write() == Outcome.Write.INTERRUPTED) {
                written.put(setting.key(), outcome);
            }
        }
        List<Action.Change> changes = plan.outcomes().stream()
                .filter(planned -> written.containsKey(planned.setting().key()))
                .map(planned ->
                        change(planned, written.get(planned.setting().key()).status(), record))
                // The summary counts what was only sent again.
                .filter(change -> change.status() != Status.SENT
                        || change.before().filter(change.value()::sameAs).isEmpty())
                .toList();
        return download(report, changes, reopened(record, report), new Action.Findings(results, known));
    }

    /** A board that was never reached keeps its results. */
    static Action unreached(BoardRecord record, BoardReport report) {
        return download(report, List.of(), reopened(record, report), Action.Findings.NONE);
    }

    private static Action download(
            BoardReport report, List<Action.Change> changes, List<String> reopened, Action.Findings findings) {
        return new Action.Download(
                report.verdict(),
                report.failure().orElseGet(report::summary),
                report.mode(),
                report.backup().map(Recording::fileName),
                changes,
                reopened,
                findings);
    }

    private static Action.Change change(Outcome planned, Status status, BoardRecord record) {
        Setting setting = planned.setting();
        Optional<Value> before =
                planned.onBoard().or(() -> Optional.ofNullable(record.known().get(setting.key())));
        return new Action.Change(setting.key(), setting.label(), before, setting.value(), status);
    }

    /** Somebody was told to do these steps anew, so changing the file back does not make them done. */
    private static List<String> reopened(BoardRecord record, BoardReport report) {
        return report.openSteps().stream()
                .map(step -> step.setting().key())
                .filter(key -> record.signOff(key).isPresent())
                .toList();
    }

    private static boolean keepsEarlierResult(Outcome outcome, BoardRecord record) {
        return outcome.status() == Status.WAITING
                && !outcome.wasRead()
                && outcome.write() == Outcome.Write.NONE
                && record.result(outcome.setting())
                        .filter(earlier -> earlier.status() != Status.WAITING)
                        .isPresent();
    }

    private static String fileName(Path file) {
        return String.valueOf(file.getFileName());
    }
}
