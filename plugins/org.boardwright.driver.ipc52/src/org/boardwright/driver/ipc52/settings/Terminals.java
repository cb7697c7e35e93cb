package org.boardwright.driver.ipc52.settings;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.core.driver.Table;
import org.boardwright.core.driver.Terminal;
import org.boardwright.driver.ipc52.settings.Field.Kind;
import org.boardwright.model.Literals;
import org.boardwright.model.Scales;
import org.boardwright.model.elements.Channel;
import org.boardwright.model.elements.LineType;
import org.boardwright.model.elements.PbFunction;
import org.boardwright.model.elements.SwitchedSignal;
import org.boardwright.model.elements.Thermostat;
import org.boardwright.model.ipc52.ChannelGroup;
import org.boardwright.model.ipc52.Ipc52Facts;
import org.boardwright.model.ipc52.ProbeFacts;

/** A card's I/O list. */
public final class Terminals {
    private static final String OUTPUT = "TTL output";
    private static final BigDecimal SECONDS_A_CONVERSION = new BigDecimal("0.2");

    private Terminals() {}

    public static List<Terminal> of(CardFile file) {
        FieldWords wording = new FieldWords(file);
        List<Terminal> terminals = new ArrayList<>();
        file.channels().forEach(channel -> terminals.add(channel(channel, wording)));
        file.lines(Kind.OUTPUT).forEach((line, signal) -> terminals.add(line(signal, " D" + line, OUTPUT)));
        String pbType = Ipc52Facts.pbFunction(file.board().stated()) == PbFunction.INPUTS ? "TTL input" : OUTPUT;
        file.lines(Kind.PB).forEach((line, signal) -> terminals.add(line(signal, " PB" + line, pbType)));
        return terminals;
    }

    public static String channelPlace(int number) {
        return ChannelGroup.of(number).connector() + " channel " + number;
    }

    public static boolean isOutput(Terminal terminal) {
        return terminal.type().equals(OUTPUT);
    }

    public static List<Table> tables(CardFile file) {
        return Stream.of(thermostatLines(file), wiring(file))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    /** The manual's text gives no other pin numbers. */
    private static Table wiring(CardFile file) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "Serial line",
                file.board().bus().line() == LineType.RS485
                        ? "RS-485 is on CN5: pin 15 is +, and pin 16 is −."
                        : "It is on CN5. Figure 9 of the card's manual gives the pins."));
        if (file.channels().stream()
                .anyMatch(channel ->
                        ProbeFacts.of(channel.getProbe()).group().equals(Optional.of(ChannelGroup.RESISTANCE)))) {
            rows.add(List.of(
                    "Resistance thermometers", "For a probe with two wires, join its Comp. pin to its I− pin on CN2."));
        }
        if (file.wanted().has(Kind.LOGGER.only())) {
            rows.add(List.of(
                    "Data logger", "A full log needs 32 KB of RAM as IC12. For that size, J2 and J8 are both on 2-3."));
        }
        int channels = file.acquired().size();
        if (channels > 0) {
            rows.add(List.of(
                    "Measuring",
                    "The card makes five conversions a second, so each channel gets a new value every "
                            + Literals.number(SECONDS_A_CONVERSION.multiply(BigDecimal.valueOf(channels))) + " s."));
        }
        return new Table("Wiring and timing", List.of("Subject", "What to know"), rows);
    }

    /** The thermostat lines have no names, but an electrician has to wire them. */
    private static Table thermostatLines(CardFile file) {
        FieldWords wording = new FieldWords(file);
        List<List<String>> rows = new ArrayList<>();
        file.board().stated().all(Thermostat.class).stream()
                .filter(line -> !line.isUnused())
                .map(Thermostat::getNumber)
                .sorted()
                .forEach(line -> rows.add(Stream.concat(
                                Stream.of(Ipc52Facts.LINES_CONNECTOR + " PB" + line),
                                Stream.of(Kind.FOLLOWS, Kind.SETPOINT, Kind.HYSTERESIS, Kind.LIMIT)
                                        .map(kind -> shown(kind.at(line), wording)))
                        .toList()));
        return new Table("Thermostat lines", List.of("Output", "Channel", "Set-point", "Hysteresis", "Limit"), rows);
    }

    private static Terminal channel(Channel channel, FieldWords wording) {
        int number = channel.getNumber();
        ProbeFacts facts = ProbeFacts.of(channel.getProbe());
        List<String> details = new ArrayList<>();
        if (channel.getScale() != null) {
            details.add(Scales.stated(channel));
        } else if (facts.isTemperature()) {
            details.add(facts.span() + " " + facts.unit());
        }
        if (wording.file().wanted().get(Kind.ADJUST.at(number)) != 0) {
            details.add("adjusted by " + shown(Kind.ADJUST.at(number), wording));
        }
        if (channel.isIdle()) {
            details.add("idle");
        }
        return new Terminal(channel.getName(), channelPlace(number), facts.title(), String.join(", ", details));
    }

    private static Terminal line(SwitchedSignal signal, String pin, String type) {
        return new Terminal(
                signal.getName(),
                Ipc52Facts.LINES_CONNECTOR + pin,
                type,
                signal.isSetState() ? signal.getState().getLiteral() : "");
    }

    private static String shown(Field field, FieldWords wording) {
        return wording.file()
                .wanted()
                .valid(field)
                .map(number -> wording.value(field, number).shown())
                .orElse("");
    }
}
