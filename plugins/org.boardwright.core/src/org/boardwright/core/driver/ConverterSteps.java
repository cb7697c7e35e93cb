package org.boardwright.core.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BusConfig;
import org.boardwright.model.BusFacts;
import org.boardwright.model.elements.LineType;

/** The ILPH converter's jumpers and wiring, which follow from the bus. */
public final class ConverterSteps {
    private static final String NEEDS = "a change at the converter";

    private static final String POLARISE = "wire P+ (J1.1) to 5 V (J1.4) and P- (J1.2) to 0 V (J1.3)";

    private ConverterSteps() {}

    public static List<Setting> of(BusConfig bus) {
        return bus.converter()
                .map(ilph -> List.of(jumpers(bus, ilph), wiring(bus)))
                .orElse(List.of());
    }

    /** Those of the bus's converter, and the polarising that is left to the boards' own converters. */
    static List<Setting> of(BoardConfig board) {
        BusConfig bus = board.bus();
        List<Setting> steps = new ArrayList<>(of(bus));
        // A converter polarises the pair on which it receives. Of two pairs, that is not the one on which the boards
        // do.
        boolean polarised = bus.converter().filter(ilph -> ilph.pairs() == 1).isPresent();
        if (BusFacts.hasOwnIlph(board.type(), bus.line()) && !polarised) {
            steps.add(new Setting(
                    "converter.polarisation",
                    "polarisation of the line",
                    Value.of("polarised"),
                    new Route.ByHand(
                            NEEDS,
                            "Polarise the pair on which the boards receive, at the converter of one board: " + POLARISE
                                    + ". Boards that share the line all list this step.")));
        }
        return steps;
    }

    /** The jumpers R and E, which say when the receiver and the transmitter are active. */
    public static List<Drawing.Jumper> amplifierJumpers(LineType line, int pairs) {
        boolean rs422 = line == LineType.RS422;
        return List.of(
                Drawing.Jumper.named("R", rs422 || pairs == 2 ? "ON" : "ON/OFF"),
                Drawing.Jumper.named("E", rs422 ? "ON" : "ON/OFF"));
    }

    /** Such as "R ON, E ON/OFF". */
    public static String positions(List<Drawing.Jumper> jumpers) {
        return jumpers.stream()
                .map(jumper -> jumper.name() + " " + jumper.caption())
                .collect(Collectors.joining(", "));
    }

    private static Setting jumpers(BusConfig bus, BusConfig.Ilph ilph) {
        String termination =
                ilph.terminationOhms().isPresent() ? ilph.terminationOhms().getAsInt() + " Ω" : "none";
        List<Drawing.Jumper> jumpers = new ArrayList<>(amplifierJumpers(bus.line(), ilph.pairs()));
        jumpers.add(Drawing.Jumper.named("Rt", termination));
        String positions = positions(jumpers);
        Drawing drawing = new Drawing.Jumpers(List.copyOf(jumpers));
        return new Setting(
                "converter.jumpers",
                "ILPH jumpers",
                Value.of(positions),
                new Route.ByHand(
                        NEEDS,
                        "Open the converter, and put each jumper on the position with this marking: " + positions
                                + ". Boards that share a converter all list this step.",
                        Optional.of(drawing)));
    }

    private static Setting wiring(BusConfig bus) {
        String control;
        if (bus.line() == LineType.RS422) {
            control = "CTRL IN open";
        } else {
            control = bus.rtsDirection() ? "RTS to L (CTRL IN)" : "M to L (CTRL IN)";
        }
        return new Setting(
                "converter.wiring",
                "ILPH wiring",
                Value.of(control),
                new Route.ByHand(NEEDS, "Polarise the line: " + POLARISE + ". Direction: " + control + "."));
    }
}
