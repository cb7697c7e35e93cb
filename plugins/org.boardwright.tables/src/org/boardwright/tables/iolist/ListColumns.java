package org.boardwright.tables.iolist;

import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.elements.Board;
import org.boardwright.tables.Cells;
import org.boardwright.tables.Column;
import org.boardwright.tables.ColumnRules;

/** Tells the columns of an I/O list apart, by their headings and by their cells. */
final class ListColumns implements ColumnRules<ListRole> {
    // Ranks. The best pairs of role and column are made first, so a low rank gets only what is left over.
    private static final int OWN_NAME = 8;
    private static final int USUAL = 7;
    private static final int BY_CELLS = 6;
    private static final int SECOND_CHOICE = 5;
    private static final int THIRD_CHOICE = 4;
    private static final int VAGUE = 3;
    private static final int AGAINST_CELLS = 2;
    private static final int LEFT_OVER = 1;

    /** These head the board in some lists, and the pump or the probe in the field in others. */
    private static final Pattern DEVICE = Pattern.compile("device(name)?|gerae?t|dispositivo|appareil");
    /** These head the name in some lists, and a description beside the name in others. */
    private static final Pattern NAME_OR_DESCRIPTION = Pattern.compile("bezeichnung|denominazione|designation");
    /** These head the terminal only if the cells say so. */
    private static final Pattern ADDRESS = Pattern.compile("(io|plc)?(address|addr|adresse|indirizzo)|io|ea");

    private static final Pattern ELECTRICAL = Pattern.compile("(?i).*\\d ?(m?[av]|v ?[ad]c)");
    private static final Pattern PLAIN_NAME = Pattern.compile("[\\p{Ll}_][\\p{Ll}\\d_]*");
    private static final Pattern WHOLE = Pattern.compile("(?i)0x\\p{XDigit}+|\\d+([.,]00?)?");
    private static final Pattern PLANT_UNIT = Pattern.compile("(?i)unit ?\\d+|\\d{2,}|[2-9]");

    private final Project project;
    private final List<Terminals> types;
    private final boolean boardIsNamed;

    /** @param boardIsNamed by the user, for a list without a column for it */
    ListColumns(Project project, boolean boardIsNamed) {
        this.project = project;
        this.boardIsNamed = boardIsNamed;
        types = project.catalogue().types().stream().map(Terminals::new).toList();
    }

    @Override
    public List<ListRole> roles() {
        return List.of(ListRole.values());
    }

    @Override
    public List<ListRole> required() {
        return List.of(ListRole.TERMINAL, ListRole.SIGNAL);
    }

    @Override
    public int rank(ListRole role, Column column) {
        String key = Cells.key(column.heading());
        int byHeading = !role.isHeadedBy(key) ? 0 : key.equals(Cells.key(role.id())) ? OWN_NAME : USUAL;
        return switch (role) {
            case BOARD -> DEVICE.matcher(key).matches() && !namesFieldDevices(column) ? BY_CELLS : byHeading;
            case TERMINAL -> terminalRank(column, key, byHeading);
            case SIGNAL -> nameRank(column, key, byHeading);
            case TYPE -> typeRank(column, key, byHeading);
            case IO_TYPE ->
                (byHeading > 0 || typeRank(column, key, ListRole.TYPE.isHeadedBy(key) ? USUAL : 0) > 0)
                                && column.allCellsAre(ListedTypes::isClass)
                        ? LEFT_OVER
                        : 0;
            case TAG -> Math.min(byHeading, THIRD_CHOICE);
            case DESCRIPTION -> DEVICE.matcher(key).matches() ? LEFT_OVER : Math.min(byHeading, AGAINST_CELLS);
            case RANGE -> byHeading > 0 && holdsElectricalRanges(column) ? THIRD_CHOICE : byHeading;
            default -> byHeading > 0 && holdsSomethingElse(role, column, byHeading) ? 0 : byHeading;
        };
    }

