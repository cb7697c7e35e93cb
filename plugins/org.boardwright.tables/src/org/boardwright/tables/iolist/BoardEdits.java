package org.boardwright.tables.iolist;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.boardwright.dsl.edit.Part;
import org.boardwright.dsl.edit.StatementText;
import org.boardwright.model.BoardType;
import org.boardwright.model.Configuration;
import org.boardwright.model.Names;
import org.boardwright.model.StatementKey;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.Address;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.Dots;
import org.boardwright.model.elements.OutputLines;
import org.boardwright.model.elements.PbFunction;
import org.boardwright.model.elements.PbLine;
import org.boardwright.model.elements.PbLines;
import org.boardwright.model.elements.Pin;
import org.boardwright.model.elements.Point;
import org.boardwright.model.elements.Row;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.Statement;
import org.boardwright.model.elements.Thermostat;
import org.boardwright.model.elements.UserOutput;
import org.boardwright.model.ipi.IpiFacts;
import org.boardwright.model.ipi.IpiPoint;
import org.boardwright.tables.BadRow;
import org.boardwright.tables.Cells;
import org.boardwright.tables.TableRow;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** The statements that a list changes in one board. An inherited one is overridden, so no template ever changes. */
final class BoardEdits {
    /** The row is the one to blame if the statement turns out to be an error. */
    record Edit(StatementText statement, TableRow<ListRole> row) {}

    private record Renaming(String name, TableRow<ListRole> row) {}

    private final Board board;
    private final BoardType family;
    private final Configuration stated;
    private final Map<Place, Signal> signals = new HashMap<>();
    private final Map<Place, TableRow<ListRole>> listed = new HashMap<>();
    private final Map<String, Renaming> renamed = new HashMap<>();
    private final Map<StatementKey, Edit> edits = new LinkedHashMap<>();
    private final Set<StatementKey> newConditions = new HashSet<>();
    private final Map<Boolean, Set<Integer>> modules = new HashMap<>();

    BoardEdits(Board board) {
        this.board = board;
        family = Catalogue.typeOf(board);
        stated = Configuration.of(board);
        stated.all(Signal.class).forEach(signal -> signals.put(Place.of(family, signal), signal));
    }

    Board board() {
        return board;
    }

    Collection<Edit> edits() {
        return Collections.unmodifiableCollection(edits.values());
    }

    /** The statement that counts for this key before the import, whether the board's own or inherited. */
    Optional<StatementText> before(StatementKey key) {
        return stated.statements().stream()
                .filter(statement -> StatementKey.of(statement).equals(key))
                .findFirst()
                .map(StatementText::of);
    }

    void take(TableRow<ListRole> row, Consumer<String> notes) throws BadRow {
        checkIdentity(row);
        SignalType type = SignalType.parse(row.text(ListRole.TYPE));
        Place place = Place.parse(family, row.text(ListRole.TERMINAL), type);
        TableRow<ListRole> other = listed.putIfAbsent(place, row);
        if (other != null) {
            throw new BadRow(
                    place + " of " + board.getName() + " is also in " + other.place() + "; remove one of the two rows");
        }
        Optional<Signal> present = Optional.ofNullable(signals.get(place));
        if (present.isEmpty() && isSpare(row, place, type)) {
            return;
        }
        RowValues values = new RowValues(row);
        Signal wanted = RowSignal.wanted(values, stated, place, type, present);
        Optional<StatementText> statement = SignalParts.statement(place, wanted, present);
        if (statement.isPresent()) {
            put(statement.get(), row);
            present.ifPresent(signal -> noteReferences(signal, wanted, row));
        }
        enable(wanted, place, type, row);
        noteUnread(values, wanted, place, row, notes);
    }

    /** Whether the row only says that its terminal is free. */
    private static boolean isSpare(TableRow<ListRole> row, Place terminal, SignalType type) {
        boolean unnamed = SignalType.meansNothing(row.text(ListRole.SIGNAL));
        return type == SignalType.OFF
                ? unnamed || !terminal.kind().takes(type)
                : type == SignalType.UNSTATED && unnamed;
    }

    /** Keeps this board's thermostat lines, alarms and panel rows on the signals that the list renames. */
    void followRenamings(Map<Board, BoardEdits> all) {
        for (Statement statement : stated.statements()) {
            if (statement instanceof Thermostat line) {
                follow(line, renaming(line.getChannelName()), Part.FOLLOWS, "", "");
            } else if (statement instanceof Pin pin
                    && pin.getAlarm() != null
                    && !newConditions.contains(StatementKey.of(pin))) {
                follow(
                        pin,
                        renaming(pin.getAlarm().getSource()),
                        Part.WHEN,
                        "",
                        " " + pin.getAlarm().getLevel().getLiteral());
            } else if (statement instanceof Row row && row.getBoard() != null) {
                follow(
                        row,
                        Optional.ofNullable(all.get(row.getBoard()))
                                .flatMap(source -> source.renaming(row.getSignal())),
                        Part.SHOWS,
                        row.getBoard().getName() + ".",
                        "");
            }
        }
    }

