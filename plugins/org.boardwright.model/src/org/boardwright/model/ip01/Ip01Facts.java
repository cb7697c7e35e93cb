package org.boardwright.model.ip01;

import java.util.Objects;
import java.util.stream.IntStream;
import org.boardwright.model.Configuration;
import org.boardwright.model.Range;
import org.boardwright.model.elements.DotMode;
import org.boardwright.model.elements.Dots;
import org.boardwright.model.elements.Row;
import org.boardwright.model.elements.TopRow;

/** The IP01's ranges and defaults. */
public final class Ip01Facts {
    public static final int ROW_DIGITS = 4;
    /** Digits count from the top left to the bottom right, like the bridges CB1 to CB8 that light their dots. */
    public static final Range DIGITS = Range.of(1, 8);

    public static final Range INPUTS = Range.of(2, 5);
    public static final Range DECIMALS = Range.of(0, 3);

    private Ip01Facts() {}

    public static boolean hasSoftwareDots(Configuration panel) {
        return Ip01Specs.DOTS.choiceIn(panel, DotMode.class) == DotMode.SOFTWARE;
    }

    /** Whether a bridge lights the dot at this place of a row, counted from 0 at the left. */
    public static boolean hasFixedDot(Configuration panel, boolean topRow, int place) {
        Integer digit = (topRow ? 1 : 1 + ROW_DIGITS) + place;
        return panel.find(Dots.class)
                .filter(dots ->
                        dots.getMode() == DotMode.FIXED && dots.getDigits().contains(digit))
                .isPresent();
    }

    /** The decimals of a row that shows a signal: those stated, or else those that the row's fixed dot gives, or none. */
    public static int decimals(Configuration panel, Row row) {
        return Objects.requireNonNullElseGet(row.getDecimals(), () -> DECIMALS.wholeNumbers()
                .filter(decimals -> dotsSuit(panel, row instanceof TopRow, decimals))
                .findFirst()
                .orElse(0));
    }

    /** Whether a number with these decimals reads right: a fixed dot anywhere else would make it another number. */
    public static boolean dotsSuit(Configuration panel, boolean topRow, int decimals) {
        int units = ROW_DIGITS - 1 - decimals;
        return hasSoftwareDots(panel)
                || IntStream.range(0, ROW_DIGITS - 1)
                        .allMatch(place -> hasFixedDot(panel, topRow, place) == (place == units));
    }
}
