package org.boardwright.core.line;

import org.boardwright.link.Link;
import org.boardwright.link.LinkException;

/** A job's share of a line. */
public interface Lease extends AutoCloseable {
    @FunctionalInterface
    interface Conversation<T> {
        T on(Link link) throws LinkException;
    }

    /** Has the line alone for this conversation. A port that failed is opened anew, and then the link is another. */
    <T> T use(Conversation<T> conversation) throws LinkException;

    @Override
    void close();
}
