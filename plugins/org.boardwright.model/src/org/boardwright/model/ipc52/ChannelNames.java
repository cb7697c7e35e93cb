package org.boardwright.model.ipc52;

import org.boardwright.model.BoardConfig;
import org.boardwright.model.elements.Channel;

/** Tools know a channel by its name; people may give its number. */
public final class ChannelNames {
    private ChannelNames() {}

    public static String of(BoardConfig board, String given) {
        return given.matches("\\d{1,2}")
                ? board.stated()
                        .find(Channel.class, Integer.parseInt(given))
                        .map(Channel::getName)
                        .orElse(given)
                : given;
    }
}