    @Override
    public Optional<Column> either(ListRole role, Column first, Column second) {
        if (role == ListRole.TERMINAL) {
            return agree(first, second)
                    ? Optional.of(second.mostCellsAre(this::isSpeltTerminal) ? second : first)
                    : Optional.empty();
        }
        // Neither changes what a board does, and the import says which column it took.
        return role == ListRole.TAG || role == ListRole.DESCRIPTION
                ? Optional.of(first)
                : ColumnRules.super.either(role, first, second);
    }

    @Override
    public Optional<String> doubt(ListRole role, Column column) {
        return switch (role) {
            case BOARD ->
                Optional.of(column.title() + " names no board of the project, and may name devices in the field")
                        .filter(doubt ->
                                DEVICE.matcher(Cells.key(column.heading())).matches() && !namesBoards(column));
            case SIGNAL ->
                column.sample().stream()
                        .filter(cell -> ELECTRICAL.matcher(cell).matches()
                                && !PLAIN_NAME.matcher(cell).matches()
                                && ListedTypes.isType(cell))
                        .findFirst()
                        .map(cell -> column.title() + " would give the signals' names, but " + Spelling.quote(cell)
                                + " is a type");
            case TERMINAL ->
                column.neighbours().stream()
                        .filter(other -> other.index() != column.index()
                                && roles().stream().noneMatch(each -> each.isHeading(other.heading()))
                                && other.allCellsAre(this::isSpeltTerminal)
                                && !column.mostCellsAre(this::isSpeltTerminal)
                                && !agree(column, other))
                        .findFirst()
                        .map(other -> column.title() + " would give the terminals, but " + other.title()
                                + " names other ones");
            case OFFSET ->
                Optional.of(column.title()
                                + " would correct the readings, but its values increase row by row, like addresses")
                        .filter(doubt -> countsUp(column.sample()));
            default -> Optional.empty();
        };
    }

    @Override
    public boolean cellsSuggest(ListRole role, Column column) {
        return role == ListRole.TERMINAL && column.mostCellsAre(this::isSpeltTerminal);
    }

    /** No heading outranks another, since "Terminal" is the input in one list and the screw beside it in the next. */
    private int terminalRank(Column column, String key, int byHeading) {
        if (byHeading > 0) {
            return column.mostCellsAre(cell -> WHOLE.matcher(cell).matches() || isSpeltTerminal(cell))
                    ? USUAL
                    : AGAINST_CELLS;
        }
        boolean mayBeTerminal = ADDRESS.matcher(key).matches()
                && column.allCellsAre(this::isSpeltTerminal)
                && column.neighbours().stream()
                        .noneMatch(other -> ListRole.TERMINAL.isHeading(other.heading())
                                && other.mostCellsAre(this::isSpeltTerminal));
        return mayBeTerminal ? USUAL : 0;
    }

    private static int nameRank(Column column, String key, int byHeading) {
        if (byHeading > 0) {
            return holdsTypesNotNames(column) ? 0 : byHeading;
        }
        return ListRole.TAG.isHeadedBy(key)
                ? SECOND_CHOICE
                : NAME_OR_DESCRIPTION.matcher(key).matches() ? VAGUE : 0;
    }

    /** A column that names the probe or the range says more than one that only has AI and DI. */
    private static int typeRank(Column column, String key, int byHeading) {
        int rank = byHeading;
        if (rank == 0) {
            boolean holdsTypes = ListRole.SIGNAL.isHeadedBy(key) && holdsTypesNotNames(column)
                    || ListRole.IO_TYPE.isHeadedBy(key) && column.mostCellsAre(ListedTypes::isType);
            rank = holdsTypes
                    ? BY_CELLS
                    : ListRole.RANGE.isHeadedBy(key) && holdsElectricalRanges(column) ? SECOND_CHOICE : 0;
        }
        if (rank == 0) {
            return 0;
        }
        if (column.allCellsAre(ListedTypes::isClass)) {
            return VAGUE;
        }
        return column.sample().stream().anyMatch(ListedTypes::isType) ? rank : Math.min(rank, AGAINST_CELLS);
    }

