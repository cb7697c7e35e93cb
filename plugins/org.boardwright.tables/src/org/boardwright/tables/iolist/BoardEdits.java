package org.boardwright.tables.iolist;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.boardwright.dsl.edit.Part;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.BoardType;
import org.boardwright.model.Configuration;
import org.boardwright.model.Names;
import org.boardwright.model.StatementKey;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.ValueSpec;
import org.boardwright.model.elements.Address;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.Statement;
import org.boardwright.tables.BadRow;
import org.boardwright.tables.Cells;
import org.boardwright.tables.RowErrors;
import org.boardwright.tables.TableRow;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The statements that a list changes in one board. An inherited one is overridden, so no template ever changes. */
final class BoardEdits {
    /**
     * @param statement in no model
     * @param row the one to blame if the statement turns out to be an error
     */
    record Edit(Statement statement, String text, TableRow<ListRole> row) {}

    private record Renaming(String name, TableRow<ListRole> row) {}

    private final Terminals terminals;
    private final BoardType type;
    private final String bus;
    private final Map<StatementKey, Statement> before = new LinkedHashMap<>();
    private final Map<Terminal, TableRow<ListRole>> listed = new HashMap<>();
    private final Map<String, Renaming> renamed = new HashMap<>();
    private final Map<StatementKey, Edit> edits = new LinkedHashMap<>();
    /** With what the listed signals need. */
    private Configuration stated;

    BoardEdits(Terminals terminals, Configuration board, String bus) {
        this.terminals = terminals;
        this.bus = bus;
        type = terminals.board();
        stated = board;
        board.statements().forEach(statement -> before.put(StatementKey.of(statement), statement));
    }

    String name() {
        return stated.block().getName();
    }

    Map<StatementKey, Edit> edits() {
        return Collections.unmodifiableMap(edits);
    }

    /** The statement that counts for this key before the import, whether the board's own or inherited. */
    Optional<Statement> before(StatementKey key) {
        return Optional.ofNullable(before.get(key));
    }

    void take(List<TableRow<ListRole>> rows, ListedTypes types, RowErrors errors, Consumer<String> notes) {
        List<ListedSignal> signals = new ArrayList<>();
        for (TableRow<ListRole> row : rows) {
            try {
                checkIdentity(row);
                read(row, types.of(row), notes).ifPresent(signals::add);
            } catch (BadRow bad) {
                errors.add(row, bad.reason());
            }
        }
        ListedNames names = new ListedNames(name());
        stated.all(Signal.class).stream()
                .filter(signal -> !listed.containsKey(terminals.of(signal)))
                .forEach(signal -> names.keep(signal, terminals.of(signal)));
        names.settle(signals, errors, notes);
        for (ListedSignal each : signals) {
            String name = each.signal().getName();
            put(each.signal(), each.row());
            each.present()
                    .map(Signal::getName)
                    .filter(old -> !old.equals(name))
                    .ifPresent(old -> renamed.put(Names.fold(old), new Renaming(name, each.row())));
        }
    }

    /** Empty for a row that only says that its terminal is free. */
    private Optional<ListedSignal> read(TableRow<ListRole> listedRow, SignalType listedType, Consumer<String> notes)
            throws BadRow {
        Terminal terminal = terminals.parse(listedRow.text(ListRole.TERMINAL), listedType);
        Optional<Signal> present = before(terminal.key()).map(Signal.class::cast);
        TableRow<ListRole> row =
                present.isEmpty() && listedRow.text(ListRole.SIGNAL).isEmpty()
                        ? listedRow.with(ListRole.SIGNAL, listedRow.text(ListRole.TAG))
                        : listedRow;
        TableRow<ListRole> other = listed.putIfAbsent(terminal, row);
        if (other != null) {
            throw new BadRow(
                    terminal + " of " + name() + " is also in " + other.place() + "; remove one of the two rows");
        }
        if (present.isEmpty() && isSpare(row, terminal, listedType)) {
            return Optional.empty();
        }
        RowValues values = new RowValues(row);
        RowSignal wanted =
                new RowSignal(values, type, stated, terminal, terminal.kind().meaningOf(listedType), present);
        Signal signal = wanted.signal();
        Optional<Statement> needed = type.neededBy(signal, wanted.isOutput(), stated);
        stated = needed.map(stated::with).orElse(stated);
        wanted.fill(stated);
        needed.ifPresent(statement -> put(statement, row));
        String typeCell = row.text(ListRole.TYPE);
        if (terminal.kind().isOfPoints() && ListedTypes.isType(typeCell) && !ListedTypes.isClass(typeCell)) {
            notes.accept(row.place() + ": the type " + Spelling.quote(typeCell) + " is not imported; if " + name()
                    + " has a setting for it, 'set' that in its file");
        }
        noteUnread(values, signal, terminal, row, notes);
        return Optional.of(new ListedSignal(row, terminal, signal, present));
    }

