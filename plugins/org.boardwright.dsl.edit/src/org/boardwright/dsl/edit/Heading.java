package org.boardwright.dsl.edit;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.boardwright.model.BoardType;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Board;

/**
 * What stands before a block's opening brace.
 *
 * @param type empty for a bus
 * @param bus empty where the heading names none
 * @param parent likewise, the template
 */
public record Heading(Optional<BoardType> type, boolean template, String name, String bus, String parent) {
    public static Heading of(Block block) {
        Map<Part, String> parts = Words.of(block, 0).values();
        return new Heading(
                block instanceof Board board ? Optional.of(Catalogue.typeOf(board)) : Optional.empty(),
                block instanceof Board board && board.isTemplate(),
                parts.getOrDefault(Part.NAME, ""),
                parts.getOrDefault(Part.ON, ""),
                parts.getOrDefault(Part.FROM, ""));
    }

    /** References to the old name are not followed. */
    public Heading named(String other) {
        return new Heading(type, template, other, bus, parent);
    }

    public Heading on(String other) {
        return new Heading(type, template, name, other, parent);
    }

    public Heading from(String other) {
        return new Heading(type, template, name, bus, other);
    }

    public Heading asTemplate(boolean other) {
        return new Heading(type, other, name, bus, parent);
    }

    @Override
    public String toString() {
        Map<Part, String> parts = new EnumMap<>(Map.of(Part.NAME, name, Part.ON, bus, Part.FROM, parent));
        parts.values().removeIf(String::isEmpty);
        return StatementText.write(
                (template ? "template " : "") + type.map(BoardType::keyword).orElse("bus"), parts);
    }
}
