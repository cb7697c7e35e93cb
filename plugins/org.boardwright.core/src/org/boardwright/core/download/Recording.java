package org.boardwright.core.download;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Value;
import org.boardwright.core.store.BoardRecord;
import org.boardwright.core.store.Stamp;
import org.boardwright.core.store.Status;
import org.boardwright.core.store.Verdict;

/** Brings a board's record up to date. */
final class Recording {
    private Recording() {}

    /** Saved before the first write, so that a killed download leaves no claim about what it was changing. */
    static BoardRecord aboutToWrite(BoardRecord record, List<Setting> changes, Stamp stamp) {
        Map<String, BoardRecord.Entry> results = new LinkedHashMap<>(record.results());
        Map<String, Value> known = new LinkedHashMap<>(record.known());
        for (Setting setting : changes) {
            results.put(setting.key(), new BoardRecord.Entry(setting.label(), setting.value(), Status.UNKNOWN, stamp));
            known.remove(setting.key());
        }
        BoardRecord.LastDownload unfinished =
                new BoardRecord.LastDownload(stamp, Verdict.FAILED, "the download did not finish");
        return new BoardRecord(record.address(), Optional.of(unfinished), results, known, record.signOffs());
    }

    /** The values seen are those of the last reading, and none if the line failed after it. */
    static BoardRecord finished(BoardRecord record, BoardReport report, Map<String, Value> seen, Stamp stamp) {
        Map<String, Value> known = new LinkedHashMap<>(record.known());
        known.putAll(seen);
        Map<String, BoardRecord.Entry> results = new LinkedHashMap<>();
        for (Outcome outcome : report.outcomes()) {
            Setting setting = outcome.setting();
            BoardRecord.Entry now = new BoardRecord.Entry(setting.label(), setting.value(), outcome.status(), stamp);
            results.put(
                    setting.key(),
                    learnedNothing(outcome) ? record.result(setting).orElse(now) : now);
            if (outcome.status() == Status.SENT) {
                known.put(setting.key(), setting.value());
            } else if (outcome.status() == Status.UNKNOWN) {
                known.remove(setting.key());
            } else if (outcome.differs()) {
                // Also after a cut: the older value would spare a write that the board needs.
                outcome.onBoard().ifPresent(value -> known.put(setting.key(), value));
            }
        }
        return new BoardRecord(record.address(), Optional.of(last(report, stamp)), results, known, record.signOffs());
    }

    /** A board that was never reached keeps its results. */
    static BoardRecord unreached(BoardRecord record, BoardReport report, Stamp stamp) {
        return new BoardRecord(
                record.address(),
                Optional.of(last(report, stamp)),
                record.results(),
                record.known(),
                record.signOffs());
    }

    private static BoardRecord.LastDownload last(BoardReport report, Stamp stamp) {
        return new BoardRecord.LastDownload(
                stamp, report.verdict(), report.failure().orElseGet(report::summary));
    }

    private static boolean learnedNothing(Outcome outcome) {
        boolean unseen = outcome.status() == Status.WAITING || outcome.status() == Status.SENT;
        return unseen && outcome.onBoard().isEmpty() && outcome.write() == Outcome.Write.NONE;
    }
}
