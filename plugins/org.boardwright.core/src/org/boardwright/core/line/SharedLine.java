package org.boardwright.core.line;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReentrantLock;
import org.boardwright.core.driver.BoardException;
import org.boardwright.link.LineSettings;
import org.boardwright.link.Link;
import org.boardwright.link.LinkException;
import org.boardwright.link.Trace;
import org.boardwright.link.WireOpener;

/** One port, open while anybody holds a lease on it. */
final class SharedLine {
    private final WireOpener opener;
    private final Trace trace;
    private final ReentrantLock turn = new ReentrantLock(true);
    private final AtomicInteger leases = new AtomicInteger();
    private Optional<Link> open = Optional.empty();

    SharedLine(WireOpener opener, Trace trace) {
        this.opener = opener;
        this.trace = trace;
    }

    Lease lease(LineSettings settings) {
        leases.incrementAndGet();
        AtomicBoolean closed = new AtomicBoolean();
        return new Lease() {
            @Override
            public <T> T use(Conversation<T> conversation) throws LinkException {
                return converse(settings, conversation);
            }

            @Override
            public void close() {
                if (!closed.getAndSet(true)) {
                    release();
                }
            }
        };
    }

    private <T> T converse(LineSettings settings, Lease.Conversation<T> conversation) throws LinkException {
        turn.lock();
        try {
            if (open.filter(link -> Objects.equals(link.settings(), settings)).isEmpty()) {
                shut();
                open = Optional.of(new Link(opener.open(settings), settings, trace));
            }
            open.orElseThrow().reconnect();
            return conversation.on(open.orElseThrow());
        } catch (BoardException failure) {
            throw open.flatMap(Link::caveat)
                    .map(caveat -> new BoardException(failure.getMessage() + ". Also, " + caveat))
                    .orElse(failure);
        } catch (LinkException failure) {
            shut();
            throw failure;
        } finally {
            turn.unlock();
        }
    }

    private void release() {
        if (leases.decrementAndGet() > 0) {
            return;
        }
        turn.lock();
        try {
            if (leases.get() == 0) {
                shut();
            }
        } finally {
            turn.unlock();
        }
    }

    private void shut() {
        open.ifPresent(Link::close);
        open = Optional.empty();
    }
}
