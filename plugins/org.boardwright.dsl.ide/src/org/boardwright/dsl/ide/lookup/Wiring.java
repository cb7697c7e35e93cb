package org.boardwright.dsl.ide.lookup;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.dsl.project.Project;
import org.boardwright.model.BoardType;
import org.boardwright.model.Configuration;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.Baud;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.Bus;
import org.boardwright.model.elements.Line;
import org.boardwright.model.elements.LineType;

/** A bus and the boards on it, in a project that may have errors. */
public record Wiring(Bus bus, List<Board> boards) {
    public static Wiring of(Project project, Bus bus) {
        return new Wiring(
                bus, boards(project).filter(board -> board.getBus() == bus).toList());
    }

    /** Every bus, in the project's order. */
    public static List<Wiring> all(Project project) {
        Map<Bus, List<Board>> wired = boards(project).collect(Collectors.groupingBy(Board::getBus));
        return project.blocks().stream()
                .filter(block -> block instanceof Bus && block.getName() != null)
                .map(Bus.class::cast)
                .map(bus -> new Wiring(bus, wired.getOrDefault(bus, List.of())))
                .toList();
    }

    /** More than one is an error. */
    public List<BoardType> families() {
        return boards.stream().map(Catalogue::typeOf).distinct().toList();
    }

    public Configuration stated() {
        return Configuration.of(bus);
    }

    /** Empty where the bus does not say. */
    public Optional<LineType> line() {
        return stated().find(Line.class).filter(Line::isSetValue).map(Line::getValue);
    }

    /** The stated speed, or the boards' only one. */
    public Optional<Integer> baud() {
        return stated().find(Baud.class).map(Baud::getValue).or(() -> families().stream()
                .filter(family -> family.bauds().size() == 1)
                .map(BoardType::usualBaud)
                .findFirst());
    }

    private static Stream<Board> boards(Project project) {
        return project.blocks().stream()
                .filter(Board.class::isInstance)
                .map(Board.class::cast)
                .filter(board -> !board.isTemplate() && board.getBus() != null);
    }
}
