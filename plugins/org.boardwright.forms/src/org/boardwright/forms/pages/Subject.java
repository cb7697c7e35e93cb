package org.boardwright.forms.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.boardwright.dsl.edit.Part;
import org.boardwright.dsl.project.Project;
import org.boardwright.forms.content.Cell;
import org.boardwright.forms.content.Change;
import org.boardwright.forms.content.Refusal;
import org.boardwright.forms.content.Remark;
import org.boardwright.forms.content.Row;
import org.boardwright.forms.content.Topic;
import org.boardwright.model.Configuration;
import org.boardwright.model.elements.Block;

/** The block that a page is made for, and the means to describe its fields and tables. */
public final class Subject {
    private final Project project;
    private final Configuration stated;
    private final Slots slots;
    private final Findings findings;
    private final Cells cells;
    private final KeyedRows rows;

    /** @param refusals by the ids of their cells */
    public Subject(Project project, Block block, Map<String, Refusal> refusals) {
        findings = new Findings(project, block);
        this.project = project;
        stated = Configuration.of(block);
        slots = new Slots(stated);
        cells = new Cells(project, slots, findings, refusals);
        rows = new KeyedRows(this, findings);
    }

    /** The project's blocks, without those whose name a syntax error has swallowed. */
    public Stream<Block> blocks() {
        return project.blocks().stream().filter(block -> block.getName() != null);
    }

    Project project() {
        return project;
    }

    public Block block() {
        return stated.block();
    }

    public Configuration stated() {
        return stated;
    }

    Slots slots() {
        return slots;
    }

    /** The problems that no cell has taken. Ask once all cells are made. */
    public List<Remark> otherRemarks() {
        return findings.rest();
    }

    public KeyedRows rows() {
        return rows;
    }

    Cells cells() {
        return cells;
    }

    public static Property property(String label, String help, Input input) {
        return new Property(label, help, 1, input);
    }

    public static Topic topic(String title, String help, List<List<Cell>> fields) {
        return new Topic.Fields(
                title, help, fields.stream().flatMap(List::stream).toList());
    }

    /** The first column shows each row's place and moves it to a free one; the last names its template. */
    Topic grid(
            String title,
            String help,
            String place,
            List<Slot> rows,
            List<Property> columns,
            UnaryOperator<Change> followUp) {
        List<Option> free = rows.stream()
                .filter(row -> !row.isFilled())
                .map(row -> Option.plain(row.place()))
                .toList();

        List<Property> all = new ArrayList<>();
        all.add(new Property(
                place,
                "A row that is filled in here can be moved to a free place.",
                place.length() + 3,
                row -> placeInput(row, free)));
        all.addAll(columns);
        templateColumn().ifPresent(all::add);
        return grid(title, help, all, rows.stream().map(row -> cells.of(row, all, true).stream()
                .map(cell -> cell.followedBy(followUp))
                .toList()));
    }

    Optional<Property> templateColumn() {
        return Configuration.lineage(block()).size() < 2
                ? Optional.empty()
                : Optional.of(Property.shown(
                        "Template",
                        "A change to an inherited row overrides the whole row.",
                        13,
                        row -> row.origin().overrides()
                                ? "overridden"
                                : row.origin().template()));
    }

    /** Further parts of statements that have a table. Make it before that one, which takes the problems that are left. */
    public Topic moreColumns(String title, String help, List<Slot> rows, Property... columns) {
        return grid(title, help, List.of(columns), rows.stream().map(row -> cells.of(row, List.of(columns), false)));
    }

    private static Topic grid(String title, String help, List<Property> columns, Stream<List<Cell>> rows) {
        return KeyedRows.grid(title, help, columns, rows.map(Row::of).toList());
    }

    private static Input placeInput(Slot row, List<Option> free) {
        if (!row.isOwn() || free.isEmpty()) {
            return Input.shown(row.place());
        }
        return Input.choice(
                Stream.of(Part.NUMBER, Part.PIN, Part.POINT)
                        .filter(row::has)
                        .findFirst()
                        .orElseThrow(),
                free);
    }
}
