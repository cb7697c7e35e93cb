package org.boardwright.tables.iolist;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.boardwright.dsl.edit.Wiring;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.Blocks;
import org.boardwright.model.BoardType;
import org.boardwright.model.Configuration;
import org.boardwright.model.Literals;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Bus;
import org.boardwright.model.elements.LineType;
import org.boardwright.tables.BadRow;
import org.boardwright.tables.TableRow;

/** The new boards of one bus, and the bus itself if that is new too. */
final class BusAdditions {
    /** No system has a port of this name, so nothing can be downloaded before somebody names the real one. */
    private static final String NO_PORT = "set-the-port-of-";

    private record Added(NewBoard board, Configuration settings, BoardEdits edits) {}

    private final String name;
    private final Path file;
    private final Optional<String> newBus;
    private final List<Added> added = new ArrayList<>();

    /**
     * @param boards which all name this bus
     * @param newFile for a bus that is new
     */
    BusAdditions(List<NewBoard> boards, Project project, Path newFile, Consumer<String> notes) throws BadRow {
        Optional<Block> bus = project.block(boards.get(0).bus());
        name = bus.map(Block::getName).orElse(boards.get(0).bus());
        if (bus.isPresent() && !(bus.get() instanceof Bus)) {
            throw new BadRow(
                    Spelling.quote(name) + " is a board or a template, not a bus; choose another name for the bus");
        }
        file = bus.map(block -> project.fileOf(block).path()).orElse(newFile);
        List<TableRow<ListRole>> rows =
                boards.stream().flatMap(board -> board.rows().stream()).toList();
        Optional<String> port = NewBoard.first(rows, ListRole.PORT).map(row -> row.text(ListRole.PORT));
        newBus = bus.isEmpty() ? Optional.of(busText(port, boards, rows)) : Optional.empty();
        if (bus.isEmpty()) {
            notes.accept("the bus " + name + " is new: " + (port.isEmpty() ? "set its port, and " : "")
                    + "check its line and speed in " + file.getFileName());
        }
        Set<Integer> taken = new HashSet<>();
        for (TableRow<ListRole> row : rows) {
            row.whole(ListRole.ADDRESS).ifPresent(taken::add);
        }
        for (NewBoard board : boards) {
            Configuration settings = board.settings(address(board, taken, bus.isEmpty() && port.isEmpty(), notes));
            added.add(new Added(board, settings, new BoardEdits(board.terminals(), settings, name)));
        }
    }

    boolean isNewBus() {
        return newBus.isPresent();
    }

    Path file() {
        return file;
    }

    List<BoardEdits> edits() {
        return added.stream().map(Added::edits).toList();
    }

    /** With the signals that the edits have by now. */
    List<String> blocks() {
        return Stream.concat(newBus.stream(), added.stream().map(each -> each.board()
                        .text(name, each.settings(), each.edits())))
                .toList();
    }

    private String busText(Optional<String> port, List<NewBoard> boards, List<TableRow<ListRole>> rows) throws BadRow {
        BoardType type = boards.get(0).type();
        Optional<TableRow<ListRole>> withBaud = NewBoard.first(rows, ListRole.BAUD);
        int baud = withBaud.isPresent() ? withBaud.get().whole(ListRole.BAUD).orElseThrow() : type.usualBaud();
        boolean multiDrop = boards.size() > 1 && type.lines().contains(LineType.RS485);
        return Blocks.text(
                "bus " + name,
                List.of(
                        "port " + Literals.quoted(port.orElse(NO_PORT + name)),
                        "line " + (multiDrop ? LineType.RS485 : type.lines().get(0)).getLiteral(),
                        "baud " + baud));
    }

    /** An address is made up only on a bus that cannot be reached yet; elsewhere it could be another board's. */
    private Optional<Integer> address(NewBoard board, Set<Integer> taken, boolean unreachable, Consumer<String> notes)
            throws BadRow {
        Optional<TableRow<ListRole>> row = NewBoard.first(board.rows(), ListRole.ADDRESS);
        if (board.type().addresses().isEmpty()) {
            return Optional.empty();
        }
        if (row.isPresent()) {
            return row.get().whole(ListRole.ADDRESS);
        }
        Optional<Integer> free = Wiring.nextAddress(board.type(), taken);
        if (!unreachable || free.isEmpty()) {
            throw new BadRow("the new board " + board.name() + " has no address; give it one in the column 'address'");
        }
        taken.add(free.get());
        notes.accept("the list gives " + board.name() + " no address: check the one in " + file.getFileName());
        return free;
    }
}
