package org.boardwright.cli.tools.ipc52;

import org.boardwright.model.BoardConfig;
import org.boardwright.model.elements.Channel;

/** Tools know a channel by its name; people may give its number. */
final class Channels {
    private Channels() {}

    static String name(BoardConfig board, String given) {
        return given.matches("\\d{1,2}")
                ? board.stated()
                        .find(Channel.class, Integer.parseInt(given))
                        .map(Channel::getName)
                        .orElse(given)
                : given;
    }
}
