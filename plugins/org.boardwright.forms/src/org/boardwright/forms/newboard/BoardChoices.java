package org.boardwright.forms.newboard;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.dsl.project.Project;
import org.boardwright.model.BoardType;
import org.boardwright.model.BusConfig;
import org.boardwright.model.BusFacts;
import org.boardwright.model.Configuration;
import org.boardwright.model.Names;
import org.boardwright.model.Range;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.Address;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.Bus;
import org.boardwright.model.elements.Port;

/** What a project leaves open for one more board of a family. */
public record BoardChoices(Project project, BoardType family) {
    /** The buses that could take the board, those that carry its like first. */
    public List<String> buses() {
        return project.blocks().stream()
                .filter(block -> block instanceof Bus && block.getName() != null && hasRoom(block))
                .sorted(Comparator.comparing(bus -> boardsOn(bus.getName()).isEmpty()))
                .map(Block::getName)
                .toList();
    }

    public List<String> templates() {
        return boards().filter(board -> board.isTemplate() && Catalogue.typeOf(board) == family)
                .map(Board::getName)
                .toList();
    }

    /** The one after the highest in use on the bus, or else the lowest that is free. */
    public OptionalInt address(String bus) {
        Set<Integer> used = boardsOn(bus).stream()
                .flatMap(board -> Configuration.of(board).find(Address.class).map(Address::getValue).stream())
                .collect(Collectors.toSet());
        List<Integer> free = family.addresses().stream()
                .flatMapToInt(Range::wholeNumbers)
                .filter(each -> !used.contains(each))
                .boxed()
                .toList();
        int highest = used.stream().max(Integer::compare).orElse(0);
        return Stream.concat(free.stream().filter(each -> each > highest), free.stream())
                .mapToInt(each -> each)
                .findFirst();
    }

    public String freeName(String stem) {
        return FreeNames.first(stem, name -> project.block(name).isEmpty());
    }

    public boolean isFreePort(String port) {
        return project.blocks().stream()
                .flatMap(block -> Configuration.of(block).find(Port.class).stream())
                .noneMatch(used -> port.equals(used.getValue()));
    }

    private boolean hasRoom(Block bus) {
        List<Board> boards = boardsOn(bus.getName());
        BusConfig line = BusConfig.of((Bus) bus, family);
        int most = BusFacts.isPointToPoint(line.line()) ? 1 : family.mostOnOneBus();
        return boards.size() < most
                && family.lines().contains(line.line())
                && boards.stream().allMatch(board -> Catalogue.typeOf(board) == family);
    }

    private List<Board> boardsOn(String bus) {
        return boards().filter(board ->
                        board.getBus() != null && Names.same(board.getBus().getName(), bus))
                .toList();
    }

    private Stream<Board> boards() {
        return project.blocks().stream()
                .filter(block -> block instanceof Board && block.getName() != null)
                .map(Board.class::cast);
    }
}
