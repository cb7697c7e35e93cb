package org.boardwright.tables.registers;

import static org.boardwright.tables.registers.RegisterRole.CHOICES;
import static org.boardwright.tables.registers.RegisterRole.DEFAULT;
import static org.boardwright.tables.registers.RegisterRole.MAX;
import static org.boardwright.tables.registers.RegisterRole.MIN;
import static org.boardwright.tables.registers.RegisterRole.RANGE;
import static org.boardwright.tables.registers.RegisterRole.UNIT;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.Literals;
import org.boardwright.model.Range;
import org.boardwright.model.device.Code;
import org.boardwright.model.device.Encoding;
import org.boardwright.model.device.PointValue;
import org.boardwright.model.device.Scaling;
import org.boardwright.model.device.ValueFormat;
import org.boardwright.tables.Amount;
import org.boardwright.tables.BadRow;
import org.boardwright.tables.Cells;
import org.boardwright.tables.TableRow;

/** Works out a row's unit, range, choices and default. What is not certain is kept as help text. */
final class RowLimits {
    private static final String END =
            "([-+\\p{Pd}\u2212]? ?\\d(?:[\\d.,]|[ '’](?=\\d{3}))*?[^\\d.,~…\\p{Pd}\u2212]*?|0[xX]\\p{XDigit}+)";
    private static final Pattern SPAN = Pattern.compile("(?iu)(?:(?:from|between|von|zwischen|da|tra|de|entre) )?\\[?"
            + END + "(?: (?:to|and|bis|und|a|e|à|et) | ?(?:\\.{2,3}|[~～…÷;\\p{Pd}]) ?)" + END + "]?");
    private static final Pattern CELSIUS =
            Pattern.compile("(?iu)(degrees?|deg|grad|gradi|degrés?) ?(c|celsius)|[º˚°] ?c|℃");
    private static final int LONGEST_UNIT = 16;

    private final TableRow<RegisterRole> row;
    private final Encoding encoding;
    private final Scaling scaling;
    private final Optional<Answers.Ranges> meant;
    private final Findings findings;
    private final List<String> options = new ArrayList<>();
    private final List<String> help = new ArrayList<>();
    private final String unit;

    /** @param meant how the table gives the numbers of a row that has a factor */
    RowLimits(
            TableRow<RegisterRole> row,
            Encoding encoding,
            Scaling scaling,
            Optional<Answers.Ranges> meant,
            Findings findings) {
        this.row = row;
        this.encoding = encoding;
        this.scaling = scaling;
        this.meant = scaling.equals(Scaling.NONE) ? Optional.of(Answers.Ranges.SCALED) : meant;
        this.findings = findings;
        String stated = RowScaling.withoutFactor(row.text(UNIT));
        boolean isUnit =
                stated.length() <= LONGEST_UNIT && ChoiceCell.read(stated).isEmpty() && isNumber();
        unit = !isUnit ? "" : CELSIUS.matcher(stated).matches() ? "°C" : stated;
        if (!isUnit && ChoiceCell.read(stated).isEmpty()) {
            help.add(stated);
        }
    }

    List<String> options() {
        return options;
    }

    List<String> help() {
        return help;
    }

    /** @param isSwitch whether the type allows only 0 and 1 */
    void read(boolean isSwitch) throws BadRow {
        if (!unit.isEmpty()) {
            options.add("unit " + Literals.quoted(unit));
        }
        List<String> cells =
                Stream.of(row.text(CHOICES), row.text(RANGE), row.text(UNIT)).toList();
        String choiceCell = cells.stream()
                .filter(cell -> !ChoiceCell.read(cell).isEmpty())
                .findFirst()
                .orElse("");
        List<String> others = new ArrayList<>(cells.subList(0, 2));
        if (!row.text(MIN).isEmpty() || !row.text(MAX).isEmpty()) {
            others.add((row.text(MIN) + " to " + row.text(MAX)).strip());
        }
        others.removeIf(cell -> cell.isEmpty() || cell.equals(choiceCell));
        Optional<Range> range = Optional.empty();
        for (String cell : others) {
            if (range.isPresent() || encoding.type() == Encoding.Type.TEXT) {
                help.add(cell);
            } else {
                range = range(cell);
            }
        }
        List<ChoiceCell.Entry> choices = ChoiceCell.read(isSwitch && choiceCell.isEmpty() ? "0=off 1=on" : choiceCell);
        if (!choices.isEmpty() && areAllValues(choices, range)) {
            addChoices(choices);
            return;
        }
        keep("Values", choiceCell, Findings.Note.ONLY_HELP);
        range.ifPresent(ends ->
                options.add("range " + Literals.unambiguous(ends.min()) + " to " + Literals.unambiguous(ends.max())));
        addDefault(range);
    }

    /** "0=off" beside a factor or a wide range names one special value, and forbids no other. */
    private boolean areAllValues(List<ChoiceCell.Entry> choices, Optional<Range> range) {
        boolean isOpen = range.isPresent()
                ? choices.stream()
                                .noneMatch(choice ->
                                        choice.raw().compareTo(range.get().max()) == 0)
                        || choices.size() == 1
                                && !range.get().min().equals(range.get().max())
                : !unit.isEmpty() && choices.size() == 1;
        return !isOpen
                && scaling.equals(Scaling.NONE)
                && choices.stream()
                        .allMatch(choice -> encoding.code(choice.raw()).isPresent());
    }

