package org.boardwright.driver.ipc52;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.driver.ipc52.settings.CardFile;
import org.boardwright.driver.ipc52.settings.CardState;
import org.boardwright.driver.ipc52.settings.Codes;
import org.boardwright.driver.ipc52.settings.Field.Kind;
import org.boardwright.driver.ipc52.settings.FieldWords;
import org.boardwright.model.elements.Probe;
import org.boardwright.model.ipc52.Ipc52Facts;
import org.boardwright.model.ipc52.ProbeFacts;

/**
 * Keeps thermostats from going blind. A line that follows a channel which is not in acquisition regulates without a
 * value. Only RUN mode can take a channel out, and only SET-UP mode shows what the lines follow.
 *
 * @param onCard as read before anything was written, so that what a line fault adds can be taken out again
 * @param known the record
 */
record Acquisition(CardFile file, CardState onCard, CardState known) {
    /** Why the file's channels cannot be put in acquisition now. */
    Optional<String> obstacle() {
        FieldWords wording = new FieldWords(file);
        for (int channel : leaving()) {
            if (!recordFitsCard()) {
                return Optional.of("needs SET-UP mode first, since a thermostat line may follow "
                        + wording.channel(channel) + ", and no record that fits this card shows its lines");
            }
            for (int line : linesOnRecordAt(channel)) {
                String cause = "since thermostat " + line + " follows " + wording.channel(channel) + " on record";
                if (!file.isThermostat() || file.followedBy(line).isPresent()) {
                    return Optional.of("needs SET-UP mode first, " + cause);
                }
                return Optional.of("needs SET-UP mode first, " + cause + "; the file leaves that line out, so state it"
                        + " with another channel, or as 'unused'");
            }
        }
        return Optional.empty();
    }

    /** The record cannot prove what the card holds today, so the user is told what the write rests on. */
    Optional<String> warning() {
        String channels = leaving().stream().map(new FieldWords(file)::channel).collect(Collectors.joining(", "));
        return Optional.of(
                        "This takes " + channels
                                + " out of acquisition. The record shows no thermostat line on it, but RUN"
                                + " mode cannot check that. If the card's lines were changed since, download in SET-UP mode first.")
                .filter(text -> !channels.isEmpty() && (file.isThermostat() || isThermostatOnRecord()));
    }

    /** A record that differs from what RUN mode shows is of another card, or of another time. */
    boolean contradictsRecord() {
        return known.hasOtherTypesThan(onCard)
                || known.has(Kind.ACTIVATION.only())
                        && Ipc52Facts.CHANNELS
                                .wholeNumbers()
                                .anyMatch(channel ->
                                        hasProbe(channel) && known.isActive(channel) != onCard.isActive(channel));
    }

    /** A warning if the file's thermostat lines follow channels that the card does not measure yet. */
    static Optional<String> blindLines(CardFile file, CardState onCard) {
        String lines = Ipc52Facts.LINES
                .wholeNumbers()
                .filter(line -> file.isThermostat()
                        && !file.isUnused(line)
                        && file.followedBy(line)
                                .filter(channel -> !onCard.isActive(channel))
                                .isPresent())
                .mapToObj(line -> "PB" + line)
                .collect(Collectors.joining(", "));
        return Optional.of("Keep the loads on " + lines
                        + " switched off until a download in RUN mode has put their channels"
                        + " in acquisition. Until then the card regulates without a measured value.")
                .filter(text -> !lines.isEmpty());
    }

    /** A channel whose type is off has no value to lose. */
    private List<Integer> leaving() {
        return Ipc52Facts.CHANNELS
                .wholeNumbers()
                .filter(channel -> hasProbe(channel)
                        && onCard.isActive(channel)
                        && !file.wanted().isActive(channel))
                .boxed()
                .toList();
    }

    private boolean hasProbe(int channel) {
        return onCard.get(Kind.TYPE.at(channel)) != ProbeFacts.of(Probe.OFF).code();
    }

    private boolean recordFitsCard() {
        return known.has(Kind.PB_LINES.only()) && !known.isOutdated() && !contradictsRecord();
    }

    private boolean isThermostatOnRecord() {
        return known.valid(Kind.PB_LINES.only()).filter(Codes::isThermostat).isPresent();
    }

    /** A line whose channel is not on record may follow any. */
    private List<Integer> linesOnRecordAt(int channel) {
        return Ipc52Facts.LINES
                .wholeNumbers()
                .filter(line -> isThermostatOnRecord() && !file.isUnused(line) && !wasNeverSet(line))
                .filter(line -> !known.has(Kind.FOLLOWS.at(line)) || known.get(Kind.FOLLOWS.at(line)) == channel)
                .boxed()
                .toList();
    }

    /** Every line follows some channel, also one that nobody has ever given values. */
    private boolean wasNeverSet(int line) {
        return file.followedBy(line).isEmpty()
                && Stream.of(Kind.SETPOINT, Kind.HYSTERESIS)
                        .map(kind -> kind.at(line))
                        .allMatch(
                                field -> known.has(field) && known.valid(field).orElse(0) == 0);
    }
}
