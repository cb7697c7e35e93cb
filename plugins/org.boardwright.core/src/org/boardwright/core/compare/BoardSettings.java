package org.boardwright.core.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Sequences;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Value;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Site;
import org.boardwright.model.device.DescribedType;

/** What one state of a project asks of a board. */
record BoardSettings(BoardConfig board, List<Setting> settings) {
    /** Begins the keys of how a board is written, which the board does not hold. */
    static final String STEPS = "steps.";

    static List<BoardSettings> of(Site site, Drivers drivers) {
        return site.boards().stream().map(board -> of(board, drivers)).toList();
    }

    /** How the settings are written, and what is sent around them, counts too: it decides whether they last. */
    static BoardSettings of(BoardConfig board, Drivers drivers) {
        List<Setting> settings = new ArrayList<>(drivers.settings(board));
        Sequences around = drivers.of(board.type()).sequences(board);
        settings.addAll(steps("before", around.before()));
        settings.addAll(steps("after", around.after()));
        if (board.type() instanceof DescribedType type) {
            type.description()
                    .writeWith()
                    .ifPresent(function -> settings.add(new Setting(
                            STEPS + "write_with",
                            "write function",
                            Value.of(Integer.toString(function)),
                            Route.DOWNLOAD,
                            true)));
        }
        return new BoardSettings(board, settings);
    }

    private static List<Setting> steps(String when, List<String> steps) {
        return steps.isEmpty()
                ? List.of()
                : List.of(new Setting(
                        STEPS + when,
                        "steps " + when + " writing",
                        Value.of(String.join(", ", steps)),
                        Route.DOWNLOAD,
                        true));
    }

    /** Equal for two boards that hold the same, whatever the names and the order. */
    Map<String, String> onTheWire() {
        Map<String, String> values = new HashMap<>();
        settings.forEach(setting -> values.put(setting.key(), setting.value().wire()));
        return values;
    }
}
