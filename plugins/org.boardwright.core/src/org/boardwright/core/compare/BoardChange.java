package org.boardwright.core.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Value;
import org.boardwright.model.BoardConfig;

/**
 * A board that two states of a project set differently, or that only one of them has.
 *
 * @param board as the later state has it, unless it was removed
 * @param settings of an added board, all that the file states; of a removed one, none
 */
public record BoardChange(Kind kind, BoardConfig board, List<SettingChange> settings) {
    public enum Kind {
        ADDED,
        CHANGED,
        REMOVED;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** All that the changes take, each once. */
    public List<String> needs() {
        return settings.stream()
                .flatMap(change -> change.needs().stream())
                .distinct()
                .toList();
    }

    static BoardChange added(BoardSettings later) {
        List<SettingChange> stated = later.settings().stream()
                .filter(setting -> !setting.implied())
                .map(setting -> change(setting, Optional.empty(), Optional.of(setting.value())))
                .toList();
        return new BoardChange(Kind.ADDED, later.board(), stated);
    }

    static BoardChange removed(BoardSettings earlier) {
        return new BoardChange(Kind.REMOVED, earlier.board(), List.of());
    }

    /** Empty if both ask the same of the board. */
    static Optional<BoardChange> between(BoardSettings earlier, BoardSettings later) {
        Map<String, Setting> unmatched = new LinkedHashMap<>();
        earlier.settings().forEach(setting -> unmatched.put(setting.key(), setting));
        List<SettingChange> changes = new ArrayList<>();
        for (Setting setting : later.settings()) {
            Optional<Setting> before = Optional.ofNullable(unmatched.remove(setting.key()));
            if (before.filter(old -> isWrittenAlike(old, setting)).isEmpty()) {
                changes.add(change(setting, before.map(Setting::value), Optional.of(setting.value())));
            }
        }
        unmatched
                .values()
                .forEach(setting -> changes.add(change(setting, Optional.of(setting.value()), Optional.empty())));
        return changes.isEmpty()
                ? Optional.empty()
                : Optional.of(new BoardChange(Kind.CHANGED, later.board(), List.copyOf(changes)));
    }

    /** An output that a description turns into a setting is from then on written by every download. */
    private static boolean isWrittenAlike(Setting one, Setting other) {
        return one.value().sameAs(other.value())
                && one.route().equals(Route.OUTPUT) == other.route().equals(Route.OUTPUT);
    }

    private static SettingChange change(Setting setting, Optional<Value> before, Optional<Value> after) {
        return new SettingChange(setting.key(), setting.label(), before, after, setting.route());
    }
}
