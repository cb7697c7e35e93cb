package org.boardwright.core.compare;

import java.util.Optional;

/**
 * A change that no board can tell, such as a name, a scale or a port.
 *
 * @param subject a board's name, "bus" and a bus's name, or "site"
 */
public record ProjectChange(String subject, String label, Optional<String> before, Optional<String> after) {
    public String shownBefore() {
        return before.orElse(SettingChange.NOT_SET);
    }

    public String shownAfter() {
        return after.orElse(SettingChange.NOT_SET);
    }
}
