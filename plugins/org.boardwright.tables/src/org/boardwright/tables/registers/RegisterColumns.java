package org.boardwright.tables.registers;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.boardwright.tables.Cells;
import org.boardwright.tables.Column;
import org.boardwright.tables.ColumnRules;

/** Tells the columns of a register table apart, by their headings and by their cells. */
final class RegisterColumns implements ColumnRules<RegisterRole> {
    // The best pairs of role and column are made first, so a low rank gets only what is left over.
    private static final int BY_CELLS = 6;
    private static final int USUAL = 5;
    private static final int SECOND_CHOICE = 4;
    private static final int THIRD_CHOICE = 3;
    private static final int LEFT_OVER = 1;

    /** These head the table in some lists, and the type or the access in others. */
    private static final Pattern VAGUE = Pattern.compile("type?|tipo|kind|art|mode|attributes?");

    @Override
    public List<RegisterRole> roles() {
        return List.of(RegisterRole.values());
    }

    @Override
    public List<RegisterRole> required() {
        return List.of(RegisterRole.ADDRESS, RegisterRole.NAME);
    }

    @Override
    public int rank(RegisterRole role, Column column) {
        String heading = column.heading();
        boolean headed = role.isHeading(heading);
        boolean vague = VAGUE.matcher(Cells.key(heading)).matches();
        return switch (role) {
            case ADDRESS ->
                headed && (holdsAddresses(column) || column.cells().findAny().isEmpty())
                        ? USUAL
                        : RegisterRole.OFFSET.isHeading(heading) && countsUp(column) ? THIRD_CHOICE : 0;
            case NAME -> nameRank(column, headed);
            case DESCRIPTION -> headed ? THIRD_CHOICE : RegisterRole.NAME.isHeading(heading) ? LEFT_OVER : 0;
            case TABLE ->
                vague && column.mostCellsAre(TableWords::namesTable)
                        ? BY_CELLS
                        : headed && column.mostCellsAre(TableWords::mayNameTable) ? USUAL : 0;
            case TYPE ->
                headed
                        ? column.mostCellsAre(TypeCell::isType) ? USUAL : SECOND_CHOICE
                        : RegisterRole.TABLE.isHeading(heading) && column.mostCellsAre(TypeCell::isType)
                                ? THIRD_CHOICE
                                : 0;
            case ACCESS ->
                (vague || RegisterRole.TABLE.isHeading(heading)) && column.mostCellsAre(Access::isSpeltOut)
                        ? BY_CELLS
                        : headed ? USUAL : 0;
            case OFFSET -> headed ? LEFT_OVER : 0;
            default -> headed ? USUAL : 0;
        };
    }

    @Override
    public Optional<Column> either(RegisterRole role, Column first, Column second) {
        if (first.sample().isEmpty() || second.sample().isEmpty()) {
            return Optional.of(first.sample().isEmpty() ? second : first);
        }
        return switch (role) {
            case NAME, DESCRIPTION, REMARK, GROUP -> Optional.of(first);
            case ADDRESS -> Optional.of(first).filter(column -> addresses(first).equals(addresses(second)));
            default -> ColumnRules.super.either(role, first, second);
        };
    }

    @Override
    public Optional<String> doubt(RegisterRole role, Column column) {
        return role == RegisterRole.OFFSET && countsUp(column)
                ? Optional.of(column.title()
                        + " would be added to the values, but its values increase row by row, like addresses")
                : Optional.empty();
    }

    @Override
    public boolean cellsSuggest(RegisterRole role, Column column) {
        return role == RegisterRole.ADDRESS
                ? countsUp(column)
                : role == RegisterRole.NAME && holdsTitles(column) && !column.mostCellsAre(TypeCell::isType);
    }

    private static int nameRank(Column column, boolean headed) {
        if (headed) {
            return holdsTitles(column) ? USUAL : LEFT_OVER;
        }
        boolean mayName = RegisterRole.DESCRIPTION.isHeading(column.heading())
                || RegisterRole.ADDRESS.isHeading(column.heading()) && !holdsAddresses(column);
        return mayName && holdsTitles(column) ? SECOND_CHOICE : 0;
    }

    private static boolean holdsTitles(Column column) {
        return column.mostCellsAre(cell -> cell.chars().anyMatch(Character::isLetter));
    }

    private static boolean holdsAddresses(Column column) {
        return column.mostCellsAre(new AddressCells(column)::isAddress);
    }

    private static List<Integer> addresses(Column column) {
        AddressCells reader = new AddressCells(column);
        return column.sample().stream()
                .flatMap(cell -> reader.find(cell).stream())
                .map(AddressCells.Address::first)
                .toList();
    }

    private static boolean countsUp(Column column) {
        List<Integer> numbers = addresses(column);
        return numbers.size() > 2
                && IntStream.range(1, numbers.size()).allMatch(index -> numbers.get(index) > numbers.get(index - 1));
    }
}
