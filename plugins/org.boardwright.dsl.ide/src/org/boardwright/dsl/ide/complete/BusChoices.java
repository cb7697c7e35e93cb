package org.boardwright.dsl.ide.complete;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.dsl.ide.lookup.Wiring;
import org.boardwright.dsl.project.Project;
import org.boardwright.model.BoardType;
import org.boardwright.model.BusFacts;
import org.boardwright.model.Configuration;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.Address;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.Bus;
import org.boardwright.model.elements.Converter;
import org.boardwright.model.elements.LineType;
import org.boardwright.model.elements.Parity;
import org.boardwright.model.elements.ParityKind;
import org.boardwright.model.elements.Port;

/** What a bus and its boards leave open to each other. */
final class BusChoices {
    private BusChoices() {}

    /** Whether nothing that the bus says rules out one more board of this family. */
    static boolean hasRoom(Wiring bus, BoardType family) {
        int most = bus.stated().find(Converter.class).isPresent()
                ? Math.min(BusFacts.ILPH_RECEIVERS, family.mostOnOneBus())
                : family.mostOnOneBus();
        return bus.families().stream().allMatch(family::equals)
                && bus.boards().size() < (BusFacts.isPointToPoint(bus.line().orElse(LineType.RS232)) ? 1 : most)
                && bus.line().stream().allMatch(family.lines()::contains)
                && bus.baud().stream().allMatch(family.bauds()::contains)
                && bus.stated().all(Parity.class).stream().map(Parity::getValue).allMatch(family.parities()::contains);
    }

    static List<Integer> freeAddresses(List<Board> others, BoardType family) {
        Set<Integer> taken = others.stream()
                .flatMap(board -> Configuration.of(board).find(Address.class).map(Address::getValue).stream())
                .collect(Collectors.toSet());
        return family.addresses().stream()
                .flatMap(range -> range.wholeNumbers().boxed())
                .filter(address -> !taken.contains(address))
                .toList();
    }

    static Set<String> takenPorts(Project project) {
        return project.blocks().stream()
                .filter(Bus.class::isInstance)
                .flatMap(bus -> Configuration.of(bus).find(Port.class).map(Port::getValue).stream())
                .collect(Collectors.toSet());
    }

    static List<Integer> bauds(Wiring bus) {
        return takenByAll(bus, BoardType::bauds)
                .filter(baud -> baud <= BusFacts.ILPH_BAUD
                        || bus.stated().find(Converter.class).isEmpty())
                .toList();
    }

    static List<ParityKind> parities(Wiring bus) {
        return takenByAll(bus, BoardType::parities).toList();
    }

    static List<LineType> lines(Wiring bus) {
        return takenByAll(bus, BoardType::lines)
                .filter(line -> bus.boards().size() < 2 || !BusFacts.isPointToPoint(line))
                .filter(line -> BusFacts.ILPH_LINES.contains(line)
                        || bus.stated().find(Converter.class).isEmpty())
                .toList();
    }

    /** On a bus without boards, what any family takes. */
    private static <T extends Comparable<T>> Stream<T> takenByAll(Wiring bus, Function<BoardType, List<T>> takes) {
        List<BoardType> families = bus.families();
        return Catalogue.BUILT_IN.types().stream()
                .flatMap(family -> takes.apply(family).stream())
                .distinct()
                .sorted()
                .filter(value ->
                        families.stream().allMatch(family -> takes.apply(family).contains(value)));
    }
}
