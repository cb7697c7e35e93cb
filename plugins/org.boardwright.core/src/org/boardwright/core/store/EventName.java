package org.boardwright.core.store;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * The name of an event's file, {@code TIME-KIND-ID.json}. Names sort in the order of their events, and two machines never
 * choose the same.
 */
public record EventName(String file) implements Comparable<EventName> {
    /** Also in the names of backups. */
    static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss.SSS'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private static final String ENDING = ".json";
    private static final int TIME_LENGTH = 20;
    private static final int ID_LENGTH = 12;

    static EventName of(Instant time, String kind, long id) {
        return new EventName(
                TIME.format(time) + "-" + kind + "-" + HexFormat.of().toHexDigits(id, ID_LENGTH) + ENDING);
    }

    /** It sorts after the newest, even if this machine's clock is behind the one that made that. */
    static EventName next(String kind, Optional<EventName> newest) {
        Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        Instant time = newest.flatMap(EventName::time)
                .map(last -> last.plusMillis(1))
                .filter(now::isBefore)
                .orElse(now);
        return of(time, kind, ThreadLocalRandom.current().nextLong());
    }

    /** Empty for other files, such as an editor's copies. No pattern is used, since thousands of names pass here. */
    static Optional<EventName> parse(String file) {
        int id = file.length() - ENDING.length() - ID_LENGTH;
        boolean fits = id > TIME_LENGTH + 2
                && file.endsWith(ENDING)
                && Character.isDigit(file.charAt(0))
                && file.startsWith("Z-", TIME_LENGTH - 1)
                && file.charAt(id - 1) == '-';
        for (int index = id; fits && index < id + ID_LENGTH; index++) {
            fits = HexFormat.isHexDigit(file.charAt(index));
        }
        return fits ? Optional.of(new EventName(file)) : Optional.empty();
    }

    String id() {
        return file.substring(idStart(), idStart() + ID_LENGTH);
    }

    long number() {
        return HexFormat.fromHexDigitsToLong(file, idStart(), idStart() + ID_LENGTH);
    }

    String kind() {
        return file.substring(TIME_LENGTH + 1, idStart() - 1);
    }

    @Override
    @NonNullByDefault({})
    public int compareTo(EventName other) {
        return file.compareTo(other.file);
    }

    private int idStart() {
        return file.length() - ENDING.length() - ID_LENGTH;
    }

    private Optional<Instant> time() {
        return parseTime(file.substring(0, TIME_LENGTH));
    }

    static Optional<Instant> parseTime(String text) {
        try {
            return Optional.of(Instant.from(TIME.parse(text)));
        } catch (DateTimeParseException renamedByHand) {
            return Optional.empty();
        }
    }
}
