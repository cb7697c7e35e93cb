package org.boardwright.driver.ipi;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.boardwright.core.driver.Dialogue;
import org.boardwright.link.Link;
import org.boardwright.link.LinkException;
import org.boardwright.modbus.Answer;
import org.boardwright.modbus.DataTable;
import org.boardwright.modbus.Master;
import org.boardwright.modbus.Request;
import org.boardwright.modbus.Target;
import org.boardwright.model.Literals;
import org.boardwright.model.ipi.IpiFacts;
import org.boardwright.model.ipi.IpiPoint;

/** The Modbus requests that one iPi gets. Each may be repeated without harm. */
final class IpiProtocol {
    /** The longest that iPiLOG can set: the file's value is a step by hand, and may not be done yet. */
    private static final Duration ANSWER_TIME =
            Duration.ofMillis(IpiFacts.ANSWER_TIME_MS.max().longValue());

    private final Master master;

    IpiProtocol(Link link, int address) {
        String remedy = "check its power, the cable, and that iPiLOG gave it address " + address
                + ", this speed and this parity before its last power-up";
        master = new Master(link, new Target(address, ANSWER_TIME, Duration.ZERO, remedy));
    }

    /** Function 3. */
    Answer readWords(int first, int count) throws LinkException {
        String words = count == 1 ? "word " + first : "words " + first + " to " + (first + count - 1);
        return master.ask(Request.read(DataTable.HOLDING, first, count).meaning("read " + words));
    }

    /** Function 1. */
    Answer readBit(IpiPoint point) throws LinkException {
        return master.ask(Request.read(DataTable.COIL, point.bitAddress(), 1).meaning("read " + point));
    }

    /** Function 15 with one bit, so that the outputs that the iPi's program drives are never written. */
    Answer writeBit(IpiPoint point, boolean on) throws LinkException {
        return master.ask(Request.writeMultiple(DataTable.COIL, point.bitAddress(), List.of(on ? 1 : 0))
                .meaning("switch " + point + " " + Literals.onOff(on)));
    }

    /** Never takes another master's reply for ours. */
    IpiMemory undisturbed(Dialogue.Attempt<IpiMemory> reads) throws LinkException {
        return master.undisturbed(reads, IpiMemory::agreesWith);
    }

    /** Asks once for the status word. */
    Optional<Answer> probe() throws LinkException {
        return master.probe(
                Request.read(DataTable.HOLDING, IpiLayout.STATUS_WORD, 1).meaning("read the status word"));
    }

    /** What an exception means when it comes from an iPi's address. */
    static String explain(Answer.Refused refusal) {
        return "exception " + refusal.code() + " ("
                + switch (refusal.code()) {
                    case Answer.Refused.UNKNOWN_FUNCTION -> "unknown function; the device may be no iPi";
                    case Answer.Refused.UNKNOWN_ADDRESS ->
                        "unknown address; the module is not fitted, or the device is no iPi";
                    case Answer.Refused.INCORRECT_DATA -> "incorrect data; an output word takes no more than 255";
                    default -> "an iPi sends no such code; another device may have this address";
                }
                + ")";
    }
}
