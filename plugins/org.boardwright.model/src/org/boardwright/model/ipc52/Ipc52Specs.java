package org.boardwright.model.ipc52;

import static org.boardwright.model.StatementSpec.setting;
import static org.boardwright.model.ValueSpec.choice;
import static org.boardwright.model.ValueSpec.flag;
import static org.boardwright.model.ValueSpec.quantity;
import static org.boardwright.model.ValueSpec.toggle;
import static org.boardwright.model.ValueSpec.whole;
import static org.boardwright.model.elements.BoardsPackage.Literals.CHANNEL__ADJUST;
import static org.boardwright.model.elements.BoardsPackage.Literals.CHANNEL__IDLE;
import static org.boardwright.model.elements.BoardsPackage.Literals.CHANNEL__PROBE;
import static org.boardwright.model.elements.BoardsPackage.Literals.CHANNEL__SCALE;
import static org.boardwright.model.elements.BoardsPackage.Literals.MEASURE__VALUE;
import static org.boardwright.model.elements.BoardsPackage.Literals.OUTPUT_LINES__VALUE;
import static org.boardwright.model.elements.BoardsPackage.Literals.PB_LINES__VALUE;
import static org.boardwright.model.elements.BoardsPackage.Literals.RAMP__VALUE;
import static org.boardwright.model.elements.BoardsPackage.Literals.TEMPERATURE_UNIT__VALUE;
import static org.boardwright.model.elements.BoardsPackage.Literals.THERMOSTAT__CHANNEL_NAME;
import static org.boardwright.model.elements.BoardsPackage.Literals.THERMOSTAT__CHANNEL_NUMBER;
import static org.boardwright.model.elements.BoardsPackage.Literals.THERMOSTAT__HYSTERESIS;
import static org.boardwright.model.elements.BoardsPackage.Literals.THERMOSTAT__LIMIT;
import static org.boardwright.model.elements.BoardsPackage.Literals.THERMOSTAT__SETPOINT;
import static org.boardwright.model.elements.BoardsPackage.Literals.THERMOSTAT__UNUSED;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.boardwright.model.BlockSpec;
import org.boardwright.model.Choice;
import org.boardwright.model.Configuration;
import org.boardwright.model.SignalSpecs;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.ValueSpec;
import org.boardwright.model.ValueSpec.Kind;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.Channel;
import org.boardwright.model.elements.OutputFunction;
import org.boardwright.model.elements.OutputLines;
import org.boardwright.model.elements.PbFunction;
import org.boardwright.model.elements.PbLines;
import org.boardwright.model.elements.Probe;
import org.boardwright.model.elements.Statement;
import org.boardwright.model.elements.TemperatureScale;
import org.boardwright.model.elements.Thermostat;
import org.boardwright.model.elements.Unit;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The statements of an IPC 52. */
public final class Ipc52Specs {
    private static final String SETTINGS = "Settings and DIP switches";
    private static final String THERMOSTATS = "Thermostats";
    private static final String OUTPUTS = "Output lines";
    private static final String PB = "PB lines";

    public static final StatementSpec UNIT = setting(
                    BoardsPackage.Literals.TEMPERATURE_UNIT,
                    "unit",
                    choice(
                                    TEMPERATURE_UNIT__VALUE,
                                    "unit",
                                    "The unit of the card's temperature readings.",
                                    Choice.of(TemperatureScale.CELSIUS, "°C", "Readings in °C."),
                                    Choice.of(TemperatureScale.FAHRENHEIT, "°F", "Readings in °F."))
                            .byDefault(TemperatureScale.CELSIUS))
            .inGroup(SETTINGS);

    public static final StatementSpec CHECKSUM = setting(
                    BoardsPackage.Literals.CHECKSUM,
                    "checksum",
                    toggle("checksum", "Whether messages in RUN mode carry a checksum; set with DIP 7."))
            .inGroup(SETTINGS);

    public static final StatementSpec LOGGER = setting(
                    BoardsPackage.Literals.LOGGER_RATE,
                    "logger",
                    whole(
                                    MEASURE__VALUE,
                                    "logger rate",
                                    Ipc52Facts.LOGGER_SECONDS,
                                    Unit.SECOND,
                                    "The time between two entries of the card's data logger. Changing it erases the log.")
                            .inStepsOf(Ipc52Facts.LOGGER_STEP_SECONDS))
            .inGroup(SETTINGS);

