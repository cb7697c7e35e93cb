package org.boardwright.forms.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.core.driver.ConverterSteps;
import org.boardwright.core.driver.Drawing;
import org.boardwright.core.driver.Route;
import org.boardwright.dsl.edit.Part;
import org.boardwright.dsl.edit.Wiring;
import org.boardwright.forms.content.Cell;
import org.boardwright.forms.content.Page;
import org.boardwright.forms.content.Topic;
import org.boardwright.link.Ports;
import org.boardwright.model.BoardType;
import org.boardwright.model.BusConfig;
import org.boardwright.model.BusSpecs;
import org.boardwright.model.Literals;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.elements.Bus;

/** The page of a bus. Its choices are those that the boards on it can take. */
public final class BusPage {
    private BusPage() {}

    public static List<Page.Tab> tabs(Subject bus, List<Ports.Info> ports) {
        Wiring wiring = Wiring.of(bus.project(), (Bus) bus.block());
        Optional<BoardType> type = wiring.types().stream().findFirst();
        SpecPage page = new SpecPage(bus);
        for (StatementSpec spec : List.of(
                BusSpecs.LINE,
                BusSpecs.BAUD,
                BusSpecs.PARITY,
                BusSpecs.DATA_BITS,
                BusSpecs.STOP_BITS,
                BusSpecs.FRAMING)) {
            List<Option> options = Option.of(wiring.choices(spec.value(), spec.blank("")));
            page.form(spec).changing(Part.VALUE, (slot, input) -> Input.choice(Part.VALUE, options)
                    .orElse(unstated(spec, options, bus).orElse(input.placeholder())));
        }
        page.form(BusSpecs.LENGTH).changing(Part.VALUE, (slot, input) -> input.unsetAs("not checked"));
        List<Cell> port = page.take(BusSpecs.PORT)
                .changing(Part.VALUE, (slot, input) -> input.suggesting(options(ports)))
                .fields();
        List<Cell> converter = converter(page.take(BusSpecs.CONVERTER), bus);
        page.addBelow(BusSpecs.CONVERTER, Subject.topic("Converter", "", List.of(converter)));
        page.addBelow(BusSpecs.CONVERTER, jumpers(bus, type, converter));
        return page.tabs(
                "Line",
                Subject.topic("Port", "", List.of(HeadingFields.name(bus), port, HeadingFields.plantName(bus))),
                type.map(each -> "The choices are those that the " + each.title() + " takes.")
                        .orElse(""));
    }

    /** What holds where the bus is silent, if that is not the statement's default. */
    private static Optional<String> unstated(StatementSpec spec, List<Option> options, Subject bus) {
        if (BusSpecs.isModbusTcp(bus.stated())) {
            return Optional.of("as the gateway");
        }
        if (spec == BusSpecs.BAUD) {
            return Optional.of(options.size() == 1 ? options.get(0).label() : "");
        }
        return Optional.of("does not apply").filter(text -> options.isEmpty());
    }

    private static List<Option> options(List<Ports.Info> ports) {
        return ports.stream()
                .flatMap(port -> Stream.concat(
                        Stream.of(new Option(
                                Literals.quoted(port.name()),
                                port.name() + (port.description().isBlank() ? "" : "  (" + port.description() + ")"))),
                        port.stableName().map(name -> new Option(Literals.quoted(name), name)).stream()))
                .toList();
    }

    private static List<Cell> converter(StatementForm converter, Subject bus) {
        List<Option> terminations = new ArrayList<>(Option.of(BusSpecs.TERMINATION.choices()));
        terminations.add(Option.plain("none"));
        String fewestPairs = BusSpecs.PAIRS
                .choices(BusSpecs.CONVERTER.blank(""), bus.stated())
                .get(0)
                .word();
        return converter
                .startingWith(Part.PAIRS, place -> fewestPairs)
                .startingWith(Part.TERMINATION, place -> terminations.get(0).value())
                .changing(Part.KIND, (slot, input) -> input.unsetAs("none"))
                .changing(Part.TERMINATION, (slot, input) -> input.offering(terminations))
                .fields();
    }

    private static Topic jumpers(Subject bus, Optional<BoardType> type, List<Cell> converter) {
        List<Route.ByHand> steps =
                type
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
