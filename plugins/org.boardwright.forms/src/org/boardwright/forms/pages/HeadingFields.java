package org.boardwright.forms.pages;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.boardwright.dsl.edit.Heading;
import org.boardwright.dsl.syntax.Nodes;
import org.boardwright.forms.content.Cell;
import org.boardwright.forms.content.Change;
import org.boardwright.forms.content.Topic;
import org.boardwright.model.Configuration;
import org.boardwright.model.PlantName;
import org.boardwright.model.SignalSpecs;
import org.boardwright.model.ValueSpec;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.Bus;

/** The fields for what stands before a block's brace, and for a board's address. */
public final class HeadingFields {
    private static final String NONE = "(none)";

    private HeadingFields() {}

    static List<Cell> name(Subject subject) {
        Block block = subject.block();
        String old = block.getName();
        int offset = Nodes.of(block, BoardsPackage.Literals.BLOCK__NAME).getOffset();
        return List.of(subject.cells()
                .ofHeading(
                        "Name",
                        "If you change the name, it is changed in every file.",
                        new Cell.Control(Cell.Style.TEXT, List.of(), "", true),
                        old,
                        BoardsPackage.Literals.BLOCK__NAME,
                        typed -> Typing.name(typed).equals(old)
                                ? Change.NONE
                                : new Change.Rename(offset, Typing.name(typed))));
    }

    public static Topic ofDevice(Subject device) {
        Heading heading = Heading.of(device.block());
        Cell description = device.cells()
                .ofHeading(
                        "Description",
                        "What the device is, in a few words.",
                        new Cell.Control(Cell.Style.TEXT, List.of(), "", true),
                        Objects.requireNonNullElse(device.block().getDescription(), ""),
                        BoardsPackage.Literals.TAGGED__DESCRIPTION,
                        text -> new Change.Retitle(heading.described(text.strip())));
        return Subject.topic("Identity", "", List.of(name(device), List.of(description)));
    }

    static Topic ofBoard(Subject subject, List<Cell> address) {
        Board board = (Board) subject.block();
        Heading heading = Heading.of(board);
        Stream<Block> buses = subject.blocks().filter(Bus.class::isInstance);
        Stream<Block> templates = subject.blocks()
                .filter(other -> other.eClass() == board.eClass()
                        && ((Board) other).isTemplate()
                        && !Configuration.lineage(other).contains(board));
        Cells cells = subject.cells();
        return Subject.topic(
                "Identity",
                "",
                List.of(
                        name(subject),
                        List.of(cells.ofHeading(
                                "Bus",
                                "The serial line that it is wired to.",
                                choice(
                                        buses,
                                        !heading.template() || !heading.bus().isEmpty()),
                                heading.bus(),
                                BoardsPackage.Literals.BOARD__BUS,
                                text -> new Change.Retitle(heading.on(text.equals(NONE) ? "" : text)))),
                        address,
                        List.of(
                                cells.ofHeading(
                                        "Based on",
                                        "A template, whose values apply unless they are set here.",
                                        choice(templates, true),
                                        heading.parent(),
                                        BoardsPackage.Literals.BOARD__PARENT,
                                        text -> new Change.Retitle(heading.from(text.equals(NONE) ? "" : text))),
                                cells.ofHeading(
                                        "Is a template",
                                        "Holds values for other boards, and is never downloaded.",
                                        new Cell.Control(Cell.Style.TICK, List.of(), "", true),
                                        heading.template() ? Cell.TICKED : "",
                                        BoardsPackage.Literals.BOARD__TEMPLATE,
                                        text -> new Change.Retitle(
                                                text.isEmpty()
                                                        ? heading.asTemplate(false)
                                                        : heading.on("").asTemplate(true)))),
                        plantName(subject)));
    }

    /** The tag and the description of a board or a bus. What a template gives shows as a placeholder. */
    static List<Cell> plantName(Subject subject) {
        Block block = subject.block();
        Heading heading = Heading.of(block);
        PlantName inherited = Configuration.lineage(block).stream()
                .skip(1)
                .findFirst()
                .map(PlantName::of)
                .orElse(PlantName.NONE);
        return List.of(
                text(subject, SignalSpecs.TAG, inherited.tag(), heading::tagged),
                text(subject, SignalSpecs.DESCRIPTION, inherited.description(), heading::described));
    }

    private static Cell text(Subject subject, ValueSpec value, String inherited, Function<String, Heading> with) {
        return subject.cells()
                .ofHeading(
                        value.title(),
                        value.help(),
                        new Cell.Control(Cell.Style.TEXT, List.of(), inherited, true),
                        Objects.toString(subject.block().eGet(value.feature()), ""),
                        value.feature(),
                        typed -> new Change.Retitle(with.apply(typed.strip())));
    }

    private static Cell.Control choice(Stream<Block> blocks, boolean applies) {
        return new Cell.Control(
                Cell.Style.CHOICE,
                Stream.concat(Stream.of(NONE), blocks.map(Block::getName)).toList(),
                NONE,
                applies);
    }
}