    private Optional<Renaming> renaming(@Nullable String name) {
        return Optional.ofNullable(name == null ? null : renamed.get(Names.fold(name)));
    }

    private void follow(Statement statement, Optional<Renaming> renaming, Part part, String before, String after) {
        renaming.ifPresent(to -> {
            Edit edit = edits.getOrDefault(StatementKey.of(statement), new Edit(StatementText.of(statement), to.row()));
            put(edit.statement().with(part, before + to.name() + after), edit.row());
        });
    }

    private void noteReferences(Signal present, Signal wanted, TableRow<ListRole> row) {
        if (!present.getName().equals(wanted.getName())) {
            renamed.put(Names.fold(present.getName()), new Renaming(wanted.getName(), row));
        }
        if (present instanceof Pin was
                && wanted instanceof Pin pin
                && !EcoreUtil.equals(was.getAlarm(), pin.getAlarm())) {
            newConditions.add(StatementKey.of(pin));
        }
    }

    /** A list wires signals; moving a board is done in its file, where the whole bus can be seen. */
    private void checkIdentity(TableRow<ListRole> row) throws BadRow {
        String bus = row.text(ListRole.BUS);
        int address = stated.find(Address.class).map(Address::getValue).orElse(0);
        if (NewBoards.statedType(row).orElse(family) != family) {
            throw mismatch("is of the type " + family.keyword());
        }
        if (!bus.isEmpty()
                && !bus.equals(board.getBus().getName())
                && !Names.same(Cells.name(bus), board.getBus().getName())) {
            throw mismatch("is on the bus " + board.getBus().getName());
        }
        if (family.addresses().isPresent() && row.whole(ListRole.ADDRESS).orElse(address) != address) {
            throw mismatch("has the address " + address);
        }
    }

    private BadRow mismatch(String fact) {
        return new BadRow(board.getName() + " " + fact
                + ", and this row says otherwise; correct the row, or change the board in its file");
    }

    /** Adds what a terminal needs before it can be used, where the file says nothing to the contrary. */
    private void enable(Signal signal, Place place, SignalType type, TableRow<ListRole> row) throws BadRow {
        if (signal instanceof Point) {
            addModule(IpiPoint.parse(place.toString()).orElseThrow(), row);
        } else if (signal instanceof UserOutput
                && stated.find(OutputLines.class).isEmpty()) {
            put(StatementText.parse("output_lines user"), row);
        } else if (place.kind() == TerminalKind.OPTO && stated.find(Dots.class).isEmpty()) {
            put(StatementText.parse("dots fixed"), row);
        } else if (signal instanceof PbLine && type != SignalType.UNSTATED) {
            enablePbLines(signal, type, row);
        }
    }

    private void addModule(IpiPoint point, TableRow<ListRole> row) {
        Set<Integer> fitted =
                modules.computeIfAbsent(point.output(), output -> new TreeSet<>(IpiFacts.modules(stated, output)));
        if (point.module() != IpiPoint.BASE_UNIT && fitted.add(point.module())) {
            String numbers = fitted.stream().map(String::valueOf).collect(Collectors.joining(" "));
            put(StatementText.parse((point.output() ? "output" : "input") + "_modules " + numbers), row);
        }
    }

    private void enablePbLines(Signal line, SignalType type, TableRow<ListRole> row) throws BadRow {
        StatementText function = StatementText.parse(
                "pb_lines " + (type == SignalType.INPUT ? PbFunction.INPUTS : PbFunction.OUTPUTS).getLiteral());
        boolean agrees = stated.find(PbLines.class).isPresent()
                ? type.id().equals(SignalCells.of(line, stated, '.').get(ListRole.TYPE))
                : edits.computeIfAbsent(function.key(), key -> new Edit(function, row))
                        .statement()
                        .equals(function);
        if (!agrees) {
            throw new BadRow("the eight PB lines of " + board.getName()
                    + " share one function, and this row asks for another; correct the row, or 'pb_lines' in the file");
        }
    }

    private void noteUnread(
            RowValues values, Signal signal, Place place, TableRow<ListRole> row, Consumer<String> notes) {
        boolean unitAgrees = Cells.sameUnit(row.text(ListRole.UNIT), SignalCells.ownUnit(signal, stated));
        List<String> columns = values.unread().stream()
                .filter(column -> column != ListRole.UNIT || !unitAgrees)
                .map(column -> "'" + column.id() + "'")
                .toList();
        if (!columns.isEmpty()) {
            notes.accept(row.place() + ": " + String.join(", ", columns) + " cannot be set for " + place + " of "
                    + board.getName() + ", and " + (columns.size() == 1 ? "is" : "are") + " not imported");
        }
    }

    private void put(StatementText statement, TableRow<ListRole> row) {
        edits.put(statement.key(), new Edit(statement, row));
    }
}
