package org.boardwright.core.line;

import java.util.function.BooleanSupplier;

/** Follows a job and can cancel it. Buses work side by side, so it is called from several threads. */
public interface Progress {
    Progress NONE = (subject, doing, done, total) -> {};

    /** For a job whose progress nobody shows. */
    static Progress until(BooleanSupplier cancelled) {
        return new Progress() {
            @Override
            public void report(String subject, String doing, int done, int total) {
                // Nothing to show.
            }

            @Override
            public boolean isCancelled() {
                return cancelled.getAsBoolean();
            }
        };
    }

    /** The subject is a board or a port; the total is 0 while it is not known. */
    void report(String subject, String doing, int done, int total);

    /** A job stops between two commands, never inside one. */
    default boolean isCancelled() {
        return false;
    }
}
