package org.boardwright.forms.pages;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.boardwright.dsl.syntax.Nodes;
import org.boardwright.forms.content.Cell;
import org.boardwright.forms.content.Row;
import org.boardwright.forms.content.Topic;
import org.boardwright.model.Configuration;
import org.boardwright.model.StatementKey;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.ValueSpec;
import org.boardwright.model.elements.Statement;

/** Makes the rows and fields of statements that a block can have thousands of, one for each key. */
public final class KeyedRows {
    /** The rows with problems that are made at once, to mark their tabs. Others show theirs when they come into sight. */
    private static final int MOST_MARKING = 40;

    private final Subject subject;
    private final Findings findings;
    private int marking;

    KeyedRows(Subject subject, Findings findings) {
        this.subject = subject;
        this.findings = findings;
    }

    public Configuration stated() {
        return subject.stated();
    }

    /** The statement in force, the block's own or a template's. */
    public Optional<Statement> statement(StatementKey key) {
        return subject.slots().inForce(key);
    }

    /** @param blank what a first entry starts from */
    public Slot slot(String blank) {
        return subject.slots().of(blank);
    }

    /** A name that none of the board's signals has. */
    public String freeSignalName(String wanted) {
        return subject.slots().freeName(wanted);
    }

    /**
     * @param blank what a first entry starts from
     * @param words what a filter searches, besides the statement
     */
    public Row row(StatementKey key, Supplier<String> blank, Supplier<String> words, Supplier<List<Property>> columns) {
        Optional<Statement> statement = statement(key);
        String id = Cells.idOf(key.kind(), key.place());
        boolean troubled = statement.filter(findings::leaveToRow).isPresent();
        return new Row(
                id,
                () -> (words.get() + " "
                                + statement.map(Nodes::of).map(Nodes::text).orElse(""))
                        .strip(),
                statement.filter(own -> !subject.stated().inherits(own)).map(Cells::spanOf),
                troubled && marking++ < MOST_MARKING || subject.cells().hasRefusal(id),
                () -> subject.cells()
                        .of(
                                statement.map(subject.slots()::of).orElseGet(() -> slot(blank.get())),
                                columns.get(),
                                true));
    }

    /** The only value of a statement, under a label of its own. */
    public Cell field(Slot slot, Property value, String label) {
        return subject.cells().field(slot, value, label);
    }

    /** The column that follows from a value's spec. */
    public Property column(StatementSpec spec, ValueSpec value) {
        return new Property(
                value.title(),
                value.help(),
                SpecInputs.weight(value),
                slot -> SpecInputs.of(spec, value, slot, subject.stated()));
    }

    /** These columns, and the one that names a row's template if the block has one. */
    public List<Property> withTemplate(List<Property> columns) {
        return Stream.concat(columns.stream(), subject.templateColumn().stream())
                .toList();
    }

    public static Topic grid(String title, String help, List<Property> columns, List<Row> rows) {
        return new Topic.Grid(
                title,
                help,
                columns.stream()
                        .map(column -> new Topic.Column(column.label(), column.weight()))
                        .toList(),
                rows);
    }
}
