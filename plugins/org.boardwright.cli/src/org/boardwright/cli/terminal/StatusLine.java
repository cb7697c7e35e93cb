package org.boardwright.cli.terminal;

import java.util.concurrent.TimeUnit;
import org.boardwright.core.line.Progress;

/** Shows a job's progress on a terminal, and passes Ctrl-C on to the job. */
public final class StatusLine implements Progress {
    private static final int BAR = 20;
    private static final long REDRAW_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    private final Terminal terminal;
    private final Cancellation cancellation;
    private long drawn = System.nanoTime() - REDRAW_NANOS;

    public StatusLine(Terminal terminal) {
        this.terminal = terminal;
        this.cancellation = terminal.cancellation().watched();
    }

    @Override
    public synchronized void report(String subject, String doing, int done, int total) {
        if (total > 0 && System.nanoTime() - drawn < REDRAW_NANOS) {
            return;
        }
        drawn = System.nanoTime();
        int filled = total == 0 ? 0 : (int) Math.min(BAR, (long) done * BAR / total);
        String bar =
                total <= 1 ? "" : "[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " + done + "/" + total + " ";
        terminal.status(bar + subject + ": " + doing);
    }

    @Override
    public boolean isCancelled() {
        return cancellation.isRequested();
    }
}
