package org.boardwright.tables.iolist;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.boardwright.dsl.values.Choices;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.BlockSpec;
import org.boardwright.model.Blocks;
import org.boardwright.model.BoardType;
import org.boardwright.model.Configuration;
import org.boardwright.model.Names;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.device.BoardSpecs;
import org.boardwright.model.device.DescribedType;
import org.boardwright.model.elements.Address;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.Statement;
import org.boardwright.model.elements.Unit;
import org.boardwright.tables.BadRow;
import org.boardwright.tables.Cells;
import org.boardwright.tables.TableRow;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * A board that a list names and no file has yet.
 *
 * @param rows those that name it
 */
record NewBoard(String name, Terminals terminals, String bus, List<TableRow<ListRole>> rows) {
    /** @param known the terminals of each type that the project can use */
    static NewBoard of(String name, List<TableRow<ListRole>> rows, List<Terminals> known, ListedTypes types)
            throws BadRow {
        Optional<String> type = first(rows, ListRole.BOARD_TYPE).map(row -> row.text(ListRole.BOARD_TYPE));
        Optional<String> bus = first(rows, ListRole.BUS).map(row -> row.text(ListRole.BUS));
        return new NewBoard(
                name,
                likelyType(name, rows, type.isPresent() ? namedTypes(type.get(), known) : known, types),
                bus.isPresent() ? Cells.name(bus.get()) : name + "_bus",
                rows);
    }

    static Optional<TableRow<ListRole>> first(List<TableRow<ListRole>> rows, ListRole role) {
        return rows.stream().filter(row -> !row.text(role).isEmpty()).findFirst();
    }

    /** A device goes by its own name, and by the keyword that all devices share. */
    static boolean names(String cell, BoardType type) {
        return Cells.key(cell).equals(Cells.key(type.keyword())) || Names.same(cell, typeWord(type));
    }

    static String typeWord(BoardType type) {
        return type.device().orElse(type.keyword());
    }

    BoardType type() {
        return terminals.board();
    }

    /** What it states before it has signals. */
    Configuration settings(Optional<Integer> address) {
        Board board = (Board) EcoreUtil.create(type().modelClass());
        board.setName(name);
        BlockSpec spec = type().spec();
        address.flatMap(number -> spec.of(BoardsPackage.Literals.ADDRESS).map(each -> each.stating(number)))
                .ifPresent(board.getStatements()::add);
        if (isInFahrenheit()) {
            spec.statements().forEach(setting -> inFahrenheit(setting).ifPresent(board.getStatements()::add));
        }
        return Configuration.of(board);
    }

    /**
     * The board's block: its settings, then its signals in the order of their terminals.
     *
     * @param busName as its own block writes it
     */
    String text(String busName, Configuration settings, BoardEdits edits) {
        List<String> lines = new ArrayList<>();
        type().device().ifPresent(device -> lines.add(BoardSpecs.DEVICE.keyword() + " " + device));
        for (Statement setting : settings.statements()) {
            boolean madeUp =
                    setting instanceof Address && first(rows, ListRole.ADDRESS).isEmpty();
            lines.add(StatementWriter.text(type().specOf(setting), setting)
                    + (madeUp ? " // Not from the I/O list: check it." : ""));
        }
        Map<Terminal, String> signals = new TreeMap<>(terminals.order());
        for (BoardEdits.Edit edit : edits.edits().values()) {
            if (edit.statement() instanceof Signal signal) {
                signals.put(terminals.of(signal), edit.text());
            } else {
                lines.add(edit.text());
            }
        }
        lines.add("");
        lines.addAll(signals.values());
        return Blocks.text(type().keyword() + " " + name + " on " + busName, lines);
    }

    /** Empty unless this is the setting that chooses the board's unit of temperature. */
    private static Optional<Statement> inFahrenheit(StatementSpec setting) {
        return setting.values().stream()
                .limit(1)
                .flatMap(value -> value.choices().stream())
                .filter(choice -> choice.label().equals(Unit.FAHRENHEIT.getLiteral()))
                .findFirst()
                .map(choice -> setting.stating(SignalValues.literal(setting.value(), choice.word())));
    }

    private boolean isInFahrenheit() {
        List<Unit> units = rows.stream()
                .map(row -> row.text(ListRole.UNIT))
                .distinct()
                .flatMap(unit -> Choices.findUnit(unit).stream())
                .toList();
        return units.contains(Unit.FAHRENHEIT) && !units.contains(Unit.CELSIUS);
    }

    private static List<Terminals> namedTypes(String cell, List<Terminals> known) throws BadRow {
        List<Terminals> named =
                known.stream().filter(each -> names(cell, each.board())).toList();
        if (named.isEmpty()) {
            throw new BadRow(
                    names(cell, DescribedType.ANY)
                            ? "the project describes no device; add its description first, with 'boardwright device add'"
                            : Spelling.quote(cell) + " is not a type of board; write " + keywords(known));
        }
        return named;
    }

    /** The one type that has more of the rows' terminals and types than any other. */
    private static Terminals likelyType(
            String name, List<TableRow<ListRole>> rows, List<Terminals> known, ListedTypes types) throws BadRow {
        List<Terminals> best = known.stream()
                .collect(Collectors.groupingBy(
                        each -> rows.stream()
                                .mapToInt(row -> fit(row, each, types))
                                .sum(),
                        TreeMap::new,
                        Collectors.toList()))
                .lastEntry()
                .getValue();
        if (best.size() > 1) {
            throw new BadRow(
                    "no file has the board " + name + ", and its rows do not show its type; correct the name, or write "
                            + keywords(best) + " in a column 'board_type'");
        }
        return best.get(0);
    }

    /** A relay can hang on any output, but speaks more for a board that has relays. */
    private static int fit(TableRow<ListRole> row, Terminals terminals, ListedTypes types) {
        try {
            SignalType type = types.of(row);
            TerminalKind kind =
                    terminals.parse(row.text(ListRole.TERMINAL), type).kind();
            if (kind.isOfPoints()) {
                return 2;
            }
            Optional<String> word = kind.looseWordFor(type);
            if (word.isEmpty()) {
                return type.tellsKind() || type == SignalType.OFF ? 0 : 2;
            }
            return type == SignalType.RELAY && !word.get().equals(type.id()) ? 1 : 2;
        } catch (BadRow foreign) {
            return 0;
        }
    }

    private static String keywords(List<Terminals> types) {
        return Spelling.either(
                types.stream().map(each -> typeWord(each.board())).toList());
    }
}