    /**
     * Keeps the statements that name a signal, such as thermostat lines and alarms, on the signals that the list renames.
     *
     * @param all by the boards' names
     */
    void followRenamings(Map<String, BoardEdits> all) {
        before.forEach((key, old) -> {
            BoardEdits source = this;
            for (ValueSpec value : type.specOf(old).values()) {
                Object named = value.statedIn(old).orElse(null);
                if (named instanceof Board board) {
                    source = all.getOrDefault(board.getName(), this);
                } else if (value.kind() == ValueSpec.Kind.SIGNAL && named instanceof String signal) {
                    Optional.ofNullable(source.renamed.get(Names.fold(signal))).ifPresent(to -> follow(old, value, to));
                }
            }
        });
    }

    /** A row that gives the reference itself has the last word. */
    private void follow(Statement old, ValueSpec reference, Renaming to) {
        Optional<Edit> edit = Optional.ofNullable(edits.get(StatementKey.of(old)));
        Statement statement = edit.map(Edit::statement).orElseGet(() -> EcoreUtil.copy(old));
        StatementSpec spec = type.specOf(old);
        Part part = Part.of(reference);
        if (Objects.equals(
                StatementWriter.parts(spec, old).get(part),
                StatementWriter.parts(spec, statement).get(part))) {
            SignalValues.set(reference, statement, to.name());
            put(statement, edit.map(Edit::row).orElse(to.row()));
        }
    }

    private static boolean isSpare(TableRow<ListRole> row, Terminal terminal, SignalType type) {
        boolean unnamed = SignalType.meansNothing(row.text(ListRole.SIGNAL));
        // Plants list a free terminal with its class, as "SPARE, DI". An export's "spare, input" is a signal.
        String cells = row.text(ListRole.IO_TYPE) + row.text(ListRole.TYPE);
        if (unnamed && ListedTypes.isClass(cells) && !cells.equals(type.id())) {
            return true;
        }
        return type == SignalType.OFF
                ? unnamed || terminal.kind().wordFor(type).isEmpty()
                : type == SignalType.UNSTATED && unnamed;
    }

    /** A list wires signals; moving a board is done in its file, where the whole bus can be seen. */
    private void checkIdentity(TableRow<ListRole> row) throws BadRow {
        String boardType = row.text(ListRole.BOARD_TYPE);
        String listedBus = row.text(ListRole.BUS);
        int address = stated.find(Address.class).map(Address::getValue).orElse(0);
        if (!boardType.isEmpty() && !NewBoard.names(boardType, type)) {
            throw mismatch("is of the type " + NewBoard.typeWord(type));
        }
        if (!listedBus.isEmpty() && !listedBus.equals(bus) && !Names.same(Cells.name(listedBus), bus)) {
            throw mismatch("is on the bus " + bus);
        }
        if (type.addresses().isPresent() && row.whole(ListRole.ADDRESS).orElse(address) != address) {
            throw mismatch("has the address " + address);
        }
    }

    private BadRow mismatch(String fact) {
        return new BadRow(name() + " " + fact
                + ", and this row says otherwise; correct the row, or change the board in its file");
    }

    private void noteUnread(
            RowValues values, Signal signal, Terminal terminal, TableRow<ListRole> row, Consumer<String> notes) {
        List<String> columns = values.unread().stream()
                .filter(role -> role != ListRole.UNIT || !Cells.sameUnit(row.text(role), type.unitOf(signal, stated)))
                .map(role -> "'" + role.id() + "'")
                .toList();
        if (!columns.isEmpty()) {
            notes.accept(row.place() + ": " + String.join(", ", columns) + " cannot be set for " + terminal + " of "
                    + name() + ", and " + (columns.size() == 1 ? "is" : "are") + " not imported");
        }
    }

    private void put(Statement statement, TableRow<ListRole> row) {
        StatementKey key = StatementKey.of(statement);
        StatementWriter.change(type.specOf(statement), statement, before(key))
                .ifPresent(text -> edits.put(key, new Edit(statement, text, row)));
    }
}
