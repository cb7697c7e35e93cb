package org.boardwright.cli.monitor;

import java.math.BigDecimal;
import java.time.Duration;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.ExitStatus;
import org.boardwright.cli.base.Failure;
import org.boardwright.cli.base.ReachOptions;
import org.boardwright.cli.base.Subcommand;
import org.boardwright.cli.terminal.Cancellation;
import org.boardwright.cli.terminal.Terminal;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.core.driver.SampleCsv;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.line.Progress;
import org.boardwright.core.monitor.Health;
import org.boardwright.core.monitor.Monitor;
import org.boardwright.core.monitor.Poll;
import org.boardwright.core.store.StoreException;
import org.boardwright.json.PollJson;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Range;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "monitor",
        description = "Show live values until stopped. Moves nothing without --outputs.",
        footer = {
            "  boardwright monitor examples/brickworks --simulate",
            "  boardwright monitor --board kiln1 --interval 10 --format csv > firing.csv"
        })
public final class MonitorCommand extends Subcommand {
    private static final Range INTERVAL_SECONDS = Range.of(0, Duration.ofDays(1).toSeconds());
    private static final double NANOS_A_SECOND = 1e9;

    enum Format {
        TEXT,
        CSV,
        JSON
    }

    @Mixin
    ReachOptions reach = new ReachOptions();

    @Option(names = "--count", paramLabel = "N", description = "Stop after this number of polls of each board.")
    long count = Monitor.ENDLESS;

    @Option(
            names = "--interval",
            paramLabel = "SECONDS",
            description = "From one poll to the next. Default: 1; 0 is as fast as the line allows.")
    BigDecimal interval = BigDecimal.ONE;

    @Option(
            names = "--format",
            paramLabel = "text|csv|json",
            description = "A table (the default), CSV, or a JSON object on each line.")
    Format format = Format.TEXT;

    @Option(
            names = "--outputs",
            description = "Hold the file's outputs, feed watchdogs, read counters and refresh panels.")
    boolean outputs;

    @Override
    protected int run(Context context) throws Failure, StoreException {
        if (count < 1) {
            throw Failure.usage("--count " + count + ": give 1 or more, or leave it out to go on until Ctrl-C");
        }
        if (!INTERVAL_SECONDS.contains(interval)) {
            throw Failure.usage("--interval " + interval + ": give " + INTERVAL_SECONDS + " seconds");
        }
        ReachOptions.Reach boards = reach.reach(context, Simulator.Start.COMMISSIONED);
        Duration beat = Duration.ofNanos(Math.round(interval.doubleValue() * NANOS_A_SECOND));
        Terminal terminal = context.terminal();
        if (outputs) {
            Monitor.holdWarnings(boards.boards(), boards.drivers(), boards.store())
                    .forEach(warning -> terminal.note(Texts.safe(warning)));
        }
        Health health = new Health(boards.boards().size(), terminal.out()::checkError);
        Cancellation cancellation = terminal.cancellation().watched();
        Progress progress = Progress.until(() -> cancellation.isRequested() || health.isPointless());
        try (Monitor monitor = new Monitor(
                new Monitor.Request(boards.site(), boards.boards(), beat, count, outputs),
                boards.drivers(),
                boards.lines(),
                boards.store())) {
            if (format == Format.TEXT && terminal.canRedraw() && count > 1 && !reach.traces()) {
                try (LiveTable table = new LiveTable(terminal, monitor::latest, outputs)) {
                    monitor.run(health::update, progress);
                    table.finish();
                }
            } else {
                if (format == Format.CSV) {
                    terminal.print(SampleCsv.LIVE_HEADER);
                }
                monitor.run(poll -> print(poll, health, terminal), progress);
            }
        }
        if (outputs) {
            noteWatchdogs(boards, terminal);
        }
        return health.allAnswer() ? ExitStatus.DONE : ExitStatus.FAILED;
    }

    /** Its JSON is a stream of values, in which a failure has no place. */
    @Override
    protected boolean printsJson() {
        return false;
    }

    private void print(Poll poll, Health health, Terminal terminal) {
        health.update(poll).ifPresent(news -> terminal.note(Texts.safe(news)));
        terminal.print(
                switch (format) {
                    case TEXT -> PollText.timed(poll, terminal.colours());
                    case CSV -> poll.csvRows();
                    case JSON -> PollJson.lines(poll);
                });
    }

    private static void noteWatchdogs(ReachOptions.Reach boards, Terminal terminal) {
        for (BoardConfig board : boards.boards()) {
            boards.drivers()
                    .of(board.type())
                    .watchdog(board)
                    .filter(time -> !time.isZero())
                    .ifPresent(time -> terminal.note(board.name() + ": its watchdog drops the outputs in "
                            + time.toSeconds() + " s, unless something else polls it."));
        }
    }
}
