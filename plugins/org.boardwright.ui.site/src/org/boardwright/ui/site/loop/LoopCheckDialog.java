package org.boardwright.ui.site.loop;

import java.util.List;
import java.util.Optional;
import org.boardwright.core.download.Failures;
import org.boardwright.core.line.Progress;
import org.boardwright.core.loop.LoopCheck;
import org.boardwright.core.loop.LoopState;
import org.boardwright.core.loop.LoopStates;
import org.boardwright.core.store.MemoryStore;
import org.boardwright.core.store.StoreException;
import org.boardwright.link.LinkException;
import org.boardwright.model.BoardConfig;
import org.boardwright.ui.help.Topic;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.site.engine.BoardPicker;
import org.boardwright.ui.site.engine.Engine;
import org.boardwright.ui.site.engine.OpenSite;
import org.boardwright.ui.site.kit.Choice;
import org.boardwright.ui.site.kit.DialogFrame;
import org.boardwright.ui.site.kit.Notice;
import org.boardwright.ui.site.kit.SiteJob;
import org.eclipse.swt.SWT;

/** One board's loop checks. The window closes only once the board is let go, so the user hears of an output that stayed on. */
public final class LoopCheckDialog {
    private final DialogFrame frame = new DialogFrame("Loop Checks", Topic.LOOP_CHECKS, 1180, 700);
    private Optional<SiteJob<?>> visit = Optional.empty();
    private Optional<Runnable> afterVisit = Optional.empty();

    private LoopCheckDialog() {
        frame.shell().addListener(SWT.Dispose, event -> visit.ifPresent(SiteJob::stop));
    }

    public static void open(OpenSite.Source source, Optional<String> board) {
        LoopCheckDialog dialog = new LoopCheckDialog();
        BoardPicker.open(
                dialog.frame, source, board, (open, chosen) -> dialog.leaveThen(() -> dialog.look(open, chosen)));
    }

    private void look(OpenSite open, BoardConfig board) {
        frame.run(
                "Looking up the loop checks",
                progress -> LoopStates.ofEveryLoop(
                        board, Engine.drivers(), open.store().record(board)),
                states -> showRecord(open, board, states));
    }

    private void showRecord(OpenSite open, BoardConfig board, List<LoopState> states) {
        frame.markSimulated(false);
        frame.page(
                LoopStates.summary(states),
                "A loop check proves that the right wire is on the right terminal. Nothing moves without a question.");
        new LoopTable(frame.body()).show(states, loop -> "");
        if (states.isEmpty()) {
            frame.notices().show(Notice.hint(board.name() + " has no signal to check. Name its signals in its form."));
        }
        frame.offer(
                List.of(),
                states.isEmpty()
                        ? List.of()
                        : List.of(
                                new Choice("Try a Si&mulation", () -> start(open, board, true)),
                                new Choice("&Check the Real Board", () -> start(open, board, false))));
    }

    private void start(OpenSite open, BoardConfig board, boolean simulated) {
        if (visit.isPresent()) {
            return;
        }
        SiteJob<Optional<String>> job = new SiteJob<>(
                "Checking loops",
                frame.shell(),
                progress -> {
                    open.boards(List.of(board.name()), simulated);
                    return watch(open, board, simulated, progress);
                },
                failure -> ended(open, board, failure),
                message -> ended(open, board, Optional.of(message)));
        visit = Optional.of(job);
        frame.beforeClosing(this::mayClose);
        job.schedule();
    }

    /** Returns why an output was not put back, if so. */
    private Optional<String> watch(OpenSite open, BoardConfig board, boolean simulated, Progress progress)
            throws StoreException {
        try (LoopCheck check = new LoopCheck(
                open.site(),
                board,
                Engine.drivers(),
                Engine.lines(simulated),
                simulated ? new MemoryStore() : open.store())) {
            List<LoopState> states = check.states();
            Ui.later(frame.shell(), () -> showLive(check, states, simulated));
            check.watch(progress);
        } catch (LinkException failure) {
            return Optional.of(Failures.sentence(board, failure) + ".");
        }
        return Optional.empty();
    }

    private void showLive(LoopCheck check, List<LoopState> states, boolean simulated) {
        frame.markSimulated(simulated);
        frame.page("", "");
        frame.beforeClosing(this::mayClose);
        frame.offer(List.of(), List.of());
        new LoopPane(frame, check, states, simulated).start();
    }

    private boolean mayClose() {
        if (visit.isEmpty()) {
            return true;
        }
        leaveThen(frame.shell()::close);
        return false;
    }

    private void leaveThen(Runnable next) {
        if (visit.isEmpty()) {
            next.run();
        } else {
            afterVisit = Optional.of(next);
            frame.page("Closing the connection…", "An output that was switched is put back first.");
            frame.beforeClosing(this::mayClose);
            visit.get().stop();
        }
    }

    private void ended(OpenSite open, BoardConfig board, Optional<String> failure) {
        Runnable next = afterVisit.orElse(() -> look(open, board));
        visit = Optional.empty();
        afterVisit = Optional.empty();
        failure.ifPresent(message -> Ui.error("Loop Checks", message));
        if (!frame.shell().isDisposed()) {
            next.run();
        }
    }
}
