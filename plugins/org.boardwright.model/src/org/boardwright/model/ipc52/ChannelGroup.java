package org.boardwright.model.ipc52;

import java.util.Comparator;
import java.util.List;
import org.boardwright.model.Range;
import org.boardwright.model.elements.Probe;

/** The IPC 52's three groups of eight analog inputs. */
public enum ChannelGroup {
    RESISTANCE("resistance thermometers", "CN2"),
    THERMOCOUPLE("thermocouples and millivolts", "CN1"),
    SIGNAL("voltage and current", "CN4");

    private static final int SIZE = 8;

    private final String title;
    private final String connector;

    ChannelGroup(String title, String connector) {
        this.title = title;
        this.connector = connector;
    }

    /** The channel must be one of {@link Ipc52Facts#CHANNELS}. */
    public static ChannelGroup of(int channel) {
        return values()[channel / SIZE];
    }

    public String title() {
        return title;
    }

    public String connector() {
        return connector;
    }

    public Range channels() {
        return Range.of(ordinal() * SIZE, ordinal() * SIZE + SIZE - 1);
    }

    public boolean takes(Probe probe) {
        return ProbeFacts.of(probe).group().orElse(this) == this;
    }

    /** The probes that these channels take, {@code off} last. */
    public List<Probe> probes() {
        return Probe.VALUES.stream()
                .filter(this::takes)
                .sorted(Comparator.comparing(probe -> probe == Probe.OFF))
                .toList();
    }
}
