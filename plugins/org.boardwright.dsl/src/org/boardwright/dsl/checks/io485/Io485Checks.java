package org.boardwright.dsl.checks.io485;

import org.boardwright.dsl.checks.Checks;
import org.boardwright.dsl.checks.Findings;
import org.boardwright.dsl.checks.Place;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.model.Configuration;
import org.boardwright.model.elements.AnalogOutput;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Encoder;
import org.boardwright.model.elements.Firmware;
import org.boardwright.model.elements.Io485;
import org.boardwright.model.elements.PulseInput;
import org.boardwright.model.elements.Quantity;
import org.boardwright.model.elements.Statement;
import org.boardwright.model.io485.Io485Facts;
import org.eclipse.xtext.validation.Check;

/** The IO485's counter, encoder and firmware. */
public final class Io485Checks extends Checks {
    public Io485Checks(Findings findings) {
        super(findings);
    }

    @Check
    void encoderHasNoFilters(Encoder encoder) {
        Quantity filter = encoder.getHighFilter() != null ? encoder.getHighFilter() : encoder.getLowFilter();
        if (filter != null) {
            report(
                    ProblemCode.FILTER_WITHOUT_COUNTER,
                    Place.of(filter),
                    "the pulse filters act on the counter alone; remove them from the encoder");
        }
    }

    @Check
    void countsInOneWay(PulseInput input) {
        ((Block) input.eContainer())
                .getStatements().stream()
                        .filter(PulseInput.class::isInstance)
                        .findFirst()
                        .filter(first -> first.eClass() != input.eClass())
                        .ifPresent(first -> report(
                                ProblemCode.COUNTER_WITH_ENCODER,
                                Place.keyword(input),
                                "the counter and the encoder both use input 1; remove this or the one in "
                                        + findings.whereIs(first, input)));
    }

    @Check
    void firmwareHasWhatIsUsed(Io485 board) {
        Configuration stated = merged(board);
        if (!Io485Facts.isLegacy(stated)) {
            return;
        }
        for (Statement statement : sound(stated, Statement.class)) {
            if (statement instanceof AnalogOutput || statement instanceof PulseInput) {
                String what = statement instanceof AnalogOutput
                        ? "analog outputs"
                        : statement instanceof Encoder ? "encoder" : "counter";
                report(
                        ProblemCode.LEGACY_FIRMWARE,
                        blame(
                                stated,
                                Place.keyword(statement),
                                stated.find(Firmware.class).orElseThrow()),
                        "legacy firmware, from before March 2015, has no command for the " + what
                                + "; leave that out, or use 'firmware current' if the board is newer");
            }
        }
    }
}
