package org.boardwright.core.monitor;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.boardwright.core.driver.Attachment;
import org.boardwright.core.driver.BoardSession;
import org.boardwright.core.driver.BusSession;
import org.boardwright.core.driver.Driver;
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

    private final Driver driver;
    private final Attachment attachment;
    private Optional<Attached> attached = Optional.empty();
    private long bytesSent;

    Sessions(Driver driver, Attachment attachment) {
        this.driver = driver;
        this.attachment = attachment;
    }

    /**
     * A session outlives its board's failure, since it knows which replies may still come. But after another job has
     * spoken, a board may hold other channel types or units, so all is learnt anew.
     */
    <T> T run(Link link, BoardConfig board, Work<T> work) throws LinkException {
        Attached line = attached.filter(known -> known.link() == link && link.bytesSent() == bytesSent)
                .orElseGet(() -> new Attached(link, driver.attach(link, attachment), new HashMap<>()));
        attached = Optional.of(line);
        try {
            return work.on(line.boards()
                    .computeIfAbsent(board.name(), name -> line.bus().open(board, Map.of())));
        } finally {
            bytesSent = link.bytesSent();
        }
    }
}
