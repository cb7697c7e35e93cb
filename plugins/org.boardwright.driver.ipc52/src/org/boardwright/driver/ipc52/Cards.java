package org.boardwright.driver.ipc52;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boardwright.core.driver.Attachment;
import org.boardwright.core.driver.BoardException;
import org.boardwright.core.driver.ConfirmedReads;
import org.boardwright.core.driver.UndeclaredEcho;
import org.boardwright.driver.ipc52.protocol.CardLine;
import org.boardwright.driver.ipc52.protocol.RunCard;
import org.boardwright.driver.ipc52.protocol.SetUpCard;
import org.boardwright.driver.ipc52.protocol.SetUpCommand;
import org.boardwright.driver.ipc52.settings.CardState;
import org.boardwright.link.Link;
import org.boardwright.link.LinkException;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.elements.Checksum;

/** Finds out which mode a line is in, and which board of the file a card in SET-UP mode is. */
final class Cards {
    /** How a board was reached. */
    sealed interface Contact {
        record InSetUp(SetUpCard card, int name) implements Contact {}

        record InRun(RunCard card, CardState configuration) implements Contact {}

        /** Another board's card is in SET-UP mode, so this one is off the line. */
        record Displaced(BoardConfig other) implements Contact {}
    }

    private final CardLine line;
    private final Attachment attachment;
    private final Map<Integer, RunCard> runCards = new HashMap<>();
    private Optional<CardLine.Probe> probed = Optional.empty();
    private Optional<BoardConfig> identified = Optional.empty();

    Cards(Link link, Attachment attachment) {
        this.line = new CardLine(link);
        this.attachment = attachment;
    }

    CardLine line() {
        return line;
    }

    List<BoardConfig> boards() {
        return attachment.boards();
    }

    Contact reach(BoardConfig board) throws LinkException {
        try {
            return contact(board);
        } catch (BoardException failure) {
            // The probe may have been lost, or somebody has changed the mode.
            Optional<CardLine.Probe> before = probed;
            if (!before.equals(Optional.of(CardLine.Probe.ONLY_ECHOES))) {
                probed = Optional.of(line.probe(1));
            }
            if (probed.equals(before)) {
                throw explained(failure, board);
            }
        }
        identified = Optional.empty();
        try {
            return contact(board);
        } catch (BoardException failure) {
            throw explained(failure, board);
        }
    }

    private Contact contact(BoardConfig board) throws LinkException {
        if (probed.isEmpty()) {
            probed = Optional.of(line.probe(1));
        }
        if (probed.get() != CardLine.Probe.SET_UP_CARD) {
            RunCard card = runCards.computeIfAbsent(
                    board.address(), name -> line.runCard(name, board.stated().isOn(Checksum.class)));
            return new Contact.InRun(card, CardState.ofRun(card.configuration()));
        }
        SetUpCard card = line.setUpCard();
        int first = card.ask(SetUpCommand.READ_NAME)[0];
        // The address that the card is known to have, or was just given, needs no second reading.
        int name = identified.filter(known -> known.address() == first).isPresent() ? first : confirmed(card, first);
        BoardConfig owner = identified
                .or(attachment::chosen)
                .or(() ->
                        boards().stream().filter(each -> each.address() == name).findFirst())
                .orElseThrow(
                        () -> new BoardException(
                                "a card in SET-UP mode has the address " + name
                                        + ", which no board of this bus has; choose only the board that this card must become (on the command line: --board NAME)"));
        identified = Optional.of(owner);
        return owner.name().equals(board.name()) ? new Contact.InSetUp(card, name) : new Contact.Displaced(owner);
    }

    /** The name decides which board's settings the card gets, so it is read until two readings agree. */
    static int name(SetUpCard card) throws LinkException {
        return confirmed(card, card.ask(SetUpCommand.READ_NAME)[0]);
    }

    private static int confirmed(SetUpCard card, int first) throws LinkException {
        return ConfirmedReads.untilTwoAgree(first, () -> card.ask(SetUpCommand.READ_NAME)[0], Integer::equals);
    }

    private BoardException explained(BoardException failure, BoardConfig board) {
        if (probed.equals(Optional.of(CardLine.Probe.ONLY_ECHOES))) {
            probed = Optional.empty();
            return onlyEchoes();
        }
        return failure instanceof RunCard.Absent
                ? new BoardException("no card answers in SET-UP mode, or at address " + board.address()
                        + " in RUN mode; check its power,"
                        + " the cable, and that DIP 3 to 5 say " + board.bus().baud()
                        + " baud. A new card gets its address in SET-UP mode"
                        + " (DIP 8 on, then switched off and on). A slow line needs a longer 'timeout'")
                : failure;
    }

    static BoardException onlyEchoes() {
        return new UndeclaredEcho(
                "every byte comes back before a card can answer, so the adapter returns what it sends; add 'echo on' to the bus."
                        + " If the adapter does not, switch the card off and on");
    }
}
