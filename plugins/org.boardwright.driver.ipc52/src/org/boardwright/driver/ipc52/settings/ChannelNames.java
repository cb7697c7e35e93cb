package org.boardwright.driver.ipc52.settings;

import org.boardwright.model.elements.Channel;

/** Names for channels, including those that the file leaves out. */
public final class ChannelNames {
    private ChannelNames() {}

    public static String of(CardFile file, int channel) {
        return file.channel(channel).map(Channel::getName).orElseGet(() -> unused(file, "channel_" + channel));
    }

    /** This name, lengthened until no signal of the file has it. */
    public static String unused(CardFile file, String name) {
        return file.board().stated().signal(name).isPresent() ? unused(file, name + "_") : name;
    }
}
