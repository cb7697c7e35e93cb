package org.boardwright.forms.ipc52;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.core.driver.Drawing;
import org.boardwright.dsl.edit.Part;
import org.boardwright.dsl.edit.StatementText;
import org.boardwright.forms.content.Cell;
import org.boardwright.forms.content.Change;
import org.boardwright.forms.content.Page;
import org.boardwright.forms.content.Topic;
import org.boardwright.forms.pages.Input;
import org.boardwright.forms.pages.Option;
import org.boardwright.forms.pages.Slot;
import org.boardwright.forms.pages.SpecPage;
import org.boardwright.forms.pages.StatementForm;
import org.boardwright.forms.pages.Subject;
import org.boardwright.forms.pages.Typing;
import org.boardwright.model.Configuration;
import org.boardwright.model.StatementKey;
import org.boardwright.model.ValueSpec;
import org.boardwright.model.elements.Baud;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.Channel;
import org.boardwright.model.elements.PbFunction;
import org.boardwright.model.elements.Probe;
import org.boardwright.model.elements.Thermostat;
import org.boardwright.model.elements.Unit;
import org.boardwright.model.ipc52.ChannelGroup;
import org.boardwright.model.ipc52.Ipc52Facts;
import org.boardwright.model.ipc52.Ipc52Specs;
import org.boardwright.model.ipc52.Ipc52Type;

