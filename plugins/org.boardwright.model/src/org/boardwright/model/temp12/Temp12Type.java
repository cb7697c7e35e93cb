package org.boardwright.model.temp12;

import java.util.List;
import java.util.Optional;
import org.boardwright.model.BlockSpec;
import org.boardwright.model.BoardType;
import org.boardwright.model.Configuration;
import org.boardwright.model.HoverFacts;
import org.boardwright.model.Range;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.Diff;
import org.boardwright.model.elements.Pin;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.Statement;

/** The /TEMP12 as a board type. */
public final class Temp12Type extends BoardType {
    public static final BoardType TYPE = new Temp12Type();

    private Temp12Type() {
        super("temp12", "/TEMP12", BoardsPackage.Literals.TEMP12, LineLimits.alone(57600));
    }

    @Override
    public String summary() {
        return "temperature and I/O module";
    }

    @Override
    public BlockSpec spec() {
        return Temp12Specs.ALL;
    }

    @Override
    public String unitOf(Signal signal, Configuration module) {
        if (signal instanceof Diff diff) {
            return Temp12Facts.pin(
                            module, Temp12Facts.diffPins(diff.getNumber()).get(0))
                    .map(Temp12Facts::unit)
                    .orElse("");
        }
        return signal instanceof Pin pin && Temp12Facts.isAnalog(pin.getMode()) ? Temp12Facts.unit(pin) : "";
    }

    @Override
    public Optional<Range> spanOf(Signal signal) {
        return signal instanceof Pin pin && Temp12Facts.isAnalog(pin.getMode())
                ? Optional.of(Temp12Facts.rawRange(pin))
                : Optional.empty();
    }

    @Override
    public String starter() {
        return """
                }

                // These settings are entered in the vendor's program: 'boardwright plan' lists the steps.
                temp12 module1 on line1 {
                    storage eeprom

                    // The pins are B0 to B5 and C0 to C5; only the C pins have an ADC. A label has up to six characters.
                    pin B0 door input label "DOOR"
                    pin C0 room ds18b20 high 40 label "ROOM"

                    // To switch a pin when a limit is passed, take the slashes off this line:
                    // pin B1 fan alarm when room high label "FAN"
                }
                """;
    }

    @Override
    public Snippet snippet() {
        return new Snippet("module", List.of("pin C0 <room> ds18b20 high <30>", "pin B0 <fan> alarm when <room> high"));
    }

    @Override
    public String settingsNote() {
        return "The module's settings are entered in the vendor's program. The download lists the steps.";
    }

    @Override
    public void describe(Statement statement, Configuration module, HoverFacts facts) {
        Temp12Hovers.describe(statement, module, facts);
    }
}
