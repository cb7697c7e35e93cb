package org.boardwright.driver.ipc52.settings;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Value;
import org.boardwright.driver.ipc52.settings.Field.Kind;
import org.boardwright.model.Literals;
import org.boardwright.model.elements.Channel;
import org.boardwright.model.elements.Probe;
import org.boardwright.model.ipc52.Ipc52Facts;
import org.boardwright.model.ipc52.ProbeFacts;
import org.boardwright.model.ipc52.Temperatures;

/** Puts a card's numbers into the file's names and units. */
public record FieldWords(CardFile file) {
    private static final Route IN_SET_UP_MODE = new Route.Download("a download in SET-UP mode");

    public List<Setting> wanted() {
        return file.wanted().fields().stream()
                .map(field -> setting(field, file.wanted().get(field)).impliedIf(file.implies(field)))
                .toList();
    }

    public Setting setting(Field field, int number) {
        Route downloaded = field.kind().mode() == Field.Mode.SET_UP ? IN_SET_UP_MODE : Route.DOWNLOAD;
        return new Setting(
                field.key(), label(field), value(field, number), field.kind().isOutput() ? Route.OUTPUT : downloaded);
    }

    public Value value(Field field, int number) {
        return Value.of(number, field.accepts(number) ? shown(field, number) : invalid(number));
    }

    public String label(Field field) {
        int index = field.index();
        return switch (field.kind()) {
            case ADDRESS -> "address";
            case TYPE -> channel(index) + ", type";
            case ADJUST -> channel(index) + ", adjustment";
            case FOLLOWS -> "thermostat " + index + ", channel";
            case SETPOINT -> "thermostat " + index + ", set-point";
            case HYSTERESIS -> "thermostat " + index + ", hysteresis";
            case LIMIT -> "thermostat " + index + ", limit";
            case RAMP -> "soft-start ramp";
            case OUTPUT_LINES -> "function of the output lines";
            case PB_LINES -> "function of the PB lines";
            case ACTIVATION -> "channels in acquisition";
            case UNIT -> "temperature unit";
            case LOGGER -> "logger rate";
            case OUTPUT, PB ->
                (field.kind() == Kind.OUTPUT ? "output " : "PB ")
                        + index
                        + Optional.ofNullable(file.lines(field.kind()).get(index))
                                .map(line -> " " + line.getName())
                                .orElse("");
        };
    }

    static String invalid(int number) {
        return String.format(Locale.ROOT, "invalid (%02X hex)", number);
    }

    private String shown(Field field, int number) {
        return switch (field.kind()) {
            case ADDRESS, RAMP -> Integer.toString(number);
            case TYPE -> typeName(field.index(), number);
            case ADJUST -> number == 0 ? "none" : quantity(field.index(), Temperatures.DIFFERENCE, number);
            case FOLLOWS ->
                number
                        + file.channel(number)
                                .map(channel -> " " + channel.getName())
                                .orElse("");
            case SETPOINT, LIMIT -> quantity(followed(field), Temperatures.ABSOLUTE, number);
            case HYSTERESIS -> quantity(followed(field), Temperatures.DIFFERENCE, number);
            case OUTPUT_LINES -> Codes.OUTPUT_FUNCTIONS.get(number).getLiteral();
            case PB_LINES -> Codes.PB_FUNCTIONS.get(number).getLiteral();
            case ACTIVATION ->
                number == 0
                        ? "none"
                        : Ipc52Facts.CHANNELS
                                .wholeNumbers()
                                .filter(channel -> (number >> channel & 1) == 1)
                                .mapToObj(Integer::toString)
                                .collect(Collectors.joining(", "));
            case UNIT -> Codes.UNITS.get(number).getLiteral();
            case LOGGER -> Ipc52Facts.loggerSeconds(number) + " s";
            case OUTPUT, PB -> Literals.onOff(number == 1);
        };
    }

    public String channel(int number) {
        return "channel " + number
                + file.channel(number).map(channel -> " " + channel.getName()).orElse("");
    }

    /** Two types share a code, so the file's word comes first. */
    private String typeName(int channel, int code) {
        return file.channel(channel)
                .map(Channel::getProbe)
                .filter(probe -> ProbeFacts.of(probe).code() == code)
                .or(() -> ProbeFacts.byCode(code))
                .orElseThrow()
                .getLiteral();
    }

    private int followed(Field field) {
        return file.followedBy(field.index()).orElse(-1);
    }

    /** The card stores °F, so that value is always shown. */
    private String quantity(int channel, Temperatures scale, int stored) {
        if (file.channel(channel)
                .map(Channel::getProbe)
                .filter(FieldWords::counts)
                .isPresent()) {
            return stored + " counts";
        }
        String fahrenheit = Temperatures.fahrenheit(stored).toPlainString() + " °F";
        String literal = scale.literal(stored, file.unit());
        return literal.endsWith("F") ? fahrenheit : literal + " (" + fahrenheit + ")";
    }

    static boolean counts(Probe probe) {
        return probe != Probe.OFF && !ProbeFacts.of(probe).isTemperature();
    }
}
