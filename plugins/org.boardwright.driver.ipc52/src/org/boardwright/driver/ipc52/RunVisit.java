package org.boardwright.driver.ipc52;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.boardwright.core.driver.Journal;
import org.boardwright.core.driver.NextStep;
import org.boardwright.core.driver.Reading;
import org.boardwright.core.driver.SampleCsv;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Tool;
import org.boardwright.core.driver.Value;
import org.boardwright.core.line.Progress;
import org.boardwright.driver.ipc52.live.DataLog;
import org.boardwright.driver.ipc52.protocol.RunCard;
import org.boardwright.driver.ipc52.protocol.RunCommand;
import org.boardwright.driver.ipc52.protocol.Signed;
import org.boardwright.driver.ipc52.settings.CardFile;
import org.boardwright.driver.ipc52.settings.CardState;
import org.boardwright.driver.ipc52.settings.Description;
import org.boardwright.driver.ipc52.settings.Field;
import org.boardwright.driver.ipc52.settings.Field.Kind;
import org.boardwright.driver.ipc52.settings.HandSteps;
import org.boardwright.link.LinkException;

/** A card in RUN mode. */
record RunVisit(
        RunCard card, CardState state, CardFile file, CardState known, OutputBanks banks, Acquisition acquisition)
        implements Visit {
    private static final String NEEDS_SET_UP = "needs SET-UP mode";

    /** @param beforeWriting empty until the session has written */
    static RunVisit read(
            Cards.Contact.InRun contact,
            CardFile file,
            CardState known,
            OutputBanks banks,
            Optional<CardState> beforeWriting)
            throws LinkException {
        RunCard card = contact.card();
        int leftovers = card.leftovers();
        int rate = card.ask(RunCommand.READ_LOGGER_RATE)[0];
        // A byte left over means that one slipped into the configuration, which a sum of nibbles can miss.
        CardState state =
                card.leftovers() == leftovers ? contact.configuration() : CardState.ofRun(card.configuration());
        return new RunVisit(
                card,
                state.with(Kind.LOGGER.only(), rate)
                        .with(Kind.ADDRESS.only(), file.board().address()),
                file,
                known,
                banks,
                new Acquisition(file, beforeWriting.orElse(state), known));
    }

    @Override
    public Reading reading() {
        Reading reading = Visit.show(
                state,
                file,
                new Reading("RUN mode", card.isChecked() ? Reading.Trust.CHECKED : Reading.Trust.UNCHECKED));
        boolean otherTypes = state.hasOtherTypesThan(file.wanted());
        for (Field field : file.wanted().fields()) {
            obstacle(field, otherTypes).ifPresent(reason -> reading.block(field.key(), reason));
        }
        if (acquisition.contradictsRecord()) {
            reading.see(CardState.OUTDATED_KEY, Value.of(true));
        }
        HandSteps.checkChecksum(file.board(), card.usesChecksum(), reading);
        if (card.valuesInDoubt()) {
            reading.doubt(
                    Visit.unreadable("thermostat.values", "set-points and hystereses"),
                    "a damaged frame may have changed any of them; download in SET-UP mode, which reads them");
        }
        return reading;
    }

    @Override
    public void write(List<Setting> changes, Journal journal) throws LinkException {
        for (Setting setting : Visit.ofKind(changes, Kind.ACTIVATION, Kind.LOGGER)) {
            journal.write(List.of(setting), () -> send(setting));
        }
        writeTemperatures(changes, journal);
        for (Kind bank : OutputBanks.BOTH) {
            List<Setting> outputs = Visit.ofKind(changes, bank);
            if (!outputs.isEmpty()) {
                journal.write(outputs, () -> banks.send(card, bank));
            }
        }
    }

    @Override
    public List<String> warnings(List<Setting> changes) {
        List<String> warnings = new ArrayList<>();
        if (!Visit.ofKind(changes, Kind.LOGGER).isEmpty()) {
            warnings.add(
                    "Changing the logger's rate erases the card's log. Whatever it holds is saved beside the backup first.");
        }
        if (!Visit.ofKind(changes, Kind.ACTIVATION).isEmpty()) {
            acquisition.warning().ifPresent(warnings::add);
        } else {
            Acquisition.blindLines(file, state).ifPresent(warnings::add);
        }
        for (Kind bank : OutputBanks.BOTH) {
            if (!Visit.ofKind(changes, bank).isEmpty()) {
                banks.leftOutWarning(bank).ifPresent(warnings::add);
            }
            banks.functionWarning(bank).ifPresent(warnings::add);
        }

        return warnings;
    }

    @Override
    public Map<String, String> rescue(List<Setting> changes) throws LinkException {
        List<Tool.Series> log = Visit.ofKind(changes, Kind.LOGGER).isEmpty()
                ? List.of()
                : DataLog.read(card, file, channel -> true, Progress.NONE);
        return log.isEmpty()
                ? Map.of()
                : Map.of("-log.csv", SampleCsv.of(file.board().name(), log));
    }

    @Override
    public List<String> describe() {
        return Description.ofRun(state, known, file, card.usesChecksum());
    }

    @Override
    public Optional<NextStep> next(List<Setting> blocked) {
        return Optional.of(HandSteps.toSetUpMode(file.board())).filter(step -> !blocked.isEmpty());
    }

    /** A set-point is right only for the probe and the channel that the file has in mind. */
    private Optional<String> obstacle(Field field, boolean otherTypes) {
        if (field.kind().mode() == Field.Mode.EITHER) {
            if (otherTypes) {
                return Optional.of(NEEDS_SET_UP + ", since the card's channel types differ from the file");
            }
            return Optional.of(NEEDS_SET_UP + ", since the line follows another channel on record")
                    .filter(reason -> known.contradicts(file.wanted(), Kind.FOLLOWS.at(field.index())));
        }
        if (field.kind() == Kind.ACTIVATION) {
            return acquisition.obstacle();
        }
        if (field.kind().isOutput()) {
            return Optional.of(NEEDS_SET_UP + " first, since these lines have another function on record")
                    .filter(reason -> banks.hasOtherFunction(field.kind()));
        }
        return Optional.of(NEEDS_SET_UP).filter(reason -> field.kind().mode() == Field.Mode.SET_UP);
    }

    /** The manual says both that set-points are in °F and that they are in the card's unit. With that at °F, both hold. */
    private void writeTemperatures(List<Setting> changes, Journal journal) throws LinkException {
        List<Setting> values = Visit.ofKind(changes, Kind.SETPOINT, Kind.HYSTERESIS);
        List<Setting> unit = Visit.ofKind(changes, Kind.UNIT);
        boolean borrowed = !values.isEmpty() && state.get(Kind.UNIT.only()) == 0;
        try {
            for (Setting setting : values) {
                journal.write(List.of(setting), () -> {
                    if (setting.equals(values.get(0))) {
                        card.tell(RunCommand.USE_FAHRENHEIT, "for the set-points");
                    }
                    send(setting);
                });
            }
            for (Setting setting : unit) {
                journal.write(List.of(setting), () -> send(setting));
                borrowed = false;
            }
        } catch (CancellationException cancelled) {
            giveBack(borrowed);
            throw cancelled;
        }
        giveBack(borrowed);
    }

    private void giveBack(boolean borrowed) throws LinkException {
        if (borrowed) {
            card.ask(RunCommand.USE_CELSIUS);
        }
    }

    private void send(Setting setting) throws LinkException {
        int index = Field.of(setting).index();
        int number = setting.value().asInt();
        String meaning = Visit.meaning(setting);
        switch (Field.of(setting).kind()) {
            case ACTIVATION ->
                card.tell(RunCommand.SET_ACTIVE_CHANNELS, meaning, number & 0xFF, number >> 8 & 0xFF, number >> 16);
            case LOGGER -> card.tell(RunCommand.SET_LOGGER_RATE, meaning, number);
            case SETPOINT -> card.tell(RunCommand.SET_SETPOINT, meaning, Signed.written(number, index));
            case HYSTERESIS -> card.tell(RunCommand.SET_HYSTERESIS, meaning, Signed.written(number, index));
            case UNIT -> card.tell(number == 0 ? RunCommand.USE_CELSIUS : RunCommand.USE_FAHRENHEIT, "");
            default -> throw new IllegalArgumentException(setting.key());
        }
    }
}
