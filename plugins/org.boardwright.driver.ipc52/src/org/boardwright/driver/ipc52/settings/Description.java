package org.boardwright.driver.ipc52.settings;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.driver.ipc52.settings.Field.Kind;
import org.boardwright.model.Literals;
import org.boardwright.model.Range;
import org.boardwright.model.elements.Channel;
import org.boardwright.model.elements.Checksum;
import org.boardwright.model.elements.PbFunction;
import org.boardwright.model.elements.Probe;
import org.boardwright.model.elements.TemperatureScale;
import org.boardwright.model.elements.Unit;
import org.boardwright.model.ipc52.Ipc52Facts;
import org.boardwright.model.ipc52.ProbeFacts;
import org.boardwright.model.ipc52.Temperatures;

/** A card's state as statements, for imports and backups. The file lends its names, where it has any. */
public final class Description {
    private static final Set<Kind> RESET_IF_LEFT_OUT = Set.of(Kind.ADJUST, Kind.OUTPUT_LINES, Kind.PB_LINES);

    private final CardState state;
    private final CardFile file;
    private final TemperatureScale unit;
    private final List<String> lines = new ArrayList<>();

    private Description(CardState state, CardFile file) {
        this.state = state;
        this.file = file;
        this.unit = state.valid(Kind.UNIT.only()).map(Codes.UNITS::get).orElse(TemperatureScale.CELSIUS);
    }

    /** SET-UP mode reveals neither the logger's rate nor DIP 7. */
    public static List<String> ofSetUp(CardState read, CardState known, CardFile file) {
        CardState state = read.over(known.hasOtherTypesThan(read) ? new CardState() : known);
        String logger = state.has(Kind.LOGGER.only()) ? "; the rate here is from the record, and was not read." : ".";
        List<String> remarks =
                List.of("Read in SET-UP mode, which reveals neither DIP 7 (checksum) nor the logger's rate" + logger);
        return new Description(state, file)
                .statements(remarks, file.board().stated().isOn(Checksum.class));
    }

    /**
     * What RUN mode hides comes from the record. A file that lacks an adjustment or a line function resets it, so without
     * a record the project's stand in: restoring must not switch a thermostat off.
     */
    public static List<String> ofRun(CardState read, CardState known, CardFile file, boolean checksum) {
        CardState state = read.over(known.hasOtherTypesThan(read) ? new CardState() : known);
        String source = "Those here are from the record. They were not read, and may not be what the card held.";
        if (!state.has(Kind.PB_LINES.only())) {
            List<Field> borrowed = file.wanted().fields().stream()
                    .filter(field -> !file.implies(field) && RESET_IF_LEFT_OUT.contains(field.kind()))
                    .filter(field -> field.kind() != Kind.ADJUST
                            || !read.contradicts(file.wanted(), Kind.TYPE.at(field.index())))
                    .toList();
            borrowed.forEach(field -> state.with(field, file.wanted().get(field)));
            source = borrowed.isEmpty()
                    ? "A download of this file in SET-UP mode would reset the first two. Read the card in that mode to get all."
                    : "The first two are copied from the project, and may not be what the card held.";
        }
        String hidden =
                "Read in RUN mode, which does not reveal adjustments, line functions, thermostat lines or the ramp.";
        return new Description(state, file).statements(List.of(hidden, source), checksum);
    }

    private List<String> statements(List<String> remarks, boolean checksum) {
        remarks.forEach(remark -> lines.add("// " + remark));
        if (!add(Kind.ADDRESS.only(), address -> "address " + address)) {
            lines.add("address " + file.board().address());
        }
        add(Kind.UNIT.only(), code -> "unit " + unit.getLiteral());
        lines.add("checksum " + Literals.onOff(checksum));
        add(Kind.LOGGER.only(), constant -> "logger " + Ipc52Facts.loggerSeconds(constant) + " s");
        lines.add("");
        Ipc52Facts.CHANNELS.wholeNumbers().forEach(this::addChannel);
        lines.add("");
        add(
                Kind.OUTPUT_LINES.only(),
                code -> "output_lines " + Codes.OUTPUT_FUNCTIONS.get(code).getLiteral());
        add(
                Kind.PB_LINES.only(),
                code -> "pb_lines " + Codes.PB_FUNCTIONS.get(code).getLiteral());
        add(Kind.RAMP.only(), ramp -> "ramp " + ramp);
        Ipc52Facts.LINES.wholeNumbers().forEach(this::addLine);
        return lines;
    }

    private boolean add(Field field, IntFunction<String> statement) {
        Optional<Integer> number = expressible(field);
        number.ifPresent(value -> lines.add(statement.apply(value)));
        return number.isPresent();
    }

    /** Notes a stored value that the language cannot say. */
    private Optional<Integer> expressible(Field field) {
        if (state.has(field) && state.valid(field).isEmpty()) {
            lines.add("// " + field.key().replace('.', ' ') + " is " + FieldWords.invalid(state.get(field))
                    + " on the card.");
        }
        return state.valid(field);
    }

