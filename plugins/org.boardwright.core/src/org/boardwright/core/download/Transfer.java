package org.boardwright.core.download;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.boardwright.core.driver.BoardException;
import org.boardwright.core.driver.BoardSession;
import org.boardwright.core.driver.ConfirmedReads;
import org.boardwright.core.driver.Glitch;
import org.boardwright.core.driver.Reading;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Value;
import org.boardwright.core.driver.WritingStopped;
import org.boardwright.core.line.Progress;
import org.boardwright.core.store.Status;
import org.boardwright.link.LinkException;

/** Writes one board's changes and reads them back, repairing what a bad line or another write did on the way. */
final class Transfer {
    private static final int MOST_ROUNDS = 4;

    private final BoardSession session;
    private final Reading before;
    private final List<Setting> changes;
    private final List<Setting> guarded;
    private final WriteJournal journal;
    private final Set<String> warnings = new LinkedHashSet<>();
    private Optional<WritingStopped> stopped = Optional.empty();
    private boolean cancelled;

    Transfer(BoardSession session, Reading before, BoardReport plan, Progress progress) {
        this.session = session;
        this.before = before;
        this.changes = plan.changes();
        this.journal = new WriteJournal(plan.board().name(), changes, progress);
        Stream<Setting> holding = plan.outcomes().stream()
                .filter(outcome ->
                        outcome.status() == Status.VERIFIED && outcome.setting().route() instanceof Route.Download)
                .map(Outcome::setting);
        // Outputs that were right, or were left out, are put back only by a download that moves outputs anyway.
        boolean movesOutputs = changes.stream().anyMatch(setting -> setting.route() instanceof Route.Output);
        Stream<Setting> rightOutputs = plan.outcomes().stream()
                .filter(outcome ->
                        outcome.status() == Status.VERIFIED && outcome.setting().route() instanceof Route.Output)
                .map(Outcome::setting);
        this.guarded = Stream.of(holding, rightOutputs, before.kept().stream())
                .flatMap(Function.identity())
                .filter(setting -> movesOutputs || !(setting.route() instanceof Route.Output))
                .toList();
    }

    /** Returns the last reading. */
    Reading run() throws LinkException {
        List<Setting> pending = changes;
        for (int round = 1; ; round++) {
            Optional<Glitch> glitch = write(pending);
            Reading after = readBack();
            pending = stillToWrite(after);
            // On a checked line a clean write that did not hold was refused or overwritten: do not fight it.
            boolean mayBeDamaged = glitch.isPresent() || after.trust() != Reading.Trust.CHECKED;
            if (pending.isEmpty() || cancelled || stopped.isPresent()) {
                return after;
            }
            if (!mayBeDamaged) {
                return redo(session.undone(pending), after);
            }
            if (round == MOST_ROUNDS) {
                if (glitch.isPresent()) {
                    throw glitch.get();
                }
                return after;
            }
            pending.stream().filter(guarded::contains).forEach(setting -> noteRepair("A line fault", setting));
        }
    }

    WriteJournal journal() {
        return journal;
    }

    boolean wasCancelled() {
        return cancelled;
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    Optional<WritingStopped> stopped() {
        return stopped;
    }

    /** What the file leaves alone and the board no longer holds. */
    List<Outcome> losses(Reading after) {
        Map<Setting, Value> lost = new LinkedHashMap<>(after.lost());
        before.kept().stream()
                .filter(setting -> guarded.contains(setting) && differs(setting, after))
                .forEach(setting -> lost.put(setting, after.seen(setting.key()).orElseThrow()));
        return lost.entrySet().stream()
                .map(loss -> Outcome.of(
                        loss.getKey(),
                        Status.DIFFERENT,
                        Optional.of(loss.getValue()),
                        "it changed during the download; the backup has its value"))
                .toList();
    }

    /** Only once, since two settings may undo each other. */
    private Reading redo(List<Setting> undone, Reading after) throws LinkException {
        if (undone.isEmpty()) {
            return after;
        }
        List<Setting> wereRight = undone.stream()
                .filter(setting -> journal.stateOf(setting) != Outcome.Write.UNWRITTEN)
                .toList();
        write(undone);
        wereRight.stream().filter(journal::touched).forEach(setting -> noteRepair("Another write", setting));
        return readBack();
    }

    private void noteRepair(String cause, Setting setting) {
        warnings.add(cause + " changed " + setting.label() + " during the download, so it was written again.");
    }

    private Optional<Glitch> write(List<Setting> settings) throws LinkException {
        try {
            session.write(settings, journal);
        } catch (Glitch glitch) {
            return Optional.of(glitch);
        } catch (WritingStopped refusal) {
            stopped = Optional.of(refusal);
        } catch (CancellationException stop) {
            cancelled = true;
        }
        return Optional.empty();
    }

    /** A reading that shows exactly what was expected needs no second one: the expectation is its check. */
    private Reading readBack() throws LinkException {
        Reading after;
        try {
            after = session.read();
        } catch (LinkException failure) {
            if (stopped.isEmpty()) {
                throw failure;
            }
            String both = stopped.get().getMessage() + ". The read-back failed too: " + failure.getMessage();
            throw failure instanceof BoardException ? new BoardException(both) : new LinkException(both);
        }
        Map<String, Value> expected = new HashMap<>(before.seen());
        changes.stream()
                .filter(setting -> journal.stateOf(setting) == Outcome.Write.WRITTEN)
                .forEach(setting -> expected.put(setting.key(), setting.value()));
        boolean asExpected = after.seen().entrySet().stream()
                .allMatch(seen -> Optional.ofNullable(expected.get(seen.getKey()))
                        .filter(seen.getValue()::sameAs)
                        .isPresent());
        return asExpected ? after : ConfirmedReads.confirm(session, after);
    }

    private List<Setting> stillToWrite(Reading after) {
        Stream<Setting> unfinished = changes.stream()
                .filter(setting -> after.seen(setting.key()).isPresent()
                        ? differs(setting, after)
                        : journal.stateOf(setting) != Outcome.Write.WRITTEN);
        return Stream.concat(unfinished, guarded.stream().filter(setting -> differs(setting, after)))
                .filter(setting -> after.obstacle(setting.key()).isEmpty())
                .toList();
    }

    private static boolean differs(Setting setting, Reading reading) {
        return reading.seen(setting.key())
                .filter(seen -> !seen.sameAs(setting.value()))
                .isPresent();
    }
}
