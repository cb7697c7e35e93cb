package org.boardwright.forms.ipc52;

import static org.boardwright.forms.pages.Subject.tab;
import static org.boardwright.forms.pages.Subject.topic;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.core.driver.Drawing;
import org.boardwright.dsl.edit.Part;
import org.boardwright.forms.content.Cell;
import org.boardwright.forms.content.Page;
import org.boardwright.forms.content.Topic;
import org.boardwright.forms.pages.HeadingFields;
import org.boardwright.forms.pages.Input;
import org.boardwright.forms.pages.Option;
import org.boardwright.forms.pages.Property;
import org.boardwright.forms.pages.Slot;
import org.boardwright.forms.pages.Subject;
import org.boardwright.model.Configuration;
import org.boardwright.model.elements.Baud;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.Channel;
import org.boardwright.model.elements.OutputFunction;
import org.boardwright.model.elements.PbFunction;
import org.boardwright.model.elements.Probe;
import org.boardwright.model.elements.TemperatureScale;
import org.boardwright.model.elements.Thermostat;
import org.boardwright.model.elements.Unit;
import org.boardwright.model.ipc52.ChannelGroup;
import org.boardwright.model.ipc52.Ipc52Facts;
import org.boardwright.model.ipc52.Ipc52Type;
import org.boardwright.model.ipc52.ProbeFacts;

/** The page of an IPC 52. */
public record Ipc52Page(Subject card) {

    public List<Page.Tab> tabs() {
        return List.of(
                tab("Card", HeadingFields.ofBoard(card)),
                tab("Settings and DIP switches", settings(), switches()),
                tab("Channels", channels()),
                tab("Thermostats", thermostatFunction(), thermostats()),
                tab("Output lines", outputFunction(), outputs()),
                tab("PB lines", topic("Function", "", List.of(pbFunction())), pbLines()));
    }

    private Topic settings() {
        return topic(
                "Settings",
                "",
                List.of(
                        card.field(
                                "Unit",
                                "Of the card's readings. DIP 6 follows it.",
                                "unit celsius",
                                Input.setting(Option.of(TemperatureScale.VALUES, scale -> unit(scale)
                                        .getLiteral()))),
                        card.field(
                                "Checksum",
                                "Guards every frame against noise. DIP 7 follows it.",
                                "checksum off",
                                Input.toggle()),
                        card.field(
                                "Logger rate",
                                Ipc52Facts.LOGGER_SECONDS + " s, in steps of " + Ipc52Facts.LOGGER_STEP_SECONDS
                                        + ". A change erases the log.",
                                "logger 60 s",
                                Input.quantity(Part.VALUE, Unit.SECOND).orElse(Option.AS_IT_IS))));
    }

    private Topic switches() {
        Optional<Drawing> drawing = Optional.ofNullable(((Board) card.block()).getBus())
                .flatMap(bus -> Configuration.of(bus).find(Baud.class))
                .map(Baud::getValue)
                .filter(Ipc52Type.TYPE.bauds()::contains)
                .map(baud -> new Drawing.DipSwitch("DSW2", Ipc52Facts.dipSwitches(card.stated(), baud, false)));
        return new Topic.Switches(
                "DIP switches",
                drawing.isPresent()
                        ? "For normal running; 3 to 5 are the bus's speed. Switch 8 goes ON only when a download asks for SET-UP mode. The card reads them at power-on."
                        : "They are drawn once the card is on a bus with one of its speeds.",
                drawing);
    }

    private Topic channels() {
        List<Slot> rows = card.slots()
                .rows("channel", Ipc52Facts.CHANNELS.wholeNumbers().boxed(), number -> usualProbe(
                                ChannelGroup.of(number))
                        .getLiteral());
        String groups = Stream.of(ChannelGroup.values())
                .map(group -> group.channels() + ": " + group.title() + ".")
                .collect(Collectors.joining(" "));
        return card.grid(
                "Analog channels",
                groups,
                "No.",
                rows,
                Property.name(16),
                new Property(
                        "Probe",
                        "Only the types that this channel's group takes are offered.",
                        22,
                        Ipc52Page::probeInput),
                new Property(
                        "Adjust",
                        "Added to each reading, to correct the probe: in degrees, or in counts on other inputs.",
                        11,
                        row -> Input.quantity(Part.ADJUST, unit(probe(row))).onlyIf(row.isFilled())),
                Property.scale(17, row -> probe(row)
                        .filter(probe ->
                                probe != Probe.OFF && !ProbeFacts.of(probe).isTemperature())
                        .isPresent()),
                new Property(
                        "Idle", "An idle channel keeps its type but is not measured.", 6, row -> Input.flag(Part.IDLE)
                                .onlyIf(row.isFilled())));
    }

    private static Probe usualProbe(ChannelGroup group) {
        return switch (group) {
            case RESISTANCE -> Probe.PT100;
            case THERMOCOUPLE -> Probe.TC_K;
            case SIGNAL -> Probe.CURRENT_420;
        };
    }

    private static Input probeInput(Slot row) {
        List<Probe> probes = Ipc52Facts.CHANNELS.contains(row.number())
                ? ChannelGroup.of(row.number()).probes()
                : Probe.VALUES;
        return Input.choice(Part.PROBE, Option.of(probes, probe -> ProbeFacts.of(probe)
                        .title()))
                .orElse(Probe.OFF.getLiteral());
    }

