package org.boardwright.core.store;

import java.util.List;

/**
 * One thing that was done to a board.
 *
 * @param after the ids of the events that it knew, as far as they still mattered
 * @param removed its file is gone, as after a revert, and it was found in git's history
 */
public record Event(
        EventName name, Stamp stamp, BoardIdentity board, List<String> after, Action action, boolean removed) {
    public String id() {
        return name.id();
    }

    Event with(Action other) {
        return new Event(name, stamp, board, after, other, removed);
    }
}
