package org.boardwright.tables.iolist;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.boardwright.dsl.edit.Draft;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.values.Choices;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.Blocks;
import org.boardwright.model.BoardType;
import org.boardwright.model.Literals;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Bus;
import org.boardwright.model.elements.LineType;
import org.boardwright.model.elements.Unit;
import org.boardwright.model.ipc52.Ipc52Type;
import org.boardwright.tables.BadRow;
import org.boardwright.tables.Cells;
import org.boardwright.tables.TableRow;

/** Declares the boards and buses that a list names and no file has yet, still without signals. */
final class NewBoards {
    /** No system has a port of this name, so nothing can be downloaded before somebody names the real one. */
    private static final String NO_PORT = "set-the-port-of-";

    private final Project project;
    private final Drafts drafts;
    private final Path file;
    private final Consumer<String> notes;

    /** The rows are those that name this board. */
    record Wanted(String name, BoardType family, String bus, List<TableRow<ListRole>> rows) {
        static Wanted of(String name, List<TableRow<ListRole>> rows) throws BadRow {
            Optional<TableRow<ListRole>> withBus = first(rows, ListRole.BUS);
            Optional<TableRow<ListRole>> withType = first(rows, ListRole.BOARD_TYPE);
            BoardType family = withType.isPresent()
                    ? NewBoards.statedType(withType.get()).orElseThrow()
                    : likelyFamily(name, rows);
            return new Wanted(
                    name,
                    family,
                    withBus.isPresent() ? Cells.name(withBus.get().text(ListRole.BUS)) : name + "_bus",
                    rows);
        }
    }

    /** @param file for the buses that are new */
    NewBoards(Project project, Drafts drafts, Path file, Consumer<String> notes) {
        this.project = project;
        this.drafts = drafts;
        this.file = file;
        this.notes = notes;
    }

    /** The boards must name one bus. */
    void declare(List<Wanted> boards) throws BadRow {
        String name = boards.get(0).bus();
        List<TableRow<ListRole>> rows =
                boards.stream().flatMap(board -> board.rows().stream()).toList();
        Optional<Block> bus = project.block(name);
        if (bus.isPresent() && !(bus.get() instanceof Bus)) {
            throw new BadRow(
                    Spelling.quote(name) + " is a board or a template, not a bus; choose another name for the bus");
        }
        Optional<String> port = first(rows, ListRole.PORT).map(row -> row.text(ListRole.PORT));
        Draft draft = drafts.of(bus.map(block -> project.fileOf(block).path()).orElse(file));
        if (bus.isEmpty()) {
            draft.add(busText(name, port, boards, rows));
        }
        Set<Integer> taken = new HashSet<>();
        for (TableRow<ListRole> row : rows) {
            row.whole(ListRole.ADDRESS).ifPresent(taken::add);
        }
        for (Wanted board : boards) {
            List<String> lines = new ArrayList<>();
            if (board.family().addresses().isPresent()) {
                lines.add(address(board, taken, bus.isEmpty() && port.isEmpty()));
            }
            if (board.family() == Ipc52Type.TYPE && isInFahrenheit(board.rows())) {
                lines.add("unit fahrenheit");
            }
            draft.add(Blocks.text(
                    board.family().keyword() + " " + board.name() + " on "
                            + bus.map(Block::getName).orElse(name),
                    lines));
        }
    }

    private String busText(String name, Optional<String> port, List<Wanted> boards, List<TableRow<ListRole>> rows)
            throws BadRow {
        BoardType family = boards.get(0).family();
        Optional<TableRow<ListRole>> withBaud = first(rows, ListRole.BAUD);
        int baud = withBaud.isPresent() ? withBaud.get().whole(ListRole.BAUD).orElseThrow() : family.usualBaud();
        boolean multiDrop = boards.size() > 1 && family.lines().contains(LineType.RS485);
        notes.accept("the bus " + name + " is new: " + (port.isEmpty() ? "set its port, and " : "")
                + "check its line and speed in " + file.getFileName());
        return Blocks.text(
                "bus " + name,
                List.of(
                        "port " + Literals.quoted(port.orElse(NO_PORT + name)),
                        "line " + (multiDrop ? LineType.RS485 : family.lines().get(0)).getLiteral(),
                        "baud " + baud));
    }

    /** An address is made up only on a bus that cannot be reached yet; elsewhere it could be another board's. */
    private String address(Wanted board, Set<Integer> taken, boolean unreachable) throws BadRow {
        Optional<TableRow<ListRole>> row = first(board.rows(), ListRole.ADDRESS);
        if (row.isPresent()) {
            return "address " + row.get().whole(ListRole.ADDRESS).orElseThrow();
        }
        OptionalInt free = board.family()
                .addresses()
                .orElseThrow()
                .wholeNumbers()
                .filter(address -> address > 0 && !taken.contains(address))
                .findFirst();
        if (!unreachable || free.isEmpty()) {
            throw new BadRow("the new board " + board.name() + " has no address; give it one in the column 'address'");
        }
        taken.add(free.getAsInt());
        notes.accept("the list gives " + board.name() + " no address: check the one in " + file.getFileName());
        return "address " + free.getAsInt() + " // Not from the I/O list: check it.";
    }

    static Optional<BoardType> statedType(TableRow<ListRole> row) throws BadRow {
        String text = row.text(ListRole.BOARD_TYPE);
        Optional<BoardType> family = Catalogue.BUILT_IN.byKeyword(Cells.key(text));
        if (family.isEmpty() && !text.isEmpty()) {
            throw new BadRow(Spelling.quote(text) + " is not a type of board; write "
                    + Spelling.either(Catalogue.BUILT_IN.types().stream()
                            .map(BoardType::keyword)
                            .toList()));
        }
        return family;
    }

    private static boolean isInFahrenheit(List<TableRow<ListRole>> rows) {
        List<Unit> units = rows.stream()
                .flatMap(row -> Choices.findUnit(row.text(ListRole.UNIT)).stream())
                .toList();
        return units.contains(Unit.FAHRENHEIT) && !units.contains(Unit.CELSIUS);
    }

    /** The one family that has more of the rows' terminals and types than any other. */
    private static BoardType likelyFamily(String name, List<TableRow<ListRole>> rows) throws BadRow {
        Map.Entry<Long, List<BoardType>> best = Catalogue.BUILT_IN.types().stream()
                .collect(Collectors.groupingBy(
                        family -> rows.stream().filter(row -> fits(row, family)).count(),
                        TreeMap::new,
                        Collectors.toList()))
                .lastEntry();
        if (best.getValue().size() > 1) {
            throw new BadRow("no file has the board " + name
                    + ", and its rows do not tell its type; correct the name, or write "
                    + Spelling.either(
                            best.getValue().stream().map(BoardType::keyword).toList()) + " in a column 'board_type'");
        }
        return best.getValue().get(0);
    }

    private static boolean fits(TableRow<ListRole> row, BoardType family) {
        try {
            SignalType type = SignalType.parse(row.text(ListRole.TYPE));
            return Place.parse(family, row.text(ListRole.TERMINAL), type).kind().fits(type)
                    || type == SignalType.UNSTATED;
        } catch (BadRow foreign) {
            return false;
        }
    }

    private static Optional<TableRow<ListRole>> first(List<TableRow<ListRole>> rows, ListRole column) {
        return rows.stream().filter(row -> !row.text(column).isEmpty()).findFirst();
    }
}
