package org.boardwright.forms.pages;

import static org.boardwright.forms.pages.Subject.property;
import static org.boardwright.forms.pages.Subject.tab;
import static org.boardwright.forms.pages.Subject.topic;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.core.driver.ConverterSteps;
import org.boardwright.core.driver.Drawing;
import org.boardwright.core.driver.Route;
import org.boardwright.dsl.edit.Part;
import org.boardwright.forms.content.Cell;
import org.boardwright.forms.content.Page;
import org.boardwright.forms.content.Topic;
import org.boardwright.link.Ports;
import org.boardwright.model.BoardType;
import org.boardwright.model.BusConfig;
import org.boardwright.model.BusFacts;
import org.boardwright.model.Literals;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.Bus;
import org.boardwright.model.elements.ConverterKind;
import org.boardwright.model.elements.DirectionControl;
import org.boardwright.model.elements.LineType;
import org.boardwright.model.elements.ParityKind;
import org.boardwright.model.elements.Unit;

/** The page of a bus. Its choices are those that the boards on it can take. */
public final class BusPage {
    private BusPage() {}

    public static List<Page.Tab> tabs(Subject bus, List<Ports.Info> ports) {
        Optional<BoardType> family = bus.blocks()
                .filter(block -> block instanceof Board board && board.getBus() == bus.block())
                .map(block -> Catalogue.typeOf((Board) block))
                .findFirst();
        List<Cell> converter = converter(bus);
        return List.of(
                tab("Line", topic("Port", "", List.of(HeadingFields.name(bus), port(bus, ports))), line(bus, family)),
                tab(
                        "Adapter and converter",
                        adapter(bus),
                        topic("Converter", "", List.of(converter)),
                        jumpers(bus, family, converter)));
    }

    private static List<Cell> port(Subject bus, List<Ports.Info> ports) {
        List<Option> options = ports.stream()
                .flatMap(port -> Stream.concat(
                        Stream.of(new Option(
                                Literals.quoted(port.name()),
                                port.name() + (port.description().isBlank() ? "" : "  (" + port.description() + ")"))),
                        port.stableName().map(name -> new Option(Literals.quoted(name), name)).stream()))
                .toList();
        return bus.field(
                "Port",
                "Choose a port, or type one such as COM3 or tcp://HOST:PORT.",
                "port \"\"",
                Input.text(Part.VALUE).suggesting(options));
    }

    private static Topic line(Subject bus, Optional<BoardType> family) {
        List<Integer> bauds = family.map(BoardType::bauds).orElseGet(() -> Catalogue.BUILT_IN.types().stream()
                .flatMap(each -> each.bauds().stream())
                .distinct()
                .sorted()
                .toList());
        return topic(
                "Line",
                family.map(each -> "The choices are those that the " + each.title() + " takes.")
                        .orElse(""),
                List.of(
                        bus.field(
                                "Line type",
                                "RS-232 and RS-422 carry one board only.",
                                "line rs232",
                                Input.choice(
                                                Part.VALUE,
                                                Option.of(
                                                        family.map(BoardType::lines)
                                                                .orElse(LineType.VALUES),
                                                        BusPage::title))
                                        .orElse(title(LineType.RS232))),
                        bus.field(
                                "Speed",
                                "In baud. Every board on the bus must be set to it.",
                                "baud 0",
                                Input.choice(
                                                Part.VALUE,
                                                bauds.stream()
                                                        .map(Option::plain)
                                                        .toList())
                                        .orElse(bauds.size() == 1 ? bauds.get(0).toString() : "")),
                        bus.field(
                                "Parity",
                                "",
                                "parity none",
                                Input.setting(Option.of(
                                        family.map(BoardType::parities).orElse(ParityKind.VALUES),
                                        ParityKind::getLiteral))),
                        bus.field(
                                "Cable length",
                                "Checked against the limit: " + BusFacts.RS232_METRES + " m for RS-232, "
                                        + BusFacts.BALANCED_METRES + " m for RS-422 and RS-485.",
                                "length 0 m",
                                Input.quantity(Part.VALUE, Unit.METRE).orElse("not checked"))));
    }

    private static String title(LineType line) {
        return line == LineType.CURRENT_LOOP
                ? "current loop"
                : line.getLiteral().replace("rs", "RS-");
    }

    private static Topic adapter(Subject bus) {
        return topic(
                "Adapter",
                "",
                List.of(
                        bus.field(
                                "Direction",
                                "What switches a two-wire line between sending and receiving.",
                                "direction auto",
                                Input.setting(Option.of(
                                        DirectionControl.VALUES,
                                        each -> each == DirectionControl.RTS ? "RTS signal" : "automatic"))),
                        bus.field(
                                "Echo",
                                "Tick it if the adapter returns each byte that it sends.",
                                "echo off",
                                Input.toggle()),
                        bus.field(
                                "Extra wait",
                                "Added to the wait for each reply on slow links.",
                                "timeout 0 ms",
                                Input.quantity(Part.VALUE, Unit.MILLISECOND).orElse("0 ms"))));
    }

    private static List<Cell> converter(Subject bus) {
        Slot slot = bus.slots().of("converter ilph pairs 1 termination 120 ohm");
        List<Option> terminations = Stream.concat(
                        BusFacts.ILPH_TERMINATION_OHMS.stream().map(ohms -> new Option(ohms + " ohm", ohms + " Ω")),
                        Stream.of(Option.plain("none")))
                .toList();
        List<Option> pairs = BusFacts.ILPH_PAIRS
                .wholeNumbers()
                .mapToObj(count -> new Option(String.valueOf(count), count + " (" + 2 * count + " wires)"))
                .toList();
        return bus.fields(
                slot,
                property(
                        "Converter",
                        "Between this machine's RS-232 port and the line.",
                        Input.choice(
                                Part.KIND,
                                Option.noneOr("none", Option.of(ConverterKind.VALUES, kind -> "Entrelec ILPH")))),
                property(
                        "Pairs",
                        "RS-422 needs two.",
                        Input.choice(Part.PAIRS, pairs).onlyIf(slot.isFilled())),
                property(
                        "Termination",
                        "The resistor at the converter's end of the line.",
                        Input.choice(Part.TERMINATION, terminations)
                                .orElse(terminations.get(0).label())
                                .onlyIf(slot.isFilled())));
    }

    private static Topic jumpers(Subject bus, Optional<BoardType> family, List<Cell> converter) {
        List<Route.ByHand> steps =
                family
                        .filter(any -> converter.stream()
                                .allMatch(cell -> cell.remarks().isEmpty()))
                        .stream()
                        .flatMap(each -> ConverterSteps.of(BusConfig.of((Bus) bus.block(), each)).stream())
                        .map(step -> (Route.ByHand) step.route())
                        .toList();
        Optional<Drawing> drawing =
                steps.stream().flatMap(step -> step.drawing().stream()).findFirst();
        String wiring = steps.stream()
                .filter(step -> step.drawing().isEmpty())
                .map(Route.ByHand::instruction)
                .collect(Collectors.joining(" "));
        return new Topic.Switches("Jumpers and wiring of the converter", wiring, drawing);
    }
}
