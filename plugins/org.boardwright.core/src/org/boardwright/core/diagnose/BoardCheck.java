package org.boardwright.core.diagnose;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.boardwright.core.driver.Attachment;
import org.boardwright.core.driver.BoardException;
import org.boardwright.core.driver.BoardSession;
import org.boardwright.core.driver.Driver;
import org.boardwright.core.driver.Finder;
import org.boardwright.core.driver.Reading;
import org.boardwright.core.driver.UndeclaredEcho;
import org.boardwright.core.line.Progress;
import org.boardwright.link.Link;
import org.boardwright.link.LinkException;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Phrases;

/** Reads one board as a plan and a monitor do, and then counts its answers to requests that are not repeated. */
final class BoardCheck {
    private static final int TEST_REQUESTS = 10;

    /** Each waits for its time-out, so a board that has answered none of these gets no more. */
    private static final int MOST_UNANSWERED = 3;

    private final BoardConfig board;
    private final Finder finder;
    private final Link link;
    private Optional<String> failure = Optional.empty();
    private String mode = "";
    private boolean guarded;
    private boolean missed;
    private boolean undeclaredEcho;
    private int requests;
    private int answers;
    private long damagedReplies;
    private long foreignFrames;

    private BoardCheck(BoardConfig board, Finder finder, Link link) {
        this.board = board;
        this.finder = finder;
        this.link = link;
    }

    /** @throws LinkException only if the port fails */
    static BoardCheck run(BoardConfig board, Driver driver, Link link, Attachment attachment, Progress progress)
            throws LinkException {
        BoardCheck check = new BoardCheck(board, driver.finder(board), link);
        long damagedBefore = link.disturbances().damagedReplies();
        long foreignBefore = link.disturbances().foreignFrames();
        check.ask(driver.attach(link, attachment).open(board, Map.of()), progress);
        check.damagedReplies = link.disturbances().damagedReplies() - damagedBefore;
        check.foreignFrames = link.disturbances().foreignFrames() - foreignBefore;
        return check;
    }

    boolean answered() {
        return answers > 0;
    }

    long foreignFrames() {
        return foreignFrames;
    }

    boolean metUndeclaredEcho() {
        return undeclaredEcho;
    }

    Finding finding() {
        String subject = "Board " + board.name();
        String counts = "The " + board.type().title() + (address().isPresent() ? " at address " + board.address() : "")
                + " answered " + answers + " of " + Phrases.count(requests, "test request")
                + (mode.isEmpty() ? "" : " (" + mode + ")") + ". Damaged replies: " + damagedReplies + ".";
        if (failure.isPresent()) {
            return Finding.fault(subject, (requests == 0 ? "" : counts + " ") + BusCheck.sentence(failure.get()));
        }
        if (missed) {
            return Finding.fault(
                    subject,
                    "It was not asked, because another board on the line is in a mode that takes every request as"
                            + " its own. Put that board in its working mode, or take it off the line.");
        }
        if (answers == 0 && requests > 0) {
            return Finding.fault(subject, counts + " Check its power, the cable and the port.");
        }
        return answers == requests && damagedReplies == 0
                ? Finding.fine(subject, counts)
                : Finding.warning(
                        subject,
                        counts + " Check the cable, its shield and its termination, and that no other board has"
                                + " this address. A lower speed may help.");
    }

    private void ask(BoardSession session, Progress progress) throws LinkException {
        try {
            Reading reading = session.read();
            mode = reading.mode();
            guarded = finder.guard(link).isPresent();
            missed = guarded && reading.seen().isEmpty();
            if (!guarded) {
                session.poll(Optional.empty());
            }
        } catch (BoardException unread) {
            failure = Optional.of(unread.getMessage()
                    + link.caveat().map(caveat -> ". Also, " + caveat).orElse(""));
            undeclaredEcho = unread instanceof UndeclaredEcho;
            if (!isSafeToProbe()) {
                return;
            }
        }
        while (!missed && requests < (answered() ? TEST_REQUESTS : MOST_UNANSWERED) && !progress.isCancelled()) {
            requests++;
            if (isAnswered()) {
                answers++;
            } else {
                link.awaitSilence();
            }
        }
    }

    /** A board that the guard finds takes a probe's bytes as commands, and so may one that it cannot make out. */
    private boolean isSafeToProbe() throws LinkException {
        try {
            return !guarded && finder.guard(link).isEmpty();
        } catch (BoardException unclear) {
            return false;
        }
    }

    private boolean isAnswered() throws LinkException {
        try {
            return (guarded ? finder.guard(link) : finder.probe(link, address())).isPresent();
        } catch (BoardException unclear) {
            return false;
        }
    }

    private OptionalInt address() {
        return board.type().addresses().isPresent() ? OptionalInt.of(board.address()) : OptionalInt.empty();
    }
}