    /** A signal may well be named "temperature" or "alarm", so this needs another column that gives the names. */
    private static boolean holdsTypesNotNames(Column column) {
        List<Column> others = column.neighbours().stream()
                .filter(other -> other.index() != column.index())
                .toList();
        boolean namesBesideTypes = column.allCellsAre(PLAIN_NAME.asMatchPredicate())
                && others.stream()
                        .anyMatch(other ->
                                ListRole.TYPE.isHeading(other.heading()) && !other.allCellsAre(ListedTypes::isClass));
        return !namesBesideTypes
                && others.stream()
                        .anyMatch(other -> ListRole.SIGNAL.isHeading(other.heading())
                                        && !other.sample().isEmpty()
                                || NAME_OR_DESCRIPTION
                                        .matcher(Cells.key(other.heading()))
                                        .matches())
                && column.mostCellsAre(ListedTypes::isType);
    }

    private static boolean holdsElectricalRanges(Column column) {
        return column.allCellsAre(cell -> ELECTRICAL.matcher(cell).matches() && ListedTypes.isType(cell));
    }

    private boolean holdsSomethingElse(ListRole role, Column column, int byHeading) {
        return switch (role) {
            case ADDRESS ->
                column.allCellsAre(cell -> !WHOLE.matcher(cell).matches() && cell.matches(".*[%.:\\p{L}].*\\d"));
            case BOARD_TYPE ->
                byHeading < OWN_NAME
                        && column.allCellsAre(
                                cell -> types.stream().noneMatch(type -> NewBoard.names(cell, type.board())));
            case STATE -> column.allCellsAre(RowValues::isContact);
            case UNIT -> column.allCellsAre(PLANT_UNIT.asMatchPredicate());
            default -> false;
        };
    }

    private boolean namesFieldDevices(Column column) {
        if (namesKnownBoard(column) || isBesideBoardFacts(column)) {
            return false;
        }
        boolean sheetIsBoard =
                column.grid().sheet().filter(sheet -> isBoard(project, sheet)).isPresent();
        return boardIsNamed || sheetIsBoard || !repeats(column) && !terminalsRepeat(column);
    }

    /** New boards show in that each has several rows, and that their terminals come again. */
    private boolean namesBoards(Column column) {
        return namesKnownBoard(column)
                || isBesideBoardFacts(column)
                || repeats(column)
                        && (terminalsRepeat(column)
                                || project.blocks().isEmpty() && new HashSet<>(column.sample()).size() == 1);
    }

    private boolean namesKnownBoard(Column column) {
        return column.cells().distinct().anyMatch(cell -> isBoard(project, cell));
    }

    private boolean isBesideBoardFacts(Column column) {
        return column.neighbours().stream().anyMatch(other -> Stream.of(ListRole.BOARD_TYPE, ListRole.BUS)
                .anyMatch(role -> rank(role, other) > 0 && !other.sample().isEmpty()));
    }

    static boolean isBoard(Project project, String cell) {
        return project.block(cell)
                .or(() -> project.block(Cells.nearestName(cell)))
                .filter(Board.class::isInstance)
                .isPresent();
    }

    private static boolean terminalsRepeat(Column column) {
        return column.neighbours().stream()
                .anyMatch(other -> ListRole.TERMINAL.isHeading(other.heading())
                        && other.allCellsAre(cell -> !WHOLE.matcher(cell).matches())
                        && repeats(other));
    }

    /** An empty cell stands for the one above it. */
    private static boolean repeats(Column column) {
        return column.cells().filter(cell -> !cell.isEmpty()).distinct().count()
                < column.cells().count();
    }

    private static boolean countsUp(List<String> cells) {
        return cells.size() > 3
                && cells.stream().allMatch(cell -> cell.matches("\\d{1,6}"))
                && IntStream.range(1, cells.size())
                        .allMatch(index -> Integer.parseInt(cells.get(index)) > Integer.parseInt(cells.get(index - 1)));
    }

    /** Such as "DI1", which tells its kind; a bare number does not. */
    private boolean isSpeltTerminal(String cell) {
        return types.stream().anyMatch(type -> type.knowsWordOf(cell));
    }

    /** "3" agrees with "DI3". */
    private static boolean agree(Column first, Column second) {
        Iterator<String> others = second.cells().iterator();
        return first.cells().allMatch(cell -> Terminals.mayBeSame(cell, others.next()));
    }
}
