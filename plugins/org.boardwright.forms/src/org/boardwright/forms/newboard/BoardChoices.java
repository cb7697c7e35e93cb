package org.boardwright.forms.newboard;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.boardwright.dsl.edit.Wiring;
import org.boardwright.dsl.project.Project;
import org.boardwright.model.BoardType;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.Bus;

/** What a project leaves open for one more board of a type. */
public record BoardChoices(Project project, BoardType type) {
    /** The buses that could take the board, those that carry boards first. */
    public List<String> buses() {
        return Wiring.all(project).stream()
                .filter(bus -> bus.isReadyFor(type))
                .sorted(Comparator.comparing(bus -> bus.boards().isEmpty()))
                .map(bus -> bus.bus().getName())
                .toList();
    }

    public List<String> templates() {
        return project.blocks().stream()
                .filter(block -> block instanceof Board board
                        && board.isTemplate()
                        && board.getName() != null
                        && Catalogue.typeOf(board) == type)
                .map(Block::getName)
                .toList();
    }

    /** @param bus the name of one of the project's, or of one that is yet to be made */
    public Optional<Integer> address(String bus) {
        return Wiring.nextAddress(
                type,
                project.block(bus)
                        .filter(Bus.class::isInstance)
                        .map(found -> Wiring.of(project, (Bus) found).takenAddresses())
                        .orElse(Set.of()));
    }
}
