package org.boardwright.core.overview;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.boardwright.model.BusConfig;
import org.boardwright.model.Literals;
import org.boardwright.model.Phrases;
import org.boardwright.model.elements.LineType;
import org.boardwright.model.elements.ParityKind;
import org.boardwright.model.elements.Unit;

/** A bus's line in the words of the trade. */
public final class BusWords {
    private BusWords() {}

    /** Such as "RS-485". */
    public static String line(BusConfig bus) {
        return bus.hasSpeed() || bus.line() != LineType.RS232
                ? bus.line().getLiteral().replace("rs", "RS-").replace('_', ' ')
                : "Modbus TCP";
    }

    /** Such as "9600 baud, even parity". */
    public static String speed(BusConfig bus) {
        String parity = bus.parity() == ParityKind.NONE ? "no" : bus.parity().getLiteral();
        return bus.hasSpeed()
                ? bus.baud() + " baud, " + parity + " parity"
                        + bus.format().statements().stream()
                                .map(statement -> ", " + statement.replace('_', ' '))
                                .collect(Collectors.joining())
                : "speed as the gateway";
    }

    /** Empty if the file does not state it. */
    public static String length(BusConfig bus) {
        return bus.metres().map(metres -> Literals.quantity(metres, Unit.METRE)).orElse("");
    }

    /** The converter and the adapter. Empty if there is nothing to say. */
    public static String equipment(BusConfig bus) {
        List<String> notes = new ArrayList<>();
        bus.converter().ifPresent(ilph -> {
            notes.add("ILPH, " + Phrases.count(ilph.pairs(), "pair"));
            notes.add(
                    ilph.terminationOhms().isPresent() ? ilph.terminationOhms().getAsInt() + " Ω" : "no termination");
        });
        if (bus.rtsDirection()) {
            notes.add("direction by RTS");
        }
        if (bus.echo()) {
            notes.add("adapter echoes");
        }
        return String.join(", ", notes);
    }
}