    private void addChannel(int number) {
        Probe probe =
                expressible(Kind.TYPE.at(number)).flatMap(ProbeFacts::byCode).orElse(Probe.OFF);
        int adjust = expressible(Kind.ADJUST.at(number)).orElse(0);
        boolean active = state.isActive(number);
        if (probe == Probe.OFF && adjust == 0 && !active) {
            return;
        }
        Optional<Channel> alike = file.channel(number)
                .filter(channel -> ProbeFacts.of(channel.getProbe()).code()
                        == ProbeFacts.of(probe).code());
        String adjustment = ProbeFacts.of(probe).isTemperature()
                ? Temperatures.DIFFERENCE.literal(adjust, unit)
                : adjust + " counts";
        lines.add("channel " + number + " " + name(number) + " "
                + alike.map(Channel::getProbe).orElse(probe).getLiteral()
                + (adjust == 0 ? "" : " adjust " + adjustment)
                + alike.map(Channel::getScale)
                        .map(scale ->
                                " scale " + Literals.number(scale.getFrom()) + " to " + Literals.number(scale.getTo())
                                        + " " + Literals.quoted(Objects.requireNonNullElse(scale.getUnit(), "")))
                        .orElse("")
                + (active || probe == Probe.OFF ? "" : " idle"));
    }

    private void addLine(int line) {
        List<Field> needed = List.of(Kind.FOLLOWS.at(line), Kind.SETPOINT.at(line), Kind.HYSTERESIS.at(line));
        if (!needed.stream().allMatch(state::has)) {
            return;
        }
        if (needed.stream().anyMatch(field -> state.valid(field).isEmpty())) {
            lines.add("// thermostat " + line + " cannot be written down. The card stores "
                    + Stream.concat(needed.stream(), Stream.of(Kind.LIMIT.at(line)))
                            .filter(state::has)
                            .map(field -> field.key().replaceAll(".*\\.", "") + " "
                                    + (state.valid(field).isPresent()
                                            ? Integer.toString(state.get(field))
                                            : FieldWords.invalid(state.get(field))))
                            .collect(Collectors.joining(", "))
                    + ".");
            return;
        }
        int channel = state.get(Kind.FOLLOWS.at(line));
        Optional<Integer> limit = expressible(Kind.LIMIT.at(line));
        boolean inUse = isPlausible(line, channel, limit);
        lines.add("thermostat " + line + " follows " + (inUse ? name(channel) : channel)
                + " setpoint " + quantity(channel, Temperatures.ABSOLUTE, state.get(Kind.SETPOINT.at(line)))
                + " hysteresis " + quantity(channel, Temperatures.DIFFERENCE, state.get(Kind.HYSTERESIS.at(line)))
                + limit.map(value -> " limit " + quantity(channel, Temperatures.ABSOLUTE, value))
                        .orElse("")
                + (inUse ? "" : " unused"));
    }

    /** Whether the line would pass validation as one in use. */
    private boolean isPlausible(int line, int channel, Optional<Integer> limit) {
        int function = state.valid(Kind.PB_LINES.only()).orElse(0);
        Probe probe = state.probe(channel).orElse(Probe.OFF);
        if (!Codes.isThermostat(function) || probe == Probe.OFF || !state.isActive(channel)) {
            return false;
        }
        ProbeFacts facts = ProbeFacts.of(file.channel(channel)
                .map(Channel::getProbe)
                .filter(stated ->
                        ProbeFacts.of(stated).code() == ProbeFacts.of(probe).code())
                .orElse(probe));
        Unit rangeUnit = facts.isTemperature() ? Unit.CELSIUS : Unit.COUNTS;
        Range range = new Range(
                Temperatures.ABSOLUTE.stored(facts.range().min(), rangeUnit).add(BigDecimal.ONE),
                Temperatures.ABSOLUTE.stored(facts.range().max(), rangeUnit));
        int setpoint = state.get(Kind.SETPOINT.at(line));
        int hysteresis = state.get(Kind.HYSTERESIS.at(line));
        boolean softStart = Codes.PB_FUNCTIONS.get(function) == PbFunction.SOFT_START;
        boolean limitFits =
                limit.map(value -> value <= setpoint && range.contains(value)).orElse(!softStart);
        return range.contains(setpoint)
                && hysteresis > 0
                && hysteresis <= range.max().subtract(range.min()).intValue()
                && limitFits
                && (!softStart || state.valid(Kind.RAMP.only()).isPresent());
    }

    private String quantity(int channel, Temperatures scale, int stored) {
        return state.probe(channel).filter(FieldWords::counts).isPresent()
                ? stored + " counts"
                : scale.literal(stored, unit);
    }

    private String name(int channel) {
        return file.nameOf(channel);
    }
}
