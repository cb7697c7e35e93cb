package org.boardwright.driver.ipc52;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.boardwright.core.driver.BoardException;
import org.boardwright.core.driver.Journal;
import org.boardwright.core.driver.NextStep;
import org.boardwright.core.driver.Reading;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Value;
import org.boardwright.driver.ipc52.protocol.CardLine;
import org.boardwright.driver.ipc52.protocol.SetUpCard;
import org.boardwright.driver.ipc52.protocol.SetUpCommand;
import org.boardwright.driver.ipc52.protocol.Signed;
import org.boardwright.driver.ipc52.settings.CardFile;
import org.boardwright.driver.ipc52.settings.CardState;
import org.boardwright.driver.ipc52.settings.Codes;
import org.boardwright.driver.ipc52.settings.Description;
import org.boardwright.driver.ipc52.settings.Field;
import org.boardwright.driver.ipc52.settings.Field.Kind;
import org.boardwright.driver.ipc52.settings.FieldWords;
import org.boardwright.driver.ipc52.settings.HandSteps;
import org.boardwright.link.LinkException;
import org.boardwright.model.ipc52.Ipc52Facts;

/** A card in SET-UP mode. */
record SetUpVisit(SetUpCard card, CardState state, Cards cards, CardFile file, CardState known) implements Visit {
    /** Commands 75 and 80 take a function's code as a digit. */
    private static final int DIGIT_ZERO = '0';

    /** The order of the writes. */
    private enum Stage {
        STOP_REGULATING,
        VALUES,
        START_REGULATING,
        ADDRESS;

        static Stage of(Setting setting) {
            return switch (Field.of(setting).kind()) {
                case PB_LINES -> Codes.isThermostat(setting.value().asInt()) ? START_REGULATING : STOP_REGULATING;
                case FOLLOWS -> START_REGULATING;
                case ADDRESS -> ADDRESS;
                default -> VALUES;
            };
        }
    }

    static SetUpVisit read(Cards.Contact.InSetUp contact, Cards cards, CardFile file, CardState known)
            throws LinkException {
        SetUpCard card = contact.card();
        CardState state = CardState.ofSetUp(
                contact.name(),
                card.ask(SetUpCommand.READ_CONFIGURATION),
                card.ask(SetUpCommand.READ_ADJUSTMENTS_AND_THERMOSTAT));
        return new SetUpVisit(card, state, cards, file, known);
    }

    @Override
    public Reading reading() {
        Reading reading = Visit.show(
                state, file, new Reading("SET-UP mode", isBlank() ? Reading.Trust.BLANK : Reading.Trust.UNCHECKED));
        Field.ALL.stream()
                .filter(field -> field.kind().mode() == Field.Mode.RUN)
                .forEach(field -> reading.block(field.key(), "needs RUN mode"));
        if (known.isOutdated()) {
            reading.see(CardState.OUTDATED_KEY, Value.of(false));
        }
        new Doubts(cards.line()).addTo(reading, endingInProbe());
        return reading;
    }

    /**
     * No thermostat line may be driven by values that are half old and half new, if that can be helped. But the card takes
     * the lines' channels only as a thermostat, so they follow the function at once, and no cancellation comes between.
     */
    @Override
    public void write(List<Setting> changes, Journal journal) throws LinkException {
        Map<Stage, List<Setting>> stages = changes.stream()
                .collect(Collectors.groupingBy(Stage::of, () -> new EnumMap<>(Stage.class), Collectors.toList()));
        for (Map.Entry<Stage, List<Setting>> stage : stages.entrySet()) {
            if (stage.getKey() == Stage.START_REGULATING) {
                journal.write(stage.getValue(), () -> startRegulating(stage.getValue()));
            } else {
                for (Setting setting : stage.getValue()) {
                    journal.write(List.of(setting), () -> send(setting));
                }
            }
        }
    }

