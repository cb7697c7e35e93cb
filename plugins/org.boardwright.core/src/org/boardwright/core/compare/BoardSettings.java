package org.boardwright.core.compare;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.driver.Setting;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Site;

/** What one state of a project asks of a board. */
record BoardSettings(BoardConfig board, List<Setting> settings) {
    static List<BoardSettings> of(Site site, Drivers drivers) {
        return site.boards().stream()
                .map(board -> new BoardSettings(board, drivers.settings(board)))
                .toList();
    }

    /** Equal for two boards that hold the same, whatever the names and the order. */
    Map<String, String> onTheWire() {
        Map<String, String> values = new HashMap<>();
        settings.forEach(setting -> values.put(setting.key(), setting.value().wire()));
        return values;
    }
}
