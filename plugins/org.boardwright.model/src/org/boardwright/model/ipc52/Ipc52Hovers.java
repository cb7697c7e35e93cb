package org.boardwright.model.ipc52;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boardwright.model.Configuration;
import org.boardwright.model.HoverFacts;
import org.boardwright.model.Literals;
import org.boardwright.model.Range;
import org.boardwright.model.elements.Channel;
import org.boardwright.model.elements.LoggerRate;
import org.boardwright.model.elements.Numbered;
import org.boardwright.model.elements.PbLine;
import org.boardwright.model.elements.Probe;
import org.boardwright.model.elements.Quantity;
import org.boardwright.model.elements.Ramp;
import org.boardwright.model.elements.Statement;
import org.boardwright.model.elements.TemperatureUnit;
import org.boardwright.model.elements.Thermostat;
import org.boardwright.model.elements.Unit;
import org.boardwright.model.elements.UserOutput;
import org.eclipse.jdt.annotation.Nullable;

/** Connectors, probes' ranges and wire values of the IPC 52's statements. */
final class Ipc52Hovers {
    private Ipc52Hovers() {}

    static void describe(Statement statement, Configuration card, HoverFacts facts) {
        if (statement instanceof Channel channel) {
            channel(channel, facts);
        } else if (statement instanceof Thermostat line) {
            thermostat(line, card, facts);
        } else if (statement instanceof UserOutput || statement instanceof PbLine) {
            facts.add("Connector", Ipc52Facts.LINES_CONNECTOR);
            HoverFacts.within(((Numbered) statement).getNumber(), Ipc52Facts.LINES)
                    .ifPresent(bit -> facts.add(HoverFacts.WIRE, "bit " + bit + " of the lines' byte"));
        } else if (statement instanceof LoggerRate rate) {

            HoverFacts.within(rate.getValue(), Ipc52Facts.LOGGER_SECONDS, Unit.SECOND)
                    .filter(seconds -> seconds.remainder(BigDecimal.valueOf(Ipc52Facts.LOGGER_STEP_SECONDS))
                                    .signum()
                            == 0)
                    .ifPresent(seconds -> facts.add(
                            HoverFacts.WIRE, HoverFacts.oneByte(Ipc52Facts.loggerConstant(seconds.intValue()))));
        } else if (statement instanceof Ramp ramp) {
            facts.add("One cycle", Ipc52Facts.RAMP_CYCLE_MS + " ms");
            HoverFacts.within(ramp.getValue(), Ipc52Facts.RAMP)
                    .ifPresent(cycles -> facts.add(HoverFacts.WIRE, HoverFacts.oneByte(cycles)));
        } else if (statement instanceof TemperatureUnit) {
            facts.add("Stored temperatures", "tenths of °F, whichever unit is set");
        }
    }

    /** DSW2 for normal work. */
    static String switches(Configuration card, int baud) {
        List<Boolean> switches = Ipc52Facts.dipSwitches(card, baud, false);
        return IntStream.range(0, switches.size())
                .mapToObj(index -> (index + 1) + (switches.get(index) ? " ON" : " OFF"))
                .collect(Collectors.joining(", "));
    }

    private static void channel(Channel channel, HoverFacts facts) {
        HoverFacts.within(channel.getNumber(), Ipc52Facts.CHANNELS)
                .map(ChannelGroup::of)
                .ifPresent(group -> facts.add(
                        "Connector", group.connector() + ", channels " + group.channels() + ": " + group.title()));
        if (!channel.isSetProbe()) {
            return;
        }
        ProbeFacts probe = ProbeFacts.of(channel.getProbe());
        range(channel, facts);
        if (probe.needsShunt()) {
            facts.add("Needs", "a 100 Ω shunt on the card");
        }
        facts.add("Type on the wire", HoverFacts.oneByte(probe.code()));
        stored("Adjustment", channel.getAdjust(), Temperatures.DIFFERENCE, facts);
    }

    private static void range(Channel channel, HoverFacts facts) {
        ProbeFacts probe = ProbeFacts.of(channel.getProbe());
        if (channel.getProbe() != Probe.OFF) {
            Range counts = new Range(
                    probe.range().min().setScale(0, RoundingMode.HALF_UP),
                    probe.range().max());
            facts.range(
                    "Range", probe.span(), probe.unit() + (probe.isTemperature() ? "" : ", or " + counts + " counts"));
        }
    }

    private static void thermostat(Thermostat line, Configuration card, HoverFacts facts) {
        HoverFacts.within(line.getNumber(), Ipc52Facts.LINES)
                .ifPresent(number -> facts.add("Connector", Ipc52Facts.LINES_CONNECTOR + ", line PB" + number));
        Ipc52Facts.followedBy(line, card).filter(Channel::isSetProbe).ifPresent(channel -> {
            facts.add("Follows", channel);
            range(channel, facts);
        });
        stored("Set-point", line.getSetpoint(), Temperatures.ABSOLUTE, facts);
        stored("Hysteresis", line.getHysteresis(), Temperatures.DIFFERENCE, facts);
        stored("Limit", line.getLimit(), Temperatures.ABSOLUTE, facts);
    }

    private static void stored(String label, @Nullable Quantity quantity, Temperatures kind, HoverFacts facts) {
        if (quantity == null
                || quantity.getValue() == null
                || !Set.of(Unit.CELSIUS, Unit.FAHRENHEIT, Unit.COUNTS).contains(quantity.getUnit())) {
            return;
        }
        BigDecimal exact = kind.stored(quantity);
        if (Ipc52Facts.STORED.contains(exact)) {
            int stored = exact.intValue();
            int size = Math.abs(stored);
            String meaning = quantity.getUnit() == Unit.COUNTS
                    ? stored + " counts"
                    : Literals.quantity(Temperatures.fahrenheit(stored), Unit.FAHRENHEIT);
            facts.add(
                    label + " on the wire",
                    String.format(
                            Locale.ROOT,
                            "%s (bytes %02X %02X %02X)",
                            meaning,
                            stored < 0 ? 1 : 0,
                            size >> Byte.SIZE,
                            size & 0xFF));
        }
    }
}
