package org.boardwright.driver.temp12;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a channel's value cell says. */
sealed interface Cell {
    /** A number, perhaps its unit, and perhaps a mark for a limit. */
    Pattern NUMBER = Pattern.compile("([-+]?) *(\\d+(?:[.,]\\d+)?) *((?:[\\p{L}%°€‰/][^-+!*<>^]*?)?) *[-+!*<>^]?");

    String text();

    record Unused(String text) implements Cell {}

    record Digital(String text, boolean on) implements Cell {}

    /** The unit is empty where the cell has no room for it, and may be cut short. */
    record Analog(String text, BigDecimal value, String unit) implements Cell {}

    record Unreadable(String text) implements Cell {}

    /** The text is stripped, with its symbols spelt out. */
    static Cell of(String text) {
        return switch (text.toUpperCase(Locale.ROOT)) {
            case "--" -> new Unused(text);
            case "ON", "EIN" -> new Digital(text, true);
            case "OFF", "AUS" -> new Digital(text, false);
            default -> number(text);
        };
    }

    private static Cell number(String text) {
        Matcher parts = NUMBER.matcher(text);
        return parts.matches()
                ? new Analog(
                        text, new BigDecimal(parts.group(1) + parts.group(2).replace(',', '.')), parts.group(3))
                : new Unreadable(text);
    }

    default Optional<Boolean> state() {
        return this instanceof Digital digital ? Optional.of(digital.on()) : Optional.empty();
    }
}
