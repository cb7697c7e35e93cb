package org.boardwright.tables;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.boardwright.core.driver.SpreadsheetText;
import org.boardwright.dsl.edit.Syntax;
import org.boardwright.dsl.values.Choices;
import org.boardwright.dsl.values.Spelling;

/** Takes the accidents of typing out of a cell. */
public final class Cells {
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern SPACE = Pattern.compile("\\R|[\\p{Z}\\t]");

    private static final Pattern DASHES = Pattern.compile("\\p{Pd}+");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{M}0-9_]+");

    private static final Pattern ZERO_DECIMALS = Pattern.compile("^(\\d+)[.,]00?$");

    private Cells() {}

    /** Without surrounding space, invisible marks, or the apostrophe that kept it from being a formula. */
    public static String clean(String cell) {
        if (isAscii(cell) && cell.indexOf('\'') < 0) {
            return cell.strip();
        }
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
        String plain = isAscii(text) ? text : Normalizer.normalize(text.replace('º', '°'), Normalizer.Form.NFKD);
        StringBuilder key = new StringBuilder(plain.length());
        for (char letter : plain.toLowerCase(Locale.ROOT)
                .replace('ı', 'i')
                .replace("ß", "ss")
                .toCharArray()) {
            if (Character.isLetterOrDigit(letter)) {
                key.append(letter);
            }
        }
        return key.toString();
    }

    /** A spreadsheet may show 8 as "8.00". Only a bare number is meant: "I1.0" is a PLC's address. */
    public static String withoutZeroDecimals(String cell) {
        return ZERO_DECIMALS.matcher(cell).replaceFirst("$1");
    }

    /** People mark an empty cell with a dash. */
    public static boolean isDash(String cell) {
        return !cell.isEmpty()
                && Character.getType(cell.charAt(0)) == Character.DASH_PUNCTUATION
                && DASHES.matcher(cell).matches();
    }

    public static boolean sameUnit(String one, String other) {
        return one.equalsIgnoreCase(other)
                || Choices.findUnit(one).isPresent() && Choices.findUnit(one).equals(Choices.findUnit(other));
    }

    /** "TT-101" gives {@code TT_101}. Empty for a text without letters and digits. */
    public static String nearestName(String text) {
        String name = BETWEEN_WORDS
                .splitAsStream(text)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("_"));
        return !name.isEmpty() && Character.isDigit(name.charAt(0)) ? "_" + name : name;
    }

    /** The {@link #nearestName}, if the language takes it. */
    public static String name(String text) throws BadRow {
        if (!givesName(text)) {
            throw new BadRow(Spelling.quote(text) + " cannot be a name; use plain letters and digits");
        }
        return nearestName(text);
    }

    public static boolean givesName(String text) {
        String legal = nearestName(text);
        return !legal.isEmpty() && (isAscii(legal) || Syntax.isName(legal));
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
