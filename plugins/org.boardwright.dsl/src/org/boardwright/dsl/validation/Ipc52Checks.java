package org.boardwright.dsl.validation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.boardwright.dsl.project.ProblemCode;
import org.boardwright.dsl.syntax.Spelling;
import org.boardwright.model.Configuration;
import org.boardwright.model.Temperatures;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.Channel;
import org.boardwright.model.elements.Ipc52;
import org.boardwright.model.elements.LoggerRate;
import org.boardwright.model.elements.OutputFunction;
import org.boardwright.model.elements.OutputLines;
import org.boardwright.model.elements.PbFunction;
import org.boardwright.model.elements.PbLine;
import org.boardwright.model.elements.PbLines;
import org.boardwright.model.elements.Quantity;
import org.boardwright.model.elements.Unit;
import org.boardwright.model.elements.UserOutput;
import org.boardwright.model.ipc52.ChannelGroup;
import org.boardwright.model.ipc52.Ipc52Facts;
import org.boardwright.model.ipc52.ProbeFacts;
import org.eclipse.xtext.validation.Check;

/** The IPC 52's channels, logger and digital lines. */
final class Ipc52Checks extends Checks {
    private final Quantities quantities;

    Ipc52Checks(Findings findings) {
        super(findings);
        quantities = new Quantities(findings);
    }

    @Check
    void channel(Channel channel) {
        checkNumber(channel, Ipc52Facts.CHANNELS, "channel");
        if (Ipc52Facts.CHANNELS.contains(channel.getNumber())) {
            checkGroup(channel);
        }
        checkScale(channel.getScale());
        Quantity adjust = channel.getAdjust();
        if (adjust != null
                && quantities.checkUnit(
                        adjust,
                        Ipc52Units.of(channel.getProbe()),
                        "the adjustment of a channel of type " + channel.getProbe())) {
            Ipc52Units.checkStorable(quantities, adjust, Temperatures.DIFFERENCE, "an adjustment");
        }
    }

    @Check
    void logger(LoggerRate logger) {
        Quantity rate = logger.getValue();
        BigDecimal step = BigDecimal.valueOf(Ipc52Facts.LOGGER_STEP_SECONDS);
        if (quantities.checkDecimal(rate, Unit.SECOND, Ipc52Facts.LOGGER_SECONDS, "the logger rate")
                && rate.getValue().remainder(step).signum() != 0) {
            BigDecimal below =
                    rate.getValue().divide(step, 0, RoundingMode.FLOOR).multiply(step);
            BigDecimal nearest =
                    rate.getValue().divide(step, 0, RoundingMode.HALF_UP).multiply(step);
            report(
                    ProblemCode.LOGGER_STEP,
                    Place.of(rate),
                    "the logger runs in steps of " + step + " s; use " + below + " s or " + below.add(step) + " s",
                    Quantities.changeNumber(rate, nearest));
        }
    }

    @Check
    void userOutput(UserOutput output) {
        checkNumber(output, Ipc52Facts.LINES, "output");
    }

    @Check
    void pbLine(PbLine line) {
        checkNumber(line, Ipc52Facts.LINES, "PB line");
    }

    @Check
    void linesHaveTheirFunction(Ipc52 board) {
        Configuration card = merged(board);
        List<UserOutput> outputs = sound(card, UserOutput.class);
        if (!outputs.isEmpty()
                && isSettled(card, OutputLines.class)
                && Ipc52Facts.outputFunction(card) != OutputFunction.USER) {
            reportNeed(
                    ProblemCode.LINE_FUNCTION,
                    card,
                    outputs.get(0),
                    OutputLines.class,
                    "output_lines user",
                    "output " + outputs.get(0).getNumber()
                            + " cannot be used while the output lines drive the LEDs; state 'output_lines user'");
        }
        PbFunction function = Ipc52Facts.pbFunction(card);
        if (function == PbFunction.OUTPUTS || !isSettled(card, PbLines.class)) {
            return;
        }
        List<PbLine> lines = sound(card, PbLine.class);
        Optional<PbLine> switched = lines.stream().filter(PbLine::isSetState).findFirst();
        if (switched.isPresent()) {
            reportNeed(
                    ProblemCode.LINE_FUNCTION,
                    card,
                    switched.get(),
                    PbLines.class,
                    "pb_lines outputs",
                    "PB line " + switched.get().getNumber() + " cannot be switched while the PB lines are set to "
                            + function + "; state 'pb_lines outputs'");
        } else if (!lines.isEmpty() && function != PbFunction.INPUTS) {
            reportNeed(
                    ProblemCode.LINE_FUNCTION,
                    card,
                    lines.get(0),
                    PbLines.class,
                    "pb_lines inputs",
                    "PB line " + lines.get(0).getNumber() + " cannot be used while the PB lines are set to " + function
                            + "; state 'pb_lines inputs' or 'pb_lines outputs'");
        }
    }

    private void checkGroup(Channel channel) {
        ChannelGroup group = ChannelGroup.of(channel.getNumber());
        ChannelGroup own = ProbeFacts.of(channel.getProbe()).group().orElse(group);
        if (own != group) {
            report(
                    ProblemCode.PROBE_GROUP,
                    Place.of(channel, BoardsPackage.Literals.CHANNEL__PROBE),
                    channel.getProbe() + " belongs on channels " + own.channels() + "; channel " + channel.getNumber()
                            + " is for " + group.title() + " and takes " + Spelling.either(group.probes()));
        }
    }
}
