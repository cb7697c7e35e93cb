package org.boardwright.core.download;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.core.driver.BoardFile;
import org.boardwright.core.driver.BoardSession;
import org.boardwright.core.driver.ConfirmedReads;
import org.boardwright.core.driver.NextStep;
import org.boardwright.core.driver.Reading;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Sequences;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Value;
import org.boardwright.core.line.Progress;
import org.boardwright.core.store.Action;
import org.boardwright.core.store.BoardRecord;
import org.boardwright.core.store.Status;
import org.boardwright.core.store.Store;
import org.boardwright.core.store.StoreException;
import org.boardwright.link.LinkException;
import org.boardwright.model.BoardConfig;

/** A board that was read and planned, ready to be written. */
record BoardPlan(
        BoardReport report,
        List<Setting> settings,
        BoardRecord record,
        BoardSession session,
        Reading reading,
        boolean outputs,
        Map<Setting, String> earlierDoubts) {

    /**
     * @param toWrite the plan will be written at once, so the reading that follows can check this one
     * @param earlierDoubts those of the plan before, of which a new session knows nothing
     */
    static BoardPlan read(
            BoardConfig board,
            List<Setting> settings,
            BoardRecord record,
            BoardSession session,
            boolean outputs,
            boolean toWrite,
            Map<Setting, String> earlierDoubts)
            throws LinkException {
        Reading first = session.read();
        BoardPlan plan = of(board, settings, record, session, first, outputs, earlierDoubts);
        if (toWrite
                && first.trust() == Reading.Trust.BLANK
                && !plan.report.changes().isEmpty()) {
            return plan;
        }
        Reading confirmed = ConfirmedReads.confirm(session, first);
        return confirmed == first ? plan : of(board, settings, record, session, confirmed, outputs, earlierDoubts);
    }

    private static BoardPlan of(
            BoardConfig board,
            List<Setting> settings,
            BoardRecord record,
            BoardSession session,
            Reading reading,
            boolean outputs,
            Map<Setting, String> earlierDoubts) {
        earlierDoubts.forEach(reading::doubt);
        List<Outcome> outcomes = new Comparison(reading, record, outputs).of(settings);
        List<Setting> changes = outcomes.stream()
                .filter(outcome -> outcome.write() == Outcome.Write.PLANNED)
                .map(Outcome::setting)
                .toList();
        BoardReport report = new BoardReport(
                board,
                reading.mode(),
                outcomes,
                session.warnings(changes),
                session.next(blocked(outcomes, reading, record, outputs)),
                Optional.empty());
        return new BoardPlan(
                report.warning(Replacements.suspicion(board, outcomes, record)),
                settings,
                record,
                session,
                reading,
                outputs,
                earlierDoubts);
    }

    /** With what is sent around its writes, if it has any. */
    BoardPlan sending(Sequences around) {
        BoardReport told = report.changes().isEmpty() ? report.warning(unsaved(around)) : report.sending(around);
        return new BoardPlan(told, settings, record, session, reading, outputs, earlierDoubts);
    }

    /** No read shows whether a value is saved, and a download without writes does not save. */
    private Optional<String> unsaved(Sequences around) {
        return settings.stream()
                .flatMap(setting -> record.result(setting).stream())
                .filter(result ->
                        result.status() == Status.UNKNOWN && !around.after().isEmpty())
                .findAny()
                .map(
                        result -> "The download of " + result.stamp().when()
                                + " broke off, so its values may not be saved in the board. Switch it off and on, then download again.");
    }

    /** Backs the board up, writes it, reads it back and records the result. */
    BoardReport write(Store store, Progress progress) {
        BoardConfig board = report.board();
        if (wasOutOfReach()) {
            return report;
        }
        if (report.changes().isEmpty()) {
            return recorded(store, Optional.empty(), report, reading.seen());
        }
        Optional<Path> backup;
        Optional<Store.Added> begun;
        try {
            progress.report(board.name(), "backing up", 0, 0);
            backup = backUp(store);
            begun = Optional.of(store.add(board, Recording.aboutToWrite(record, report, backup)));
        } catch (StoreException | LinkException failure) {
            return unwritten().failing(Failures.sentence(board, failure) + ". Nothing was written");
        }
        Transfer transfer = new Transfer(session, reading, report, progress);
        try {
            Reading after = transfer.run();
            return recorded(store, begun, result(transfer, after, backup), after.seen());
        } catch (LinkException failure) {
            List<Outcome> outcomes = report.outcomes().stream()
                    .map(planned -> Results.cutOff(planned, transfer.journal().stateOf(planned.setting())))
                    .toList();
            BoardReport cut =
                    new BoardReport(board, report.mode(), outcomes, warnings(transfer), Optional.empty(), backup);
            return recorded(store, begun, cut.failing(Failures.sentence(board, failure)), Map.of());
        }
    }

    /** A board that showed nothing and could take nothing had no download, so its record keeps the last one. */
    private boolean wasOutOfReach() {
        List<Setting> wired = settings.stream()
                .filter(setting -> !(setting.route() instanceof Route.ByHand))
                .toList();
        return reading.seen().isEmpty()
                && !wired.isEmpty()
                && wired.stream()
                        .allMatch(setting -> reading.obstacle(setting.key()).isPresent());
    }

    BoardReport unwritten() {
        return new BoardReport(
                report.board(),
                report.mode(),
                report.outcomes().stream().map(Results::untouched).toList(),
                List.of(),
                Optional.empty(),
                Optional.empty());
    }

    private Optional<Path> backUp(Store store) throws LinkException, StoreException {
        BoardConfig board = report.board();
        String comment =
                "Backup of " + board.name() + ", read " + store.stamp().when() + ". Download this file to restore it.";
        String text = BoardFile.text(comment, board, session.describe());
        return store.backUp(board, text, session.rescue(report.changes()));
    }

    private BoardReport result(Transfer transfer, Reading after, Optional<Path> backup) {
        WriteJournal journal = transfer.journal();
        earlierDoubts.forEach(after::doubt);
        List<Outcome> outcomes = new ArrayList<>();
        for (Outcome compared : new Comparison(after, record, outputs).of(settings)) {
            outcomes.add(Results.readBack(compared, journal.stateOf(compared.setting())));
        }
        outcomes.addAll(transfer.losses(after));
        List<String> warnings = new ArrayList<>(warnings(transfer));
        warnings.addAll(session.aftermath(
                report.changes().stream().filter(journal::touched).toList()));
        boolean finished = !transfer.wasCancelled()
                && transfer.stopped().isEmpty()
                && outcomes.stream()
                        .noneMatch(
                                outcome -> outcome.status() == Status.DIFFERENT && outcome.write() != Outcome.Write.NONE
                                        || outcome.differs() && outcome.write() == Outcome.Write.UNWRITTEN);
        Optional<NextStep> next = finished ? session.next(blocked(outcomes, after, record, outputs)) : Optional.empty();
        BoardReport result = new BoardReport(report.board(), after.mode(), outcomes, warnings, next, backup)
                .sending(report.sequences());
        return transfer.stopped()
                .map(refusal -> result.failing(Failures.sentence(report.board(), refusal)))
                .orElse(transfer.wasCancelled() ? result.cancelling() : result);
    }

    /** The plan's warnings stay, because a program sees only the result. */
    private List<String> warnings(Transfer transfer) {
        return Stream.concat(report.warnings().stream(), transfer.warnings().stream())
                .toList();
    }

    private BoardReport recorded(
            Store store, Optional<Store.Added> begun, BoardReport result, Map<String, Value> seen) {
        try {
            Action done = Recording.finished(record, report, result, seen);
            if (begun.isPresent()) {
                begun.get().finish(done);
            } else {
                store.add(result.board(), done);
            }
            return result;
        } catch (StoreException failure) {
            return result.failing(Failures.sentence(result.board(), failure));
        }
    }

    /** What the board cannot take now and, as far as anybody knows, does not hold. */
    private static List<Setting> blocked(List<Outcome> outcomes, Reading reading, BoardRecord record, boolean outputs) {
        return outcomes.stream()
                .filter(outcome -> outcome.status() == Status.WAITING
                        && reading.obstacle(outcome.setting().key()).isPresent())
                .filter(outcome -> outcome.setting().route() instanceof Route.Output
                        ? outputs
                        : outcome.differs() || !Comparison.isKnown(outcome.setting(), record))
                .map(Outcome::setting)
                .toList();
    }
}
