package org.boardwright.core.driver;

/**
 * One thing that a board should hold.
 *
 * @param key stable and free of the user's names, such as {@code channel.8.type}; records and JSON output carry it
 * @param label for people, with the user's names
 * @param implied the file is silent and this is the default, so lists may fold it away while it holds
 */
public record Setting(String key, String label, Value value, Route route, boolean implied) {
    public Setting(String key, String label, Value value, Route route) {
        this(key, label, value, route, false);
    }

    public Setting impliedIf(boolean silent) {
        return new Setting(key, label, value, route, silent);
    }
}
