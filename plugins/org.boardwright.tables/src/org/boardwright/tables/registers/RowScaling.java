package org.boardwright.tables.registers;

import static org.boardwright.tables.registers.RegisterRole.FACTOR;
import static org.boardwright.tables.registers.RegisterRole.FORMULA;
import static org.boardwright.tables.registers.RegisterRole.OFFSET;
import static org.boardwright.tables.registers.RegisterRole.UNIT;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.Literals;
import org.boardwright.model.device.Scaling;
import org.boardwright.tables.BadRow;
import org.boardwright.tables.Cells;
import org.boardwright.tables.TableRow;

/** Works out a row's factor and offset. The factor may stand in its own column, or before the unit as in {@code 0.01A}. */
record RowScaling(Sheet sheet, TableRow<RegisterRole> row, Answers answers, Findings findings) {
    private static final String NUMBER = "([-+\u2212]?[\\d.,]+(?:[eE][-+]?\\d+)?)";
    private static final Pattern TIMES = Pattern.compile("(?i)scale\\( ?" + NUMBER + " ?\\)");
    /** "x10" is what the reader must do in some tables, and what the device has done in others. */
    private static final Pattern EITHER_WAY = Pattern.compile("(?i)[x×*]? ?" + NUMBER + " ?[x×]?");

    private static final Pattern OVER = Pattern.compile("(?:1 ?)?[/÷] ?" + NUMBER);
    private static final Pattern BEFORE_UNIT = Pattern.compile("(0[.,]\\d+|10*) ?([\\p{L}°%℃][^\\d=]*)");
    private static final Pattern MULTIPLIER =
            Pattern.compile("multipli.*|moltiplicatore|resolution|aufloe?sung|risoluzione");
    private static final Pattern DIVISOR = Pattern.compile("divi[sd].*|teiler");

    /** Whether the row has a factor other than 1. */
    static boolean isStated(TableRow<RegisterRole> row) {
        return !row.text(FACTOR).matches("(1([.,]0*)?)?")
                || BEFORE_UNIT.matcher(row.text(UNIT)).matches();
    }

    static String withoutFactor(String unit) {
        Matcher parts = BEFORE_UNIT.matcher(unit);
        return parts.matches() ? parts.group(2) : unit;
    }

    Scaling read() throws BadRow {
        if (!row.text(FORMULA).isEmpty()) {
            throw new BadRow("a description cannot state the formula " + Spelling.quote(row.text(FORMULA)));
        }
        BigDecimal factor = factor();
        Matcher unit = BEFORE_UNIT.matcher(row.text(UNIT));
        if (unit.matches()) {
            BigDecimal step = number(unit.group(1));
            if (!isOne(factor) && factor.compareTo(step) != 0) {
                throw new BadRow("its factor differs from the number in front of its unit");
            }
            factor = step;
        }
        if (factor.signum() == 0) {
            throw new BadRow("its factor is 0");
        }
        return new Scaling(factor, row.text(OFFSET).isEmpty() ? BigDecimal.ZERO : number(row.text(OFFSET)));
    }

    private BigDecimal factor() throws BadRow {
        String cell = row.text(FACTOR);
        Matcher times = TIMES.matcher(cell);
        Matcher over = OVER.matcher(cell);
        Matcher bare = EITHER_WAY.matcher(cell);
        if (cell.isEmpty()) {
            return BigDecimal.ONE;
        } else if (times.matches()) {
            return number(times.group(1));
        } else if (over.matches()) {
            return inverse(number(over.group(1)));
        } else if (!bare.matches()) {
            throw new BadRow("a description cannot state the conversion " + Spelling.quote(cell));
        }
        BigDecimal number = number(bare.group(1));
        if (number.signum() == 0 || isOne(number.abs())) {
            return number;
        }
        Optional<Answers.Factor> way = answers.factor().or(this::byHeading);
        if (way.isEmpty()) {
            findings.ask(
                    Question.FACTOR,
                    row,
                    "the factor " + Spelling.quote(cell) + " may multiply or divide the register's number");
        }
        return way.equals(Optional.of(Answers.Factor.DIVIDES)) ? inverse(number) : number;
    }

    private Optional<Answers.Factor> byHeading() {
        String heading = Cells.key(sheet.heading(FACTOR));
        return MULTIPLIER.matcher(heading).matches()
                ? Optional.of(Answers.Factor.MULTIPLIES)
                : Optional.of(Answers.Factor.DIVIDES)
                        .filter(way -> DIVISOR.matcher(heading).matches());
    }

    private BigDecimal number(String text) throws BadRow {
        return row.amount(text, null).in("");
    }

    private static boolean isOne(BigDecimal number) {
        return number.compareTo(BigDecimal.ONE) == 0;
    }

    private static BigDecimal inverse(BigDecimal divisor) throws BadRow {
        try {
            return BigDecimal.ONE.divide(divisor);
        } catch (ArithmeticException endless) {
            throw new BadRow("dividing by " + Literals.number(divisor) + " gives no exact factor");
        }
    }
}
