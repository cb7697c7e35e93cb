package org.boardwright.core.compare;

import java.util.Optional;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Value;

/**
 * A setting that two states of a project ask for differently.
 *
 * @param before empty where the earlier state does not set it
 * @param after empty where the later state does not set it, so that the board keeps what it has
 */
public record SettingChange(String key, String label, Optional<Value> before, Optional<Value> after, Route route) {
    public static final String NOT_SET = "not set";

    /** What carrying out the change takes, to complete "needs …"; empty if there is nothing to carry out. */
    public Optional<String> needs() {
        return after.map(value -> route.needs());
    }

    public String shownBefore() {
        return shown(before, after);
    }

    public String shownAfter() {
        return shown(after, before);
    }

    /** Such as "needs SET-UP mode". */
    public String consequence() {
        return needs().map(needs -> "needs " + needs)
                .orElse(
                        key.startsWith(BoardSettings.STEPS)
                                ? "no longer used by a download"
                                : "left as the board has it");
    }

    /** Two values that read alike are told apart by the board's own units. */
    private static String shown(Optional<Value> value, Optional<Value> other) {
        boolean alike = value.map(Value::shown).equals(other.map(Value::shown));
        return value.map(it -> alike ? it.shown() + " (" + it.wire() + ")" : it.shown())
                .orElse(NOT_SET);
    }
}
