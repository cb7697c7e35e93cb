package org.boardwright.dsl.edit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.dsl.project.Project;
import org.boardwright.model.BoardType;
import org.boardwright.model.BusFacts;
import org.boardwright.model.BusSpecs;
import org.boardwright.model.Choice;
import org.boardwright.model.Configuration;
import org.boardwright.model.LineFormat;
import org.boardwright.model.ValueSpec;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.Address;
import org.boardwright.model.elements.Baud;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.Bus;
import org.boardwright.model.elements.Converter;
import org.boardwright.model.elements.Framing;
import org.boardwright.model.elements.Line;
import org.boardwright.model.elements.LineType;
import org.boardwright.model.elements.ParityKind;
import org.boardwright.model.elements.Statement;
import org.eclipse.emf.ecore.EClass;

/** A bus and the boards on it, in a project that may have errors: what they leave open to each other, and to one more board. */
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

    /** As it would be without this board. */
    public Wiring without(Board board) {
        return new Wiring(bus, boards.stream().filter(other -> other != board).toList());
    }

    public List<BoardType> types() {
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
        return stated().find(Baud.class).map(Baud::getValue).or(() -> types().stream()
                .filter(type -> type.bauds().size() == 1)
                .map(BoardType::usualBaud)
                .findFirst());
    }

    /** Whether nothing that the bus says rules out one more board of this type. */
    public boolean hasRoomFor(BoardType type) {
        return types().stream().allMatch(other -> other.protocol().equals(type.protocol()))
                && boards.size()
                        < Stream.concat(Stream.of(type), types().stream())
                                .mapToInt(each -> BusFacts.mostBoards(each, stated()))
                                .min()
                                .orElseThrow()
                && line().stream().allMatch(type.lines()::contains)
                && baud().stream().allMatch(type.bauds()::contains)
                && type.parities().contains(BusSpecs.PARITY.choiceIn(stated(), ParityKind.class))
                && LineFormat.of(stated()).suits(type)
                && (type.isModbus()
                        || !BusSpecs.isModbusTcp(stated())
                                && stated().find(Framing.class).isEmpty());
    }

    /** Whether it has room, and also says all that such a board needs of it. */
    public boolean isReadyFor(BoardType type) {
        return hasRoomFor(type)
                && (type.lines().contains(BusSpecs.line(stated())) || BusSpecs.isLineOpen(stated()))
                && (baud().isPresent() || type.bauds().size() == 1 || BusSpecs.isModbusTcp(stated()));
    }

    public Set<Integer> takenAddresses() {
        return boards.stream()
                .flatMap(board -> Configuration.of(board).find(Address.class).map(Address::getValue).stream())
                .collect(Collectors.toSet());
    }

    public static List<Integer> freeAddresses(BoardType type, Set<Integer> taken) {
        return type.addresses().stream()
                .flatMap(range -> range.wholeNumbers().boxed())
                .filter(address -> !taken.contains(address))
                .toList();
    }

    /** For a new board: the one after the highest that is taken, or else the lowest that is free. People count from 1. */
    public static Optional<Integer> nextAddress(BoardType type, Set<Integer> taken) {
        List<Integer> free = freeAddresses(type, taken);
        int highest = taken.stream().max(Integer::compare).orElse(0);
        return Stream.concat(free.stream().filter(address -> address > highest), free.stream())
                .findFirst();
    }

    /** The speeds that its boards and its converter all take. */
    public List<Integer> bauds() {
        return takenByAll(BoardType::bauds)
                .filter(baud -> baud <= BusFacts.ILPH_BAUD || !hasConverter())
                .toList();
    }

    public List<LineType> lines() {
        return takenByAll(BoardType::lines)
                .filter(line -> boards.size() < 2 || !BusFacts.isPointToPoint(line))
                .filter(line -> BusFacts.ILPH_LINES.contains(line) || !hasConverter())
                .toList();
    }

    /** What a value of one of the bus's statements can be, with these boards on it. */
    public List<Choice> choices(ValueSpec value, Statement statement) {
        if (statement instanceof Baud) {
            return Choice.plain(bauds());
        }
        List<Choice> all = value.choices(statement, stated());
        if (statement instanceof Line) {
            return among(all, lines());
        }
        for (BoardType type : types()) {
            Optional<List<?>> taken = takenBy(type, statement);
            all = taken.isPresent() ? among(all, taken.get()) : all;
        }
        return all;
    }

    /** The values that a type takes in a statement of its bus. Empty for a statement that it does not limit. */
    public static Optional<List<?>> takenBy(BoardType type, Statement statement) {
        Map<EClass, List<?>> limits = Map.of(
                BusSpecs.BAUD.kind(), type.bauds(),
                BusSpecs.LINE.kind(), type.lines(),
                BusSpecs.PARITY.kind(), type.parities(),
                BusSpecs.DATA_BITS.kind(), type.dataBits(),
                BusSpecs.STOP_BITS.kind(), type.stopBits(),
                BusSpecs.FRAMING.kind(), type.framings());
        return Optional.ofNullable(limits.get(statement.eClass()));
    }

    private static List<Choice> among(List<Choice> all, List<?> taken) {
        List<String> words = taken.stream().map(Object::toString).toList();
        return all.stream().filter(choice -> words.contains(choice.word())).toList();
    }

    private boolean hasConverter() {
        return stated().find(Converter.class).isPresent();
    }

    /** On a bus without boards, what any built-in type takes. */
    private <T extends Comparable<T>> Stream<T> takenByAll(Function<BoardType, List<T>> takes) {
        List<BoardType> types = types();
        return (types.isEmpty() ? Catalogue.BUILT_IN.types() : types)
                .stream()
                        .flatMap(type -> takes.apply(type).stream())
                        .distinct()
                        .sorted()
                        .filter(value -> types.stream()
                                .allMatch(type -> takes.apply(type).contains(value)));
    }

    private static Stream<Board> boards(Project project) {
        return project.blocks().stream()
                .filter(Board.class::isInstance)
                .map(Board.class::cast)
                .filter(board -> !board.isTemplate() && board.getBus() != null);
    }
}