    private Topic thermostatFunction() {
        return topic(
                "Function",
                "",
                List.of(
                        pbFunction(),
                        card.field(
                                "Ramp",
                                Ipc52Facts.RAMP + ": cycles for each step of the rising power; higher is slower.",
                                "ramp 1",
                                Input.number(Part.VALUE).orElse(Option.AS_IT_IS).onlyIf(isSoftStart()))));
    }

    private List<Cell> pbFunction() {
        return card.field(
                "PB lines are",
                "All eight lines on " + Ipc52Facts.LINES_CONNECTOR + " share one function.",
                "pb_lines leds",
                Input.setting(Option.of(PbFunction.VALUES, function -> switch (function) {
                    case LEDS -> "status LEDs";
                    case OUTPUTS, INPUTS -> function.getLiteral();
                    case THERMOSTAT -> "thermostats";
                    case SOFT_START -> "soft-start thermostats";
                })));
    }

    /** A new line has no set-point: that is for the user to decide. */
    private Topic thermostats() {
        List<Channel> live = card.stated().all(Channel.class).stream()
                .filter(channel -> channel.getProbe() != Probe.OFF && !channel.isIdle())
                .sorted(Comparator.comparing(Channel::getNumber, Comparator.nullsLast(Comparator.naturalOrder())))
                .toList();
        List<Slot> rows = card.slots()
                .withStrays(Ipc52Facts.LINES
                        .wholeNumbers()
                        .mapToObj(line -> card.slots().of("thermostat " + line))
                        .toList());
        return card.grid(
                "Thermostat lines",
                "Each line switches the PB output of its number. Choose the channel that it follows, then enter its set-point.",
                "Line",
                rows,
                new Property(
                        "Follows", "The channel that is compared with the set-point.", 18, row -> follows(row, live)),
                temperature("Set-point", "The temperature to hold.", Part.SETPOINT, true),
                temperature(
                        "Hysteresis",
                        "A band that keeps the line from switching on and off too often.",
                        Part.HYSTERESIS,
                        true),
                temperature(
                        "Limit",
                        "Soft start gives at most half power until this temperature is passed.",
                        Part.LIMIT,
                        isSoftStart()),
                new Property(
                        "Unused",
                        "Wired to nothing: downloaded, but not checked for sense.",
                        9,
                        row -> Input.flag(Part.UNUSED)));
    }

    private Input follows(Slot row, List<Channel> live) {
        Stream<Option> named = live.stream()
                .map(channel -> new Option(channel.getName(), channel.getName() + " (" + channel.getNumber() + ")"));
        Stream<Option> numbered = Ipc52Facts.CHANNELS
                .wholeNumbers()
                .filter(number -> row.has(Part.UNUSED))
                .mapToObj(number -> new Option(String.valueOf(number), "channel " + number));
        Map<String, Unit> units = new HashMap<>();
        live.forEach(channel -> units.put(channel.getName(), unit(Optional.of(channel.getProbe()))));
        Unit usual = unit(Optional.empty());
        return Input.choice(
                        Part.FOLLOWS,
                        Option.noneOr(
                                Option.AS_IT_IS, Stream.concat(named, numbered).toList()))
                .writing((line, channel) -> {
                    String hysteresis = line.get(Part.HYSTERESIS)
                            .orElse("2 " + units.getOrDefault(channel, usual).getLiteral());
                    return channel.isEmpty()
                            ? Optional.empty()
                            : Optional.of(line.with(Map.of(Part.FOLLOWS, channel, Part.HYSTERESIS, hysteresis)));
                });
    }

    private Property temperature(String label, String help, Part part, boolean applies) {
        return new Property(label, help, 12, row -> {
            Optional<Probe> probe = row.as(Thermostat.class)
                    .flatMap(line -> Ipc52Facts.followedBy(line, card.stated()))
                    .map(Channel::getProbe);
            return Input.quantity(part, unit(probe)).onlyIf(applies || row.has(Part.UNUSED));
        });
    }

    private Topic outputFunction() {
        return topic(
                "Function",
                "",
                List.of(card.field(
                        "Output lines are",
                        "All eight lines on " + Ipc52Facts.LINES_CONNECTOR + " share one function.",
                        "output_lines leds",
                        Input.setting(Option.of(
                                OutputFunction.VALUES,
                                function -> function == OutputFunction.LEDS ? "status LEDs" : "user outputs")))));
    }

    private Topic outputs() {
        return card.grid(
                "User outputs",
                "They need the function “user outputs”.",
                "Line",
                card.slots().rows("output", Ipc52Facts.LINES),
                Property.name(40),
                Property.state(25, Slot::isFilled));
    }

    private Topic pbLines() {
        boolean driven = Ipc52Facts.pbFunction(card.stated()) != PbFunction.INPUTS;
        return card.grid(
                "PB inputs or outputs",
                "They need the function “inputs” or “outputs”.",
                "Line",
                card.slots().rows("pb", Ipc52Facts.LINES),
                Property.name(40),
                Property.state(25, row -> row.isFilled() && driven));
    }

    private boolean isSoftStart() {
        return Ipc52Facts.pbFunction(card.stated()) == PbFunction.SOFT_START;
    }

    private static Optional<Probe> probe(Slot row) {
        return row.as(Channel.class).map(Channel::getProbe);
    }

    private Unit unit(Optional<Probe> probe) {
        return probe.filter(each -> !ProbeFacts.of(each).isTemperature()).isPresent()
                ? Unit.COUNTS
                : unit(Ipc52Facts.unit(card.stated()));
    }

    private static Unit unit(TemperatureScale scale) {
        return scale == TemperatureScale.CELSIUS ? Unit.CELSIUS : Unit.FAHRENHEIT;
    }
}
