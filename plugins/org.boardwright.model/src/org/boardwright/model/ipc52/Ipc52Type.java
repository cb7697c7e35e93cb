package org.boardwright.model.ipc52;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boardwright.model.BlockSpec;
import org.boardwright.model.BoardType;
import org.boardwright.model.Configuration;
import org.boardwright.model.HoverFacts;
import org.boardwright.model.Range;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.Channel;
import org.boardwright.model.elements.LineType;
import org.boardwright.model.elements.OutputFunction;
import org.boardwright.model.elements.OutputLines;
import org.boardwright.model.elements.ParityKind;
import org.boardwright.model.elements.PbFunction;
import org.boardwright.model.elements.PbLine;
import org.boardwright.model.elements.PbLines;
import org.boardwright.model.elements.Probe;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.Statement;
import org.boardwright.model.elements.TemperatureScale;
import org.boardwright.model.elements.Thermostat;
import org.boardwright.model.elements.Unit;
import org.boardwright.model.elements.UserOutput;

/** The IPC 52 as a board type. */
public final class Ipc52Type extends BoardType {
    public static final BoardType TYPE = new Ipc52Type();

    private Ipc52Type() {
        super(
                "ipc52",
                "IPC 52",
                BoardsPackage.Literals.IPC52,
                new LineLimits(
                        List.of(1200, 2400, 4800, 9600, 19200),
                        LineType.VALUES,
                        List.of(ParityKind.NONE),
                        Optional.of(Range.of(128, 255))));
    }

    @Override
    public String summary() {
        return "acquisition card with thermostat lines";
    }

    @Override
    public int mostOnOneBus() {
        return 127;
    }

    @Override
    public BlockSpec spec() {
        return Ipc52Specs.ALL;
    }

    @Override
    public Optional<String> whyNotMeasured(Signal signal) {
        return signal instanceof Channel channel && (channel.isIdle() || channel.getProbe() == Probe.OFF)
                ? Optional.of(channel.isIdle() ? "idle" : "off")
                : Optional.empty();
    }

    @Override
    public String unitOf(Signal signal, Configuration card) {
        if (!(signal instanceof Channel channel)) {
            return "";
        }
        ProbeFacts probe = ProbeFacts.of(channel.getProbe());
        return probe.isTemperature() && Ipc52Facts.unit(card) == TemperatureScale.FAHRENHEIT
                ? Unit.FAHRENHEIT.getLiteral()
                : probe.unit();
    }

    @Override
    public Optional<Range> spanOf(Signal signal) {
        return signal instanceof Channel channel && channel.getProbe() != Probe.OFF
                ? Optional.of(ProbeFacts.of(channel.getProbe()).span())
                : Optional.empty();
    }

    @Override
    public Optional<Statement> neededBy(Signal signal, boolean isOutput, Configuration card) {
        if (signal instanceof UserOutput && card.find(OutputLines.class).isEmpty()) {
            return Optional.of(Ipc52Specs.OUTPUT_LINES.stating(OutputFunction.USER));
        }
        return signal instanceof PbLine && card.find(PbLines.class).isEmpty()
                ? Optional.of(Ipc52Specs.PB_LINES.stating(isOutput ? PbFunction.OUTPUTS : PbFunction.INPUTS))
                : Optional.empty();
    }

    @Override
    public Map<String, String> neverSent(Statement statement) {
        return statement instanceof Thermostat line && line.isUnused()
                ? Map.of("thermostat " + line.getNumber() + " wiring", "unused")
                : Map.of();
    }

    @Override
    public String starter() {
        return """
                    line rs485
                    baud 19200
                }

                ipc52 card1 on line1 {
                    address 129 // 128 to 255, and different for each card on the bus.
                    unit celsius
                    checksum on

                    // Channels 0 to 7 take resistance thermometers, 8 to 15 thermocouples and millivolts,
                    // 16 to 23 voltage and current. A channel that is left out is off.
                    channel 0 room pt100
                    channel 8 oven tc_k
                    channel 16 pressure current_4_20 scale 0 to 10 "bar"

                    // To let the card switch a heater, take the slashes off these two lines:
                    // pb_lines thermostat
                    // thermostat 0 follows oven setpoint 180 °C hysteresis 5 °C
                }
                """;
    }

    @Override
    public Snippet snippet() {
        return new Snippet("card", List.of("channel 0 <inlet> <pt100>", "channel 8 <furnace> <tc_k>"));
    }

    @Override
    public void describe(Statement statement, Configuration card, HoverFacts facts) {
        Ipc52Hovers.describe(statement, card, facts);
    }

    @Override
    public void describe(Configuration card, int baud, HoverFacts facts) {
        facts.add("DSW2 in RUN mode", Ipc52Hovers.switches(card, baud));
    }
}
