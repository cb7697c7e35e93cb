package org.boardwright.driver.ipc52.settings;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.boardwright.core.driver.Value;
import org.boardwright.driver.ipc52.protocol.Signed;
import org.boardwright.driver.ipc52.settings.Field.Kind;
import org.boardwright.model.elements.Probe;
import org.boardwright.model.ipc52.Ipc52Facts;
import org.boardwright.model.ipc52.ProbeFacts;

/** Some of a card's numbers: those read from it, those on record, or those that a file asks for. */
public final class CardState {
    /**
     * Not a setting. It is on record as on from the time that RUN mode contradicts the record until SET-UP mode reads the
     * card again. Without it, the download that notes the card's new state would make the old lines look right.
     */
    public static final String OUTDATED_KEY = "record.outdated";

    private static final int TYPES_END = Ipc52Facts.CHANNEL_COUNT + 1;

    private final Map<Field, Integer> numbers = new LinkedHashMap<>();
    private boolean outdated;

    /** From the answers to commands 65, 73 and 81. */
    public static CardState ofSetUp(int name, int[] configuration, int[] values) {
        CardState state = ofConfiguration(configuration)
                .with(Kind.ADDRESS.only(), name)
                .with(Kind.OUTPUT_LINES.only(), configuration[29])
                .with(Kind.PB_LINES.only(), configuration[30])
                .with(Kind.RAMP.only(), values[152]);
        Ipc52Facts.CHANNELS
                .wholeNumbers()
                .forEach(channel -> state.with(Kind.ADJUST.at(channel), Signed.stored(values, 3 * channel)));
        Ipc52Facts.LINES.wholeNumbers().forEach(line -> state.with(
                        Kind.SETPOINT.at(line), Signed.stored(values, 72 + 3 * line))
                .with(Kind.HYSTERESIS.at(line), Signed.stored(values, 96 + 3 * line))
                .with(Kind.FOLLOWS.at(line), values[120 + line])
                .with(Kind.LIMIT.at(line), Signed.stored(values, 128 + 3 * line)));
        return state;
    }

    /** From the answer to command 31, whose first value means nothing. */
    public static CardState ofRun(int[] configuration) {
        return ofConfiguration(Arrays.copyOfRange(configuration, 1, configuration.length));
    }

    /** From the answer to command 73: the unit, the types and the activation. */
    public static CardState ofConfiguration(int[] answer) {
        CardState state = new CardState()
                .with(Kind.UNIT.only(), answer[0])
                .with(
                        Kind.ACTIVATION.only(),
                        answer[TYPES_END] | answer[TYPES_END + 1] << 8 | answer[TYPES_END + 2] << 16);
        Ipc52Facts.CHANNELS.wholeNumbers().forEach(channel -> state.with(Kind.TYPE.at(channel), answer[1 + channel]));
        return state;
    }

    /** A record may have been edited by hand, so what is no number is left out. */
    public static CardState ofRecord(Map<String, Value> known) {
        CardState state = new CardState();
        state.outdated = Value.of(true).sameAs(known.getOrDefault(OUTDATED_KEY, Value.of(false)));
        for (Field field : known.isEmpty() ? List.<Field>of() : Field.ALL) {
            Optional.ofNullable(known.get(field.key()))
                    .filter(value -> value.wire().matches("-?\\d{1,9}"))
                    .ifPresent(value -> state.with(field, value.asInt()));
        }
        return state;
    }

    public CardState with(Field field, int number) {
        numbers.put(field, number);
        return this;
    }

    /** These numbers, and the other state's where this has none. */
    public CardState over(CardState other) {
        CardState merged = new CardState();
        merged.numbers.putAll(other.numbers);
        merged.numbers.putAll(numbers);
        return merged;
    }

    /** See {@link #OUTDATED_KEY}. */
    public boolean isOutdated() {
        return outdated;
    }

    public Set<Field> fields() {
        return Collections.unmodifiableSet(numbers.keySet());
    }

    public boolean has(Field field) {
        return numbers.containsKey(field);
    }

    public int get(Field field) {
        return Objects.requireNonNull(numbers.get(field), field::key);
    }

    /** Empty if it is not known, or is no value that the field takes. */
    public Optional<Integer> valid(Field field) {
        return Optional.ofNullable(numbers.get(field)).filter(field::accepts);
    }

    /** Whether both have the field, with different numbers. */
    public boolean contradicts(CardState other, Field field) {
        return has(field) && other.has(field) && get(field) != other.get(field);
    }

    public boolean isSameAs(CardState other) {
        return numbers.equals(other.numbers);
    }

    public boolean hasOtherTypesThan(CardState other) {
        return Ipc52Facts.CHANNELS.wholeNumbers().anyMatch(channel -> contradicts(other, Kind.TYPE.at(channel)));
    }

    public boolean isActive(int channel) {
        return (get(Kind.ACTIVATION.only()) >> channel & 1) == 1;
    }

    /** Empty where the card holds a code that the channel does not take. */
    public Optional<Probe> probe(int channel) {
        return valid(Kind.TYPE.at(channel)).flatMap(ProbeFacts::byCode);
    }
}
