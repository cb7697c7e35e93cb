package org.boardwright.core.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.boardwright.core.driver.Attachment;
import org.boardwright.core.driver.BoardFile;
import org.boardwright.core.driver.BoardSession;
import org.boardwright.core.driver.ConfirmedReads;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.driver.Reading;
import org.boardwright.core.line.Lease;
import org.boardwright.core.line.Lines;
import org.boardwright.core.line.Progress;
import org.boardwright.link.LinkException;
import org.boardwright.model.BoardConfig;

/** Turns an attached board into a file. */
public final class Import {
    private Import() {}

    /**
     * Returns a complete, formatted file with all that the board reveals. It changes nothing on the board.
     *
     * @param board from {@link Found}
     * @throws CancellationException if the job was cancelled
     */
    public static String text(BoardConfig board, Drivers drivers, Lines lines, Progress progress) throws LinkException {
        try (Lease lease = lines.lease(board)) {
            List<String> statements = lease.use(link -> {
                BoardSession session = drivers.of(board.type())
                        .attach(link, Attachment.alone(board))
                        .open(board, Map.of());
                step(board, "reading", 0, progress);
                Reading first = session.read();
                step(board, "checking what was read", 1, progress);
                Reading confirmed = ConfirmedReads.confirm(session, first);
                step(board, "describing", 2, progress);
                List<String> described = new ArrayList<>();
                confirmed
                        .doubts()
                        .forEach((setting, remedy) ->
                                described.add("// The " + setting.label() + " is unknown: " + remedy + "."));
                described.addAll(session.describe());
                link.disturbances().warning().ifPresent(warning -> described.add(0, "// " + warning));
                return described;
            });
            return BoardFile.text(
                    "Imported from the " + board.type().title() + " on this bus.\n" + Found.assumptions(board),
                    board,
                    statements);
        }
    }

    private static void step(BoardConfig board, String doing, int done, Progress progress) {
        if (progress.isCancelled()) {
            throw new CancellationException();
        }
        progress.report(board.name(), doing, done, 3);
    }
}
