package org.boardwright.core.monitor;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.boardwright.core.driver.Attachment;
import org.boardwright.core.driver.BoardException;
import org.boardwright.core.driver.BoardSession;
import org.boardwright.core.driver.BusSession;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.store.Store;
import org.boardwright.core.store.StoreException;
import org.boardwright.link.Link;
import org.boardwright.link.LinkException;
import org.boardwright.model.BoardConfig;

/** The sessions of the boards that share a link. It is used only inside a conversation, so never by two threads. */
final class Sessions {
    @FunctionalInterface
    interface Work<T> {
        T on(BoardSession session) throws LinkException;
    }

    private record Attached(Link link, BusSession bus, Map<String, BoardSession> boards) {}

    private final Drivers drivers;
    private final Attachment attachment;
    private final Store store;
    private Optional<Attached> attached = Optional.empty();
    private long bytesSent;

    Sessions(Drivers drivers, Attachment attachment, Store store) {
        this.store = store;
        this.drivers = drivers;
        this.attachment = attachment;
    }

    /**
     * A session outlives its board's failure, since it knows which replies may still come. But after another job has
     * spoken, a board may hold other channel types or units, so all is learnt anew.
     */
    <T> T run(Link link, BoardConfig board, boolean movesOutputs, Work<T> work) throws LinkException {
        Attached line = attached.filter(known -> known.link() == link && link.bytesSent() == bytesSent)
                .orElseGet(() -> new Attached(link, drivers.attach(link, attachment), new HashMap<>()));
        attached = Optional.of(line);
        try {
            return work.on(session(line, board, movesOutputs));
        } finally {
            bytesSent = link.bytesSent();
        }
    }

    /** The record may forbid a write, so a board whose record cannot be read may only be looked at. */
    private BoardSession session(Attached line, BoardConfig board, boolean movesOutputs) throws BoardException {
        try {
            if (!line.boards().containsKey(board.name())) {
                line.boards()
                        .put(
                                board.name(),
                                line.bus().open(board, store.record(board).known()));
            }
            return line.boards().get(board.name());
        } catch (StoreException failure) {
            if (movesOutputs) {
                throw new BoardException(failure.getMessage());
            }
            return line.bus().open(board, Map.of());
        }
    }
}
