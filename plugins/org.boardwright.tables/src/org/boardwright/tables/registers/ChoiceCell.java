package org.boardwright.tables.registers;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.boardwright.model.Names;

/** Reads a list of choices, such as {@code 0=Off; 1=On} or {@code {"0": "Off", "1": "On"}}. */
final class ChoiceCell {
    /** @param name a word in lower case, a number, or else the text as the table has it */
    record Entry(BigDecimal raw, String name) {}

    private static final String RAW = "(0[xX]\\p{XDigit}{1,8}|-?\\d{1,10})";
    private static final Pattern IN_JSON = Pattern.compile("\"?" + RAW + "\"? ?: ?(?:\"([^\"]*)\"|([-\\w.]+))");
    private static final Pattern CODE = Pattern.compile("(?:^|[;,|/ ])" + RAW + " ?(?:[=:]|\\p{Pd} (?=\\D))");
    private static final Pattern WORDS = Pattern.compile("\\p{L}[\\p{L}\\p{N} _,.()/'’:-]*");

    private ChoiceCell() {}

    /** Empty for any other text. */
    static List<Entry> read(String cell) {
        List<Entry> entries = new ArrayList<>();
        if (cell.startsWith("{")) {
            if (!IN_JSON.matcher(cell).replaceAll("").matches("[{}, ]*")) {
                return List.of();
            }
            IN_JSON.matcher(cell)
                    .results()
                    .forEach(pair ->
                            add(entries, pair.group(1), Objects.requireNonNullElse(pair.group(2), pair.group(3))));
        } else {
            List<MatchResult> codes = CODE.matcher(cell).results().toList();
            for (int index = 0; index < codes.size() && codes.get(0).start() == 0; index++) {
                int end = index + 1 < codes.size() ? codes.get(index + 1).start() : cell.length();
                add(
                        entries,
                        codes.get(index).group(1),
                        cell.substring(codes.get(index).end(), end));
            }
        }
        // An equals sign in a name is a code that was not understood, as in "2-5=reserved".
        boolean isWhole = entries.stream().map(Entry::raw).distinct().count() == entries.size()
                && entries.stream()
                        .noneMatch(
                                entry -> entry.name().isEmpty() || entry.name().contains("="));
        return isWhole ? entries : List.of();
    }

    private static void add(List<Entry> entries, String code, String title) {
        BigDecimal raw =
                code.matches("0[xX].*") ? new BigDecimal(new BigInteger(code.substring(2), 16)) : new BigDecimal(code);
        String text = title.replaceAll("^ +|[;,|/ ]+$", "");
        String name = WORDS.matcher(text).matches() ? PointNames.of(text) : text;
        boolean repeats = entries.stream().anyMatch(other -> Names.same(other.name(), name));
        entries.add(new Entry(raw, repeats ? name + "_" + raw.abs() : name));
    }
}
