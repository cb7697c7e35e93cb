package org.boardwright.dsl.checks.ipc52;

import java.util.List;
import java.util.Optional;
import org.boardwright.dsl.checks.Checks;
import org.boardwright.dsl.checks.Findings;
import org.boardwright.dsl.checks.Place;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.Configuration;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.Channel;
import org.boardwright.model.elements.Ipc52;
import org.boardwright.model.elements.OutputFunction;
import org.boardwright.model.elements.OutputLines;
import org.boardwright.model.elements.PbFunction;
import org.boardwright.model.elements.PbLine;
import org.boardwright.model.elements.PbLines;
import org.boardwright.model.elements.Quantity;
import org.boardwright.model.elements.UserOutput;
import org.boardwright.model.ipc52.ChannelGroup;
import org.boardwright.model.ipc52.Ipc52Facts;
import org.boardwright.model.ipc52.ProbeFacts;
import org.boardwright.model.ipc52.Temperatures;
import org.eclipse.xtext.validation.Check;

/** The IPC 52's channels and digital lines. */
public final class Ipc52Checks extends Checks {
    public Ipc52Checks(Findings findings) {
        super(findings);
    }

    @Check
    void channel(Channel channel) {

        if (Ipc52Facts.CHANNELS.contains(channel.getNumber())) {
            checkGroup(channel);
        }

        Quantity adjust = channel.getAdjust();
        if (adjust != null
                && quantities.checkUnit(
                        adjust,
                        ProbeFacts.of(channel.getProbe()).units(),
                        "the adjustment of a channel of type " + channel.getProbe())) {
            Ipc52Units.checkStorable(quantities, adjust, Temperatures.DIFFERENCE, "an adjustment");
        }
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
