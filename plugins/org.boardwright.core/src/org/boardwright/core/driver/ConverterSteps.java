package org.boardwright.core.driver;

import java.util.List;
import java.util.Optional;
import org.boardwright.model.BusConfig;
import org.boardwright.model.elements.LineType;

/** The ILPH converter's jumpers and wiring, which follow from the bus. */
public final class ConverterSteps {
    private static final String NEEDS = "a change at the converter";

    private ConverterSteps() {}

    public static List<Setting> of(BusConfig bus) {
        return bus.converter()
                .map(ilph -> List.of(jumpers(bus, ilph), wiring(bus)))
                .orElse(List.of());
    }

    private static Setting jumpers(BusConfig bus, BusConfig.Ilph ilph) {
        boolean rs422 = bus.line() == LineType.RS422;
        String receiver = rs422 || ilph.pairs() == 2 ? "ON" : "ON/OFF";
        String transmitter = rs422 ? "ON" : "ON/OFF";
        String termination =
                ilph.terminationOhms().isPresent() ? ilph.terminationOhms().getAsInt() + " Ω" : "none";
        String positions = "R " + receiver + ", E " + transmitter + ", Rt " + termination;
        Drawing drawing = new Drawing.Jumpers(List.of(
                Drawing.Jumper.named("R", receiver),
                Drawing.Jumper.named("E", transmitter),
                Drawing.Jumper.named("Rt", termination)));
        return new Setting(
                "converter.jumpers",
                "ILPH jumpers",
                Value.of(positions),
                new Route.ByHand(
                        NEEDS, "Open the converter and set its jumpers: " + positions + ".", Optional.of(drawing)));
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
                new Route.ByHand(
                        NEEDS,
                        "Polarise the line: wire P+ (J1.1) to 5 V (J1.4) and P- (J1.2) to 0 V (J1.3). Direction: "
                                + control + "."));
    }
}