/** The page of an IPC 52, which draws its DIP switches and leads through a thermostat line. */
public record Ipc52Page(Subject card) {
    public List<Page.Tab> tabs() {
        SpecPage page = new SpecPage(card);
        page.addBelow(Ipc52Specs.UNIT, switches());
        channels(page.form(Ipc52Specs.CHANNEL));
        boolean softStart = hasSoftStart();
        List<Cell> ramp = page.take(Ipc52Specs.RAMP)
                .changing(Part.VALUE, (slot, input) -> input.onlyIf(softStart))
                .fields();
        page.addAbove(
                Ipc52Specs.THERMOSTAT,
                Subject.topic(
                        "Settings", "", List.of(page.form(Ipc52Specs.PB_LINES).fields(), ramp)));
        page.form(Ipc52Specs.THERMOSTAT)
                .explained(
                        "Each line switches the PB output of its number. Choose the channel that it follows, and you are asked for its set-point.")
                .changing(Part.FOLLOWS, this::follows)
                .changing(Part.LIMIT, (row, input) -> input.onlyIf(softStart || row.has(Part.UNUSED)))
                .changing(Part.SETPOINT, Ipc52Page::afterChannel)
                .changing(Part.HYSTERESIS, Ipc52Page::afterChannel)
                .changing(Part.LIMIT, Ipc52Page::afterChannel)
                .followingUp(this::completed);
        return page.boardTabs("Card");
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

    private static void channels(StatementForm channels) {
        channels.explained(Stream.of(ChannelGroup.values())
                        .map(group -> group.channels() + ": " + group.title() + ".")
                        .collect(Collectors.joining(" ")))
                .startingWith(Part.PROBE, number -> usualProbe(ChannelGroup.of(Integer.parseInt(number)))
                        .getLiteral())
                .changing(Part.PROBE, (row, input) -> input.offering(input.options().stream()
                                .filter(option -> !option.value().isEmpty())
                                .toList())
                        .orElse(Probe.OFF.getLiteral()));
    }

    private static Probe usualProbe(ChannelGroup group) {
        return switch (group) {
            case RESISTANCE -> Probe.PT100;
            case THERMOCOUPLE -> Probe.TC_K;
            case SIGNAL -> Probe.CURRENT_420;
        };
    }

    /** A new line gets a hysteresis, but no set-point: that is for the user to decide. */
    private Input follows(Slot row, Input channels) {
        Stream<Option> numbered = Ipc52Facts.CHANNELS
                .wholeNumbers()
                .filter(number -> row.has(Part.UNUSED))
                .mapToObj(number -> new Option(String.valueOf(number), "channel " + number));
        Map<String, Unit> units = new HashMap<>();
        channels.options().forEach(channel -> units.put(channel.value(), unitOf(channel.value())));
        Unit usual = unitOf("");
        return channels.offering(Option.noneOr(
                        Option.AS_IT_IS,
                        Stream.concat(channels.options().stream().sorted(Comparator.comparing(this::number)), numbered)
                                .toList()))
                .writing((line, channel) -> {
                    String hysteresis = line.get(Part.HYSTERESIS)
                            .orElse("2 " + units.getOrDefault(channel, usual).getLiteral());
                    return channel.isEmpty()
                            ? Optional.empty()
                            : Optional.of(line.with(Map.of(Part.FOLLOWS, channel, Part.HYSTERESIS, hysteresis)));
                });
    }

    private int number(Option channel) {
        return card.stated()
                .signal(channel.value())
                .filter(Channel.class::isInstance)
                .map(signal -> ((Channel) signal).getNumber())
                .orElse(Integer.MAX_VALUE);
    }

    private Unit unitOf(String channel) {
        Thermostat line = (Thermostat) Ipc52Specs.THERMOSTAT.blank("");
        line.setChannelName(channel);
        return Ipc52Specs.HYSTERESIS.units(line, card.stated()).get(0);
    }

    /** PB lines that are inputs or outputs are wired to something else, so their function is the user's to change. */
    private boolean needsFunction() {
        return Ipc52Facts.pbFunction(card.stated()) == PbFunction.LEDS
                && card.stated().all(Thermostat.class).stream()
                        .allMatch(line -> line.isUnused() || line.getChannelName() == null);
    }

    /** A new line starts with its channel, so that it is never written half done. */
    private static Input afterChannel(Slot row, Input input) {
        return input.onlyIf(input.applies() && row.isFilled());
    }

    /** A line that comes to follow a channel is written together with its set-point, and in soft start its limit. */
    private Change completed(Change change) {
        if (!(change instanceof Change.Put line)
                || line.statement().get(Part.FOLLOWS).isEmpty()
                || line.statement().get(Part.UNUSED).isPresent()) {
            return change;
        }
        Optional<ValueSpec> missing = Stream.of(Ipc52Specs.SETPOINT, Ipc52Specs.LIMIT)
                .filter(value -> value != Ipc52Specs.LIMIT || hasSoftStart())
                .filter(value -> line.statement().get(Part.of(value)).isEmpty())
                .findFirst();
        return missing.isEmpty() || followsAlready(line.key()) ? withFunction(line) : askFor(missing.get(), line);
    }

    private Change askFor(ValueSpec value, Change.Put line) {
        String channel = line.statement().get(Part.FOLLOWS).orElseThrow();
        Unit unit = unitOf(channel);
        return new Change.Ask(
                "Thermostat Line " + line.key().place(),
                value.help() + "\n\n" + value.title() + " for " + channel
                        + (unit == Unit.NONE ? "" : ", in " + unit.getLiteral()) + ":",
                typed -> completed(new Change.Put(
                        line.key(), line.statement().with(Part.of(value), Typing.quantity(typed, "", unit)))));
    }

    private boolean hasSoftStart() {
        return Ipc52Facts.pbFunction(card.stated()) == PbFunction.SOFT_START;
    }

    private boolean followsAlready(StatementKey key) {
        return card.stated().all(Thermostat.class).stream()
                .anyMatch(
                        line -> StatementKey.of(line).equals(key) && !line.isUnused() && line.getChannelName() != null);
    }

    /** The first line that follows a channel makes thermostats of the PB lines. */
    private Change.Edit withFunction(Change.Put line) {
        StatementText function = StatementText.parse(Ipc52Specs.PB_LINES.keyword() + " " + PbFunction.THERMOSTAT);
        return needsFunction() ? new Change.Both(new Change.Put(function.key(), function), line) : line;
    }
}
