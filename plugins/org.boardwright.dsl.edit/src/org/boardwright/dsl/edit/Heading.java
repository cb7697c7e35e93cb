package org.boardwright.dsl.edit;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.boardwright.model.BoardType;
import org.boardwright.model.Literals;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Board;

/**
 * What stands before a block's opening brace.
 *
 * @param keyword such as {@code bus}, {@code device} or a family's
 * @param name empty for the site
 * @param bus empty where the heading names none
 * @param parent likewise, the template
 * @param tag likewise; as it is written, with its quotes
 * @param description likewise
 */
public record Heading(
        String keyword, boolean template, String name, String bus, String parent, String tag, String description) {
    public static Heading of(Block block) {
        Map<Part, String> parts = Words.of(block, 0).values();
        return new Heading(
                Catalogue.keywordOf(block),
                block instanceof Board board && board.isTemplate(),
                parts.getOrDefault(Part.NAME, ""),
                parts.getOrDefault(Part.ON, ""),
                parts.getOrDefault(Part.FROM, ""),
                parts.getOrDefault(Part.TAG, ""),
                parts.getOrDefault(Part.DESCRIPTION, ""));
    }

    /** A board's family; empty for other blocks. A heading does not say which device a modbus block names. */
    public Optional<BoardType> type() {
        return Catalogue.BUILT_IN.byKeyword(keyword);
    }

    public boolean isBus() {
        return keyword.equals("bus");
    }

    public boolean isDevice() {
        return keyword.equals("device");
    }

    /** References to the old name are not followed. */
    public Heading named(String other) {
        return new Heading(keyword, template, other, bus, parent, tag, description);
    }

    public Heading on(String other) {
        return new Heading(keyword, template, name, other, parent, tag, description);
    }

    public Heading from(String other) {
        return new Heading(keyword, template, name, bus, other, tag, description);
    }

    public Heading asTemplate(boolean other) {
        return new Heading(keyword, other, name, bus, parent, tag, description);
    }

    /** @param text without quotes; empty for none */
    public Heading tagged(String text) {
        return new Heading(keyword, template, name, bus, parent, quoted(text), description);
    }

    /** @param text without quotes; empty for none */
    public Heading described(String text) {
        return new Heading(keyword, template, name, bus, parent, tag, quoted(text));
    }

    @Override
    public String toString() {
        Map<Part, String> parts = new EnumMap<>(
                Map.of(Part.NAME, name, Part.ON, bus, Part.FROM, parent, Part.TAG, tag, Part.DESCRIPTION, description));
        parts.values().removeIf(String::isEmpty);
        return StatementText.write((template ? "template " : "") + keyword, parts);
    }

    private static String quoted(String text) {
        return text.isEmpty() ? "" : Literals.quoted(text);
    }
}
