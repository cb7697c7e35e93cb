package org.boardwright.dsl.values;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names that data sheets and drawings have for the language's choices. */
public final class TradeWords {
    private static final String COUPLE = "(?:type|typ|tipo|tc|thermocouple)";

    /** Such as "type K", "K-type", "TC type K", "4-20mA" or "0...20 mA". */
    public static final Pattern PHRASE =
            Pattern.compile("(?i)(?:(?:" + COUPLE + "[\\h_-]*){1,2}(?<after>[a-z])|(?<before>[a-z])[\\h_-]*" + COUPLE
                    + "|(?<low>[04])\\h*(?:\\p{Pd}|\\.{2,3}|\u2026|/|to)\\h*20(?:\\h*mA)?)(?![\\p{L}\\p{N}_])");

    private TradeWords() {}

    /** The choices that the phrase names: one, both kinds of type J, or none. */
    public static List<String> meantBy(String phrase, List<String> choices) {
        Matcher match = PHRASE.matcher(phrase.length() == 1 ? "type " + phrase : phrase);
        if (!match.matches()) {
            return List.of();
        }
        String low = match.group("low");
        if (low != null) {
            return choices.stream()
                    .filter((low.equals("4") ? "current_4_20" : "current")::equals)
                    .toList();
        }
        String type = "tc_"
                + Objects.toString(match.group("after"), match.group("before")).toLowerCase(Locale.ROOT);
        return choices.stream()
                .filter(choice -> choice.equals(type) || choice.startsWith(type + "_"))
                .toList();
    }

    public static boolean hasOtherNames(String choice) {
        return choice.startsWith("tc_") || choice.startsWith("current_4");
    }
}
