package org.boardwright.model;

import java.util.Objects;
import java.util.Optional;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.Tagged;
import org.eclipse.emf.ecore.EAttribute;

/**
 * What the plant's drawings call a signal, a board or a bus. It is any text, and is never sent to a board.
 *
 * @param tag such as "TT-101"; empty if there is none
 * @param description such as "Kiln 1, roof"; likewise
 */
public record PlantName(String tag, String description) {
    public static final PlantName NONE = new PlantName("", "");

    public static PlantName of(Signal signal) {
        return new PlantName(
                Objects.requireNonNullElse(signal.getTag(), ""),
                Objects.requireNonNullElse(signal.getDescription(), ""));
    }

    /** What a board's heading leaves out comes from its templates. */
    public static PlantName of(Block block) {
        return new PlantName(
                source(block, BoardsPackage.Literals.TAGGED__TAG)
                        .map(Tagged::getTag)
                        .orElse(""),
                source(block, BoardsPackage.Literals.TAGGED__DESCRIPTION)
                        .map(Tagged::getDescription)
                        .orElse(""));
    }

    /** The block itself, or else its nearest template, whose heading has this text. */
    public static Optional<Block> source(Block block, EAttribute text) {
        return Configuration.lineage(block).stream()
                .filter(each -> each.eIsSet(text))
                .findFirst();
    }

    public boolean isEmpty() {
        return text().isEmpty();
    }

    /** Both on one line, such as "TT-101 · Kiln 1, roof". */
    public String text() {
        return (tag.isBlank() || description.isBlank() ? tag + description : tag + " · " + description).strip();
    }
}
