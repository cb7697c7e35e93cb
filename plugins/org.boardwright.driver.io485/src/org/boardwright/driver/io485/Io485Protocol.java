package org.boardwright.driver.io485;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import org.boardwright.core.driver.BoardException;
import org.boardwright.core.driver.Dialogue;
import org.boardwright.link.Link;
import org.boardwright.link.LinkException;
import org.boardwright.model.elements.CountMode;
import org.boardwright.model.io485.Io485Facts;

/** The requests to one IO485. Each may be repeated without harm: a second clearing follows the first at once. */
final class Io485Protocol {
    /** The manual gives none; the board answers from values that it already holds. */
    private static final Duration ANSWER_TIME = Duration.ofMillis(50);

    /** Both analog inputs, both temperatures, the inputs and the relays. */
    private static final String READ_ALL = "rF3";

    private final Dialogue dialogue;
    private final int address;

    Io485Protocol(Link link, int address) {
        this.dialogue = new Dialogue(
                link,
                ANSWER_TIME,
                "check its power, the two wires, and that its menu has Indirizzo 485 = " + address + " and this speed");
        this.address = address;
    }

    Snapshot read() throws LinkException {
        // Measured values never keep still, and a reply names its board and shows its layout.
        return dialogue.undisturbed(
                () -> dialogue.ask(request(READ_ALL), to("read everything"), Io485Reply.snapshot(address)),
                (one, other) -> one.relays() == other.relays());
    }

    /** {@code R} has the shortest frames, and every firmware knows it. */
    Optional<Relays> probe() throws LinkException {
        return dialogue.probe(request("R"), to("read"), Io485Reply.relays(address));
    }

    /** Leaves the analog outputs and the counter alone. */
    void writeRelays(int relays) throws LinkException {
        dialogue.ask(
                request("W" + Io485Reply.hex(relays)),
                to("set relays on: " + Snapshot.numbers(relays)),
                Io485Reply.relays(address));
    }

    /** Always writes the relays, both analog outputs and the counter's mode. */
    Counts writeAll(CountMode mode, int relays, int analog1, int analog2) throws LinkException {
        char letter =
                switch (mode) {
                    case UP -> 'A';
                    case DOWN -> 'I';
                    case HOLD -> 'N';
                };
        return sendZ(letter, "counter " + mode.getLiteral(), relays, analog1, analog2);
    }

    /** Also writes the relays and both analog outputs. The manual does not say which mode the counter has afterwards. */
    void clearCounts(int relays, int analog1, int analog2) throws LinkException {
        sendZ('C', "clear the counts", relays, analog1, analog2);
    }

    private Counts sendZ(char letter, String lettersMeaning, int relays, int analog1, int analog2)
            throws LinkException {
        try {
            return dialogue.ask(
                    request("Z" + letter + Io485Reply.hex(relays) + Io485Reply.hex(analog1) + Io485Reply.hex(analog2)),
                    to("set relays on: " + Snapshot.numbers(relays) + "; analog outputs " + analog1 + " and " + analog2
                            + " of 255; " + lettersMeaning),
                    Io485Reply.counts(address));
        } catch (BoardException failure) {
            // If this read fails too, its own message is the right one.
            read();
            throw new BoardException("it answers reads, but not the Z command that sets analog outputs and the counter;"
                    + " firmware from before March 2015 lacks it: state 'firmware legacy' and leave those out");
        }
    }

    private byte[] request(String body) {
        String text = ">" + (char) Io485Facts.addressByte(address) + body;
        return (text + Io485Reply.checksum(text) + "\r").getBytes(StandardCharsets.ISO_8859_1);
    }

    private String to(String meaning) {
        return "address " + address + ": " + meaning;
    }
}
