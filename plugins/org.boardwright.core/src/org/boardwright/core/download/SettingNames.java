package org.boardwright.core.download;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.boardwright.core.driver.Setting;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.PlantName;
import org.boardwright.model.StatementKey;
import org.boardwright.model.elements.AtPoint;
import org.boardwright.model.elements.Signal;

/**
 * Finds what the plant calls the signal that a setting belongs to. Such a setting's key begins with the signal's keyword
 * and place, as {@code channel.8.type} does, or is the place alone, as a device's point is.
 */
public final class SettingNames {
    private final Map<String, PlantName> byKey = new HashMap<>();

    public SettingNames(BoardConfig board) {
        for (Signal signal : board.stated().all(Signal.class)) {
            String keyword = board.type().specOf(signal).keyword().replace(' ', '.');
            String place = StatementKey.of(signal).place();
            byKey.put(place.isEmpty() ? keyword : keyword + "." + place.toLowerCase(Locale.ROOT), PlantName.of(signal));
            if (signal instanceof AtPoint) {
                byKey.put(place, PlantName.of(signal));
            }
        }
    }

    /** Empty for a setting of the whole board. */
    public PlantName of(Setting setting) {
        String key = setting.key().toLowerCase(Locale.ROOT);
        while (!byKey.containsKey(key) && key.contains(".")) {
            key = key.substring(0, key.lastIndexOf('.'));
        }
        return byKey.getOrDefault(key, PlantName.NONE);
    }
}