    public static final StatementSpec CHANNEL = new StatementSpec(
                    BoardsPackage.Literals.CHANNEL,
                    "channel",
                    "channel",
                    "An analog input: its number, name and probe type. A channel that the file leaves out is off.",
                    choice(CHANNEL__PROBE, "probe", "Only the types that this channel's group takes are offered.")
                            .among(probes(Probe.VALUES))
                            .choicesFrom((channel, card) -> probesFor((Channel) channel)),
                    quantity(
                                    CHANNEL__ADJUST,
                                    "adjust",
                                    Ipc52Facts.UNITS,
                                    "A correction that the card adds to this channel's readings.")
                            .asTemperatureDifference()
                            .after("adjust")
                            .onlyIf(Ipc52Specs::isOn)
                            .unitsFrom((channel, card) -> units(Optional.of((Channel) channel), card)),
                    SignalSpecs.scale(CHANNEL__SCALE)
                            .onlyIf((channel, card) -> isOn(channel, card)
                                    && units(Optional.of((Channel) channel), card)
                                            .contains(Unit.COUNTS)),
                    flag(CHANNEL__IDLE, "idle", "The channel is set up, but the card does not measure it.")
                            .onlyIf(Ipc52Specs::isOn))
            .numbered(Ipc52Facts.CHANNELS, number -> ChannelGroup.of(number).title())
            .inGroup("Channels");

    public static final StatementSpec OUTPUT_LINES = setting(
                    BoardsPackage.Literals.OUTPUT_LINES,
                    "output_lines",
                    choice(
                                    OUTPUT_LINES__VALUE,
                                    "function of the output lines",
                                    "What the eight output lines do.",
                                    Choice.of(
                                            OutputFunction.LEDS,
                                            "status LEDs",
                                            "They show which channel is being measured."),
                                    Choice.of(
                                            OutputFunction.USER,
                                            "user outputs",
                                            "They are outputs, named with 'output'."))
                            .byDefault(OutputFunction.LEDS))
            .inGroup(OUTPUTS);

    public static final StatementSpec PB_LINES = setting(
                    BoardsPackage.Literals.PB_LINES,
                    "pb_lines",
                    choice(
                                    PB_LINES__VALUE,
                                    "function of the PB lines",
                                    "What the eight PB lines do.",
                                    Choice.of(
                                            PbFunction.LEDS,
                                            "status LEDs",
                                            "They show the type of the channel being measured."),
                                    Choice.of(PbFunction.OUTPUTS, "They are outputs, named with 'pb'."),
                                    Choice.of(PbFunction.INPUTS, "They are inputs, named with 'pb'."),
                                    Choice.of(
                                            PbFunction.THERMOSTAT,
                                            "thermostats",
                                            "The card drives all eight as on/off thermostats."),
                                    Choice.of(
                                            PbFunction.SOFT_START,
                                            "soft-start thermostats",
                                            "As thermostats, but the power ramps up to half and stays there until each line's limit."))
                            .byDefault(PbFunction.LEDS))
            .inGroup(PB);

    public static final StatementSpec RAMP = setting(
                    BoardsPackage.Literals.RAMP,
                    "ramp",
                    whole(RAMP__VALUE, "ramp", Ipc52Facts.RAMP, "How many cycles each step of the soft start lasts."))
            .inGroup(THERMOSTATS);

    public static final ValueSpec SETPOINT = ofFollowedChannel(
                    THERMOSTAT__SETPOINT, "set-point", "The value that this thermostat line holds.")
            .asTemperature();

    public static final ValueSpec HYSTERESIS = ofFollowedChannel(
                    THERMOSTAT__HYSTERESIS,
                    "hysteresis",
                    "The band that stops the line from switching on and off rapidly at its set-point. It is a difference: 5 °C is 9 °F.")
            .asTemperatureDifference();

    public static final ValueSpec LIMIT = ofFollowedChannel(
                    THERMOSTAT__LIMIT,
                    "limit",
                    "In soft start, the value above which the line goes from half to full power.")
            .asTemperature()
            .onlyIf(ifPbLinesMayBe(PbFunction.SOFT_START));

    public static final StatementSpec THERMOSTAT = new StatementSpec(
                    BoardsPackage.Literals.THERMOSTAT,
                    "thermostat",
                    "thermostat line",
                    "A PB line that the card switches by itself to hold a channel at a set-point.",
                    new ValueSpec(
                                    Kind.SIGNAL,
                                    THERMOSTAT__CHANNEL_NAME,
                                    "follows",
                                    "The channel that this thermostat line watches.")
                            .after("follows")
                            .choicesFrom((line, card) -> measuringChannels(card)),
                    whole(
                                    THERMOSTAT__CHANNEL_NUMBER,
                                    "channel",
                                    Ipc52Facts.CHANNELS,
                                    "The number of the channel that an unused line watches.")
                            .after("follows"),
                    SETPOINT,
                    HYSTERESIS,
                    LIMIT,
                    flag(
                            THERMOSTAT__UNUSED,
                            "unused",
                            "The line is wired to nothing: its values are downloaded, but Boardwright does not check that they are sensible."))
            .numbered(Ipc52Facts.LINES)
            .inGroup(THERMOSTATS)
            .offeredIf(ifPbLinesMayBe(PbFunction.THERMOSTAT, PbFunction.SOFT_START));

