package org.boardwright.driver.temp12;

import java.math.BigDecimal;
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
        Matcher number = NUMBER.matcher(text);
        if (number.matches()) {
            return new Analog(
                    text, new BigDecimal(number.group(1) + number.group(2).replace(',', '.')), number.group(3));
        }
        return switch (text) {
            case "--" -> new Unused(text);
            case "ON", "EIN" -> new Digital(text, true);
            case "OFF", "AUS" -> new Digital(text, false);
            default -> new Unreadable(text);
        };
    }

    default Optional<Boolean> state() {
        return this instanceof Digital digital ? Optional.of(digital.on()) : Optional.empty();
    }
}
