package org.boardwright.ui.site.online;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.boardwright.core.commission.BoardReading;
import org.boardwright.core.commission.SiteException;
import org.boardwright.core.download.Failures;
import org.boardwright.core.driver.Driver;
import org.boardwright.core.line.Lease;
import org.boardwright.core.line.Lines;
import org.boardwright.core.line.Progress;
import org.boardwright.core.monitor.Monitor;
import org.boardwright.core.monitor.Poll;
import org.boardwright.forms.online.BoardValues;
import org.boardwright.link.LinkException;
import org.boardwright.model.BoardConfig;
import org.boardwright.ui.forms.OnlineBoard;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.project.LiveProject;
import org.boardwright.ui.site.engine.Engine;
import org.boardwright.ui.site.engine.OpenSite;
import org.boardwright.ui.site.kit.SiteJob;

/** Reads a board's settings once, and then polls its signals until it is closed. */
final class OnlineConnection implements OnlineBoard {
    private static final Duration INTERVAL = Duration.ofSeconds(1);

    private final Runnable changed;
    private final SiteJob<Boolean> job;
    private Optional<BoardValues> values = Optional.empty();
    private Optional<Poll> live = Optional.empty();
    private Optional<String> failure = Optional.empty();
    private boolean closed;

    OnlineConnection(LiveProject project, String board, boolean simulated, Runnable changed) {
        this.changed = changed;
        Engine.TRACE.use(Optional.of(project));
        job = new SiteJob<>(
                "Online with " + board,
                Ui.page().getWorkbenchWindow().getShell(),
                progress -> watch(OpenSite.source(project).load(), board, simulated, progress),
                ended -> fail("The connection was stopped."),
                this::fail);
        job.setSystem(true);
        job.schedule();
    }

    @Override
    public Optional<BoardValues> values() {
        return values;
    }

    @Override
    public Optional<Poll> live() {
        return live;
    }

    @Override
    public Optional<String> failure() {
        return failure;
    }

    @Override
    public void close() {
        closed = true;
        job.stop();
    }

    private boolean watch(OpenSite open, String name, boolean simulated, Progress progress) throws SiteException {
        BoardConfig board = open.boards(List.of(name), simulated).get(0);
        Driver driver = Engine.drivers().of(board.type());
        Lines lines = Engine.lines(simulated);
        Monitor.Request polls = new Monitor.Request(open.site(), List.of(board), INTERVAL, Monitor.ENDLESS, false);
        // The lease keeps the port open from the reading to the polls, because opening it resets some boards.
        try (Lease port = lines.lease(board);
                Monitor monitor = new Monitor(polls, Engine.drivers(), lines, open.store())) {
            BoardValues read = new BoardValues(BoardReading.read(open.site(), board, driver, lines), driver);
            tell(() -> values = Optional.of(read));
            monitor.run(poll -> tell(() -> live = Optional.of(poll)), progress);
            return true;
        } catch (LinkException lost) {
            throw new SiteException(Failures.sentence(board, lost));
        }
    }

    private void fail(String message) {
        tell(() -> {
            values = Optional.empty();
            live = Optional.empty();
            failure = Optional.of(message);
        });
    }

    private void tell(Runnable update) {
        Ui.later(() -> {
            if (!closed) {
                update.run();
                changed.run();
            }
        });
    }
}