    public static final StatementSpec OUTPUT = new StatementSpec(
                    BoardsPackage.Literals.USER_OUTPUT,
                    "output",
                    "output",
                    "One of the eight output lines. Their function must be user outputs ('output_lines user').",
                    SignalSpecs.STATE)
            .numbered(Ipc52Facts.LINES)
            .inGroup(OUTPUTS)
            .offeredIf((output, card) ->
                    card.find(OutputLines.class).isEmpty() || Ipc52Facts.outputFunction(card) == OutputFunction.USER);

    public static final StatementSpec PB_LINE = new StatementSpec(
                    BoardsPackage.Literals.PB_LINE,
                    "pb",
                    "PB line",
                    "One of the eight PB lines. Their function ('pb_lines') must be outputs or inputs.",
                    SignalSpecs.STATE.onlyIf((line, card) -> Ipc52Facts.pbFunction(card) != PbFunction.INPUTS))
            .numbered(Ipc52Facts.LINES)
            .inGroup(PB)
            .offeredIf(ifPbLinesMayBe(PbFunction.INPUTS, PbFunction.OUTPUTS));

    static final BlockSpec ALL = new BlockSpec(
            "An IPC 52 acquisition card: 24 analog channels, eight thermostat lines and a data logger.",
            StatementSpec.address(Ipc52Type.TYPE),
            UNIT,
            CHECKSUM,
            LOGGER,
            CHANNEL,
            OUTPUT_LINES,
            PB_LINES,
            RAMP,
            THERMOSTAT,
            OUTPUT,
            PB_LINE);

    private Ipc52Specs() {}

    private static List<Choice> probesFor(Channel channel) {
        Integer number = channel.getNumber();
        return probes(
                number != null && Ipc52Facts.CHANNELS.contains(number)
                        ? ChannelGroup.of(number).probes()
                        : Probe.VALUES);
    }

    private static List<Choice> probes(List<Probe> probes) {
        List<Choice> choices = new ArrayList<>();
        for (Probe probe : probes) {
            ProbeFacts facts = ProbeFacts.of(probe);
            String help = facts.title() + (facts.isTemperature() ? ", " + facts.span() + " " + facts.unit() : "");
            choices.add(Choice.of(probe, facts.title(), probe == Probe.OFF ? "The channel is not used." : help));
        }
        return List.copyOf(choices);
    }

    private static boolean isOn(Statement statement, Configuration card) {
        return statement instanceof Channel channel && (!channel.isSetProbe() || channel.getProbe() != Probe.OFF);
    }

    private static List<Choice> measuringChannels(Configuration card) {
        return card.all(Channel.class).stream()
                .filter(channel -> channel.getName() != null && Ipc52Type.TYPE.measures(channel))
                .map(channel -> new Choice(channel.getName(), channel.getName() + " (" + channel.getNumber() + ")", ""))
                .toList();
    }

    private static ValueSpec ofFollowedChannel(EStructuralFeature feature, String label, String help) {
        return quantity(feature, label, Ipc52Facts.UNITS, help)
                .after(feature.getName())
                .unitsFrom((line, card) -> units(Ipc52Facts.followedBy((Thermostat) line, card), card));
    }

    /** The card's own unit comes first. */
    private static List<Unit> units(Optional<Channel> channel, Configuration card) {
        List<Unit> units = new ArrayList<>(channel.filter(Channel::isSetProbe)
                .map(known -> ProbeFacts.of(known.getProbe()).units())
                .orElse(Ipc52Facts.UNITS));
        if (Ipc52Facts.unit(card) == TemperatureScale.FAHRENHEIT && units.remove(Unit.FAHRENHEIT)) {
            units.add(0, Unit.FAHRENHEIT);
        }
        return units;
    }

    private static BiPredicate<Statement, Configuration> ifPbLinesMayBe(PbFunction... functions) {
        return (statement, card) ->
                card.find(PbLines.class).isEmpty() || List.of(functions).contains(Ipc52Facts.pbFunction(card));
    }
}
