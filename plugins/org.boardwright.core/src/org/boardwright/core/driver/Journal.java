package org.boardwright.core.driver;

import java.util.List;
import org.boardwright.link.LinkException;

/** Notes which settings are on the wire, so that a failure or a cancellation can be reported exactly. */
public interface Journal {
    @FunctionalInterface
    interface Exchange {
        void run() throws LinkException;
    }

    /**
     * Runs the exchange that writes these settings.
     *
     * @throws CancellationException before the exchange, never during it
     */
    void write(List<Setting> settings, Exchange exchange) throws LinkException;
}
