package org.boardwright.dsl.checks.ipc52;

import java.util.List;
import org.boardwright.dsl.checks.Checks;
import org.boardwright.dsl.checks.Findings;
import org.boardwright.dsl.checks.Place;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.model.Configuration;
import org.boardwright.model.elements.Ipc52;
import org.boardwright.model.elements.PbFunction;
import org.boardwright.model.elements.PbLines;
import org.boardwright.model.elements.Ramp;
import org.boardwright.model.elements.Thermostat;
import org.boardwright.model.ipc52.Ipc52Facts;
import org.eclipse.xtext.validation.Check;

/** Whether the function of an IPC 52's PB lines fits its thermostat lines, and has all that soft start needs. */
public final class PbFunctionChecks extends Checks {
    public PbFunctionChecks(Findings findings) {
        super(findings);
    }

    @Check
    void functionFitsTheLines(Ipc52 board) {
        Configuration card = merged(board);
        if (isSettled(card, PbLines.class)) {
            checkFunction(
                    card,
                    sound(card, Thermostat.class).stream()
                            .filter(line -> !line.isUnused())
                            .toList());
        }
    }

    private void checkFunction(Configuration card, List<Thermostat> inUse) {
        PbFunction function = Ipc52Facts.pbFunction(card);
        if (!Ipc52Facts.isThermostat(function) && !inUse.isEmpty()) {
            boolean soft =
                    card.find(Ramp.class).isPresent() && inUse.stream().allMatch(line -> line.getLimit() != null);
            String wanted = "pb_lines " + (soft ? PbFunction.SOFT_START : PbFunction.THERMOSTAT);
            reportNeed(
                    ProblemCode.NO_THERMOSTAT_FUNCTION,
                    card,
                    inUse.get(0),
                    PbLines.class,
                    wanted,
                    ThermostatChecks.title(inUse.get(0)) + " would switch nothing, because the PB lines are set to "
                            + function + "; state '" + wanted + "'");
        }
        card.find(PbLines.class)
                .filter(setting -> Ipc52Facts.isThermostat(function))
                .ifPresent(setting -> {
                    if (card.find(Thermostat.class).isEmpty() && !isTemplate(card)) {
                        report(
                                ProblemCode.NO_THERMOSTAT_LINES,
                                Place.value(setting),
                                "no thermostat line is stated, so the card will switch all eight with the values already stored in it; add the lines");
                    }
                    if (function == PbFunction.SOFT_START && !inUse.isEmpty()) {
                        checkSoftStart(card, setting, inUse);
                    }
                });
    }

    private void checkSoftStart(Configuration card, PbLines setting, List<Thermostat> inUse) {
        if (card.find(Ramp.class).isEmpty() && !isTemplate(card)) {
            report(
                    ProblemCode.SOFT_START,
                    Place.value(setting),
                    "soft start needs a ramp; add 'ramp' with a number from " + Ipc52Facts.RAMP);
        }
        for (Thermostat line : inUse) {
            if (line.getLimit() == null) {
                report(
                        ProblemCode.SOFT_START,
                        blame(card, Place.keyword(line), setting),
                        "soft start needs a limit on " + ThermostatChecks.title(line)
                                + "; add 'limit' with a value up to the set-point");
            }
        }
    }
}
