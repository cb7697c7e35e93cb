package org.boardwright.driver.ipc52.live;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boardwright.driver.ipc52.protocol.RunCard;
import org.boardwright.driver.ipc52.protocol.RunCommand;
import org.boardwright.driver.ipc52.protocol.Signed;
import org.boardwright.driver.ipc52.settings.CardState;
import org.boardwright.link.LinkException;

/**
 * The card's minimum and maximum of each channel. Each costs a command of its own, so after the first poll one is read
 * in each, in turn. In between, each is widened by the values that were seen, as the card does.
 */
public final class Extremes {
    /** A channel's minimum or maximum, by the command that reads it. */
    private record Key(RunCommand command, int channel) {}

    /** In the card's own numbers, the one that was read longest ago first. */
    private final Map<Key, Integer> readings = new LinkedHashMap<>();

    private Optional<CardState> readWith = Optional.empty();

    public void forget() {
        readings.clear();
    }

    /** @param values the present reading of each channel that is shown */
    void update(RunCard card, CardState configuration, Map<Integer, Integer> values) throws LinkException {
        if (readWith.filter(configuration::isSameAs).isEmpty()) {
            forget();
        }
        readWith = Optional.of(configuration);
        readings.keySet().stream().findFirst().ifPresent(readings::remove);
        for (int channel : values.keySet()) {
            for (RunCommand command : List.of(RunCommand.READ_MINIMUM, RunCommand.READ_MAXIMUM)) {
                if (!readings.containsKey(new Key(command, channel))) {
                    readings.put(new Key(command, channel), Signed.measured(card.ask(command, channel), 0));
                }
            }
        }
        readings.replaceAll((key, extreme) -> widened(key, extreme, values.get(key.channel())));
    }

    int get(RunCommand command, int channel) {
        return readings.get(new Key(command, channel));
    }

    private static int widened(Key key, int extreme, int value) {
        if (!Signed.isValid(extreme) || !Signed.isValid(value)) {
            return extreme;
        }
        return key.command() == RunCommand.READ_MINIMUM ? Math.min(extreme, value) : Math.max(extreme, value);
    }
}