    @Override
    public List<String> warnings(List<Setting> changes) {
        List<String> warnings = new ArrayList<>();
        int name = state.get(Kind.ADDRESS.only());
        if (!Visit.ofKind(changes, Kind.ADDRESS).isEmpty()) {
            String owner = cards.boards().stream()
                    .filter(other -> other.address() == name)
                    .findFirst()
                    .map(other -> " In the file, " + name + " is the address of " + other.name() + ".")
                    .orElse("");
            warnings.add("The card's name, its address on the line, changes from " + name + " to "
                    + file.board().address() + ". Make sure that the card on the line is "
                    + file.board().name() + "." + owner);
        }
        if (Codes.isThermostat(state.get(Kind.PB_LINES.only())) && !file.isThermostat()) {
            warnings.add(
                    "The card is a thermostat now, and will stop regulating: the file gives its PB lines another function.");
        }
        List<String> leftOut = Ipc52Facts.LINES
                .wholeNumbers()
                .filter(line -> !file.wanted().has(Kind.SETPOINT.at(line)))
                .mapToObj(line -> "PB" + line)
                .toList();
        if (!changes.isEmpty() && !leftOut.isEmpty() && file.isThermostat()) {
            warnings.add("As a thermostat the card drives all eight PB lines. The file leaves out "
                    + String.join(", ", leftOut)
                    + ", which will switch by the values that the card holds: wire nothing to them.");
        }
        Acquisition.blindLines(file, state).ifPresent(warnings::add);
        return warnings;
    }

    @Override
    public List<String> describe() {
        return Description.ofSetUp(state, known, file);
    }

    /** Even with nothing left to write, the card is of no use on its line until it is in RUN mode. */
    @Override
    public Optional<NextStep> next(List<Setting> blocked) {
        return Optional.of(HandSteps.toRunMode(file.board()));
    }

    /** A value that probes completed ends in their byte. */
    private List<String> endingInProbe() {
        FieldWords wording = new FieldWords(file);
        Set<Kind> takeAnyByte = Set.of(Kind.ADJUST, Kind.SETPOINT, Kind.HYSTERESIS, Kind.LIMIT, Kind.RAMP);
        return state.fields().stream()
                .filter(field ->
                        takeAnyByte.contains(field.kind()) && (Math.abs(state.get(field)) & 0xFF) == CardLine.PROBE)
                .map(field -> Visit.meaning(wording.setting(field, state.get(field))))
                .toList();
    }

    /** A misread ramp would be put back as misread, so a blank card needs the file to state one. */
    private boolean isBlank() {
        Set<Kind> neverZero = Set.of(Kind.ADDRESS, Kind.RAMP, Kind.UNIT, Kind.ACTIVATION);
        return file.wanted().has(Kind.RAMP.only())
                && state.fields().stream().allMatch(field -> neverZero.contains(field.kind()) || state.get(field) == 0);
    }

    private void startRegulating(List<Setting> settings) throws LinkException {
        for (Kind kind : List.of(Kind.PB_LINES, Kind.FOLLOWS)) {
            for (Setting setting : Visit.ofKind(settings, kind)) {
                send(setting);
            }
        }
    }

    private void send(Setting setting) throws LinkException {
        int index = Field.of(setting).index();
        int number = setting.value().asInt();
        String meaning = Visit.meaning(setting);
        switch (Field.of(setting).kind()) {
            case ADDRESS -> card.tell(SetUpCommand.SET_NAME, meaning, number);
            case TYPE -> card.tell(SetUpCommand.SET_CHANNEL_TYPE, meaning, index, number);
            case ADJUST -> card.tell(SetUpCommand.SET_ADJUSTMENT, meaning, Signed.written(number, index));
            case FOLLOWS -> card.tell(SetUpCommand.SET_THERMOSTAT_CHANNEL, meaning, index, number);
            case SETPOINT -> card.tell(SetUpCommand.SET_SETPOINT, meaning, Signed.written(number, index));
            case HYSTERESIS -> card.tell(SetUpCommand.SET_HYSTERESIS, meaning, Signed.written(number, index));
            case LIMIT -> card.tell(SetUpCommand.SET_LIMIT, meaning, Signed.written(number, index));
            case RAMP -> card.tell(SetUpCommand.SET_RAMP, meaning, number);
            case OUTPUT_LINES -> card.tell(SetUpCommand.SET_OUTPUT_FUNCTION, meaning, DIGIT_ZERO + number);
            case PB_LINES -> card.tell(SetUpCommand.SET_PB_FUNCTION, meaning, DIGIT_ZERO + number);
            default -> throw new BoardException("the card went into SET-UP mode during the download; download again");
        }
    }
}
