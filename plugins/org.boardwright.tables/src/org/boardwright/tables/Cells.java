package org.boardwright.tables;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.core.driver.SpreadsheetText;
import org.boardwright.dsl.edit.Syntax;
import org.boardwright.dsl.values.Choices;
import org.boardwright.dsl.values.Spelling;

/** Takes the accidents of typing out of a cell. */
public final class Cells {
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern SPACE = Pattern.compile("\\R|[\\p{Z}\\t]");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

    private Cells() {}

    /** Without surrounding space, invisible marks, or the apostrophe that kept it from being a formula. */
    public static String clean(String cell) {
        String visible = INVISIBLE
                .matcher(Normalizer.normalize(cell, Normalizer.Form.NFC))
                .replaceAll("");
        String text = SPACE.matcher(visible).replaceAll(" ").strip();
        boolean guarded =
                text.startsWith("'") && SpreadsheetText.inert(text.substring(1)).equals(text);
        return guarded ? text.substring(1).strip() : text;
    }

    /** Only the letters and digits, in lower case, so that "Pt-100" and "PT 100" are one spelling. */
    public static String key(String text) {
        String plain = Normalizer.normalize(text.replace('º', '°'), Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replace('ı', 'i')
                .replace("ß", "ss");
        return PUNCTUATION.matcher(plain).replaceAll("");
    }

    public static boolean sameUnit(String one, String other) {
        return one.equalsIgnoreCase(other)
                || Choices.findUnit(one).isPresent() && Choices.findUnit(one).equals(Choices.findUnit(other));
    }

    /** The nearest name that the language takes: "TT-101" gives {@code TT_101}. */
    public static String name(String text) throws BadRow {
        String name = Stream.of(text.split("[^\\p{L}\\p{M}0-9_]+"))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("_"));
        if (name.isEmpty()) {
            throw new BadRow(Spelling.quote(text) + " cannot be a name; use letters and digits");
        }
        String legal = Character.isDigit(name.charAt(0)) ? "_" + name : name;
        if (!isAscii(legal) && !Syntax.isName(legal)) {
            throw new BadRow(Spelling.quote(text) + " cannot be a name; use plain letters and digits");
        }
        return legal;
    }

    private static boolean isAscii(String text) {
        for (int index = 0; index < text.length(); index++) {
            if (text.charAt(index) < ' ' || text.charAt(index) > '~') {
                return false;
            }
        }
        return true;
    }
}
