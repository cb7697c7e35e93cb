package org.boardwright.core.commission;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boardwright.core.driver.Attachment;
import org.boardwright.core.driver.BoardException;
import org.boardwright.core.driver.BoardFile;
import org.boardwright.core.driver.BoardSession;
import org.boardwright.core.driver.ConfirmedReads;
import org.boardwright.core.driver.Driver;
import org.boardwright.core.driver.Reading;
import org.boardwright.core.driver.Value;
import org.boardwright.core.line.Lease;
import org.boardwright.core.line.Lines;
import org.boardwright.link.LinkException;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Site;
import org.boardwright.model.StatementKey;
import org.boardwright.model.elements.BoardsPackage;

/**
 * What one of a project's boards held at one time. The record has no part in it.
 *
 * @param seen by setting key
 * @param text the same as a file. It may also hold what the driver copied from the project, so only {@code seen} tells
 *     what was read
 */
public record BoardReading(
        BoardConfig board, Instant time, String mode, Map<String, Value> seen, String text, Optional<String> warning) {
    /** Changes nothing, on the board or in the project. */
    public static BoardReading read(Site site, BoardConfig board, Driver driver, Lines lines) throws LinkException {
        try (Lease lease = lines.lease(board)) {
            return lease.use(link -> {
                BoardSession session = driver.attach(
                                link, new Attachment(lines.neighbours(site, board), Optional.of(board)))
                        .open(board, Map.of());
                Reading reading = ConfirmedReads.read(session);
                checkIdentity(board, driver, reading);
                List<String> statements = session.describe();
                Map<String, Value> seen = new LinkedHashMap<>(session.described());
                seen.putAll(reading.seen());
                return new BoardReading(
                        board,
                        Instant.now(),
                        reading.mode(),
                        seen,
                        BoardFile.text("", board, statements),
                        link.disturbances().warning());
            });
        }
    }

    /** Whether an edit has left this the reading of that board. */
    public boolean isOf(BoardConfig other) {
        return board.type().keyword().equals(other.type().keyword())
                && board.type().declaration().equals(other.type().declaration())
                && board.address() == other.address()
                && board.bus().name().equals(other.bus().name());
    }

    /** In a mode without addresses any board answers, a spare too. Its values must not pass for this board's. */
    private static void checkIdentity(BoardConfig board, Driver driver, Reading reading) throws BoardException {
        Optional<Value> other = driver.keyOf(new StatementKey(BoardsPackage.Literals.ADDRESS, ""), "value")
                .flatMap(reading::seen)
                .filter(address -> !address.wire().equals(Integer.toString(board.address())));
        if (other.isPresent()) {
            throw new BoardException(
                    "the board on the line has the address " + other.get().shown() + ", not " + board.address()
                            + "; connect the right one, or download to this one first");
        }
    }
}
