package org.boardwright.ui.site.monitor;

import org.boardwright.core.monitor.Poll;

/** A signal of a board; an empty signal stands for the board itself. */
record SignalId(String board, String signal) {
    static SignalId of(Poll poll, Poll.Live live) {
        return new SignalId(poll.board().name(), live.gauge().signal());
    }
}
