package org.boardwright.ui.forms;

import java.util.Optional;
import org.boardwright.core.monitor.Poll;
import org.boardwright.forms.online.BoardValues;

/** A form's connection to its board. It writes nothing. For the UI thread. */
public interface OnlineBoard extends AutoCloseable {
    /** Makes connections. The bundle that reaches boards offers one as an adapter of the project. */
    interface Connector {
        /** @param changed runs on the UI thread after each reading, poll and failure */
        OnlineBoard connect(String board, boolean simulated, Runnable changed);
    }

    /** The last reading; empty until the first has ended, and after a failure. */
    Optional<BoardValues> values();

    Optional<Poll> live();

    /** Why there is no reading. */
    Optional<String> failure();

    @Override
    void close();
}