    private void addChoices(List<ChoiceCell.Entry> choices) {
        options.add(choices.stream()
                .map(choice -> literal(choice) + " = " + choice.raw())
                .collect(Collectors.joining(" ", "choices { ", " }")));
        String cell = Cells.withoutZeroDecimals(row.text(DEFAULT));
        List<ChoiceCell.Entry> fitting = choices.stream()
                .filter(choice ->
                        cell.equals(choice.raw().toString()) || Cells.key(cell).equals(Cells.key(choice.name())))
                .toList();
        if (fitting.size() == 1 && !cell.isEmpty()) {
            options.add("default " + literal(fitting.get(0)));
        } else {
            keep("Default", cell, Findings.Note.ONLY_HELP);
        }
    }

    private void addDefault(Optional<Range> range) {
        String cell = row.text(DEFAULT);
        if (encoding.bitCount() == 1 && cell.matches("[01]")) {
            options.add("default " + Literals.onOff(cell.equals("1")));
            return;
        }
        ValueFormat format = new ValueFormat(encoding, scaling, "", range, List.of(), List.of());
        Optional<String> literal = number(cell, Optional.empty())
                .filter(number -> isNumber() && meant.isPresent())
                .flatMap(number -> format.literal(new PointValue.Amount(inUnit(number))));
        literal.ifPresentOrElse(
                number -> options.add("default " + number),
                () -> keep("Default", cell, meant.isEmpty() ? Findings.Note.RAW_OR_SCALED : Findings.Note.ONLY_HELP));
    }

    /** Empty where the cell says no more than the type does, and where it is kept as help. */
    private Optional<Range> range(String cell) throws BadRow {
        Optional<Range> held = Optional.of(encoding).filter(Encoding::isInteger).map(it -> scaling.apply(it.limits()));
        Matcher span = SPAN.matcher(cell.replaceFirst("^± ?(.*)", "-$1 to $1"));
        Optional<Range> stated = !span.matches()
                ? Optional.empty()
                : number(span.group(1), held.map(Range::min))
                        .flatMap(from ->
                                number(span.group(2), held.map(Range::max)).map(to -> Range.between(from, to)));
        if (stated.filter(ends -> ends.min().signum() == 0 && ends.max().signum() == 0)
                        .isPresent()
                || stated.isPresent() && encoding.bitCount() == 1) {
            return Optional.empty();
        }
        if (stated.isEmpty() || meant.isEmpty()) {
            keep("Range", cell, stated.isEmpty() ? Findings.Note.ONLY_HELP : Findings.Note.RAW_OR_SCALED);
            return Optional.empty();
        }
        Range wanted =
                Range.between(inUnit(stated.get().min()), inUnit(stated.get().max()));
        if (held.isEmpty()) {
            return Optional.of(wanted);
        }
        Range limits = held.get();
        if (wanted.min().signum() < 0 && limits.min().signum() >= 0
                || wanted.min().compareTo(limits.max()) > 0
                || wanted.max().compareTo(limits.min()) < 0) {
            throw new BadRow("its type cannot hold its range " + Spelling.quote(cell));
        }
        return wanted.contains(limits.min()) && wanted.contains(limits.max())
                ? Optional.empty()
                : Optional.of(new Range(limits.nearest(wanted.min()), limits.nearest(wanted.max())));
    }

    private BigDecimal inUnit(BigDecimal stated) {
        return meant.equals(Optional.of(Answers.Ranges.RAW)) ? scaling.apply(stated) : stated;
    }

    /** @param likely settles whether "32.767" has a fraction */
    private Optional<BigDecimal> number(String text, Optional<BigDecimal> likely) {
        if (text.matches("0[xX]\\p{XDigit}{1,16}")) {
            return Optional.of(new BigDecimal(new BigInteger(text.substring(2), 16)));
        }
        // A point that holds only whole numbers cannot mean 3.6 by "3,600". By "3,000" it can mean 3.
        if (encoding.isInteger() && scaling.equals(Scaling.NONE) && text.matches("-?[1-9]\\d{0,2}[.,](?!000)\\d{3}")) {
            return Optional.of(new BigDecimal(text.replaceAll("[.,]", "")));
        }
        try {
            Amount amount = row.amount(text.strip(), likely.isPresent() ? likely.get() : null);
            // The unit "A DC" is often "A" in the range.
            return Optional.of(unit.startsWith(amount.unit() + " ") ? amount.value() : amount.in(unit));
        } catch (BadRow prose) {
            return Optional.empty();
        }
    }

    private boolean isNumber() {
        return encoding.type() != Encoding.Type.TEXT && encoding.bitCount() > 1;
    }

    private void keep(String label, String cell, Findings.Note why) {
        if (!cell.isEmpty()) {
            help.add(label + ": " + cell);
            findings.note(why, row);
        }
    }

    private static String literal(ChoiceCell.Entry choice) {
        return new Code(choice.name(), BigInteger.ZERO).literal();
    }
}
