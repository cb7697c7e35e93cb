package org.boardwright.driver.ip01;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import org.boardwright.core.driver.BadReply;
import org.boardwright.core.driver.ConfirmedReads;
import org.boardwright.core.driver.Dialogue;
import org.boardwright.link.Link;
import org.boardwright.link.LinkException;
import org.boardwright.link.Trace;
import org.boardwright.model.Literals;

/** The requests to one IP01. Its one-byte answer has no start, no end and no checksum, so it takes extra care. */
final class Ip01Protocol {
    private static final byte OPTO_OFF = 0x10;
    private static final byte OPTO_ON = 0x11;
    private static final byte READ = 0x12;

    /** No command, and no single wrong bit makes it one. */
    private static final byte NO_COMMAND = ' ';

    private static final Duration ANSWER_TIME = Duration.ofMillis(20);
    private static final int MOST_STRAY_BYTES = 4;

    private final Link link;
    private final Dialogue dialogue;
    private boolean echoRuledOut;

    Ip01Protocol(Link link) {
        this.link = link;
        this.dialogue = new Dialogue(link, ANSWER_TIME, "check its power and all three RS-232 wires");
    }

    /** One answer, which a wrong bit may have changed. */
    Levels read() throws LinkException {
        return dialogue.retry(() -> recovering(this::readOnce));
    }

    /** Reads until two answers in a row agree, starting from one already taken. */
    Levels confirm(Levels first) throws LinkException {
        return ConfirmedReads.untilTwoAgree(first, this::read, Levels::equals);
    }

    Levels show(Display.Frame frame) throws LinkException {
        return send(frame.bytes(), "show " + frame.meaning());
    }

    Levels switchOpto(boolean on) throws LinkException {
        return send(new byte[] {on ? OPTO_ON : OPTO_OFF}, "switch the opto output " + Literals.onOff(on));
    }

    /** Any byte is a valid answer, so a panel is what answers twice alike and says nothing more. */
    Optional<Levels> probe() throws LinkException {
        try {
            Levels first = readOnce();
            Levels second = readOnce();
            // An input may have changed between the two.
            boolean alike = first.equals(second) || second.equals(readOnce());
            return alike && link.awaitSilence().length == 0 ? Optional.of(second) : Optional.empty();
        } catch (BadReply noPanel) {
            return Optional.empty();
        }
    }

    private Levels send(byte[] request, String meaning) throws LinkException {
        if (!echoRuledOut) {
            read();
        }
        return dialogue.retry(() -> recovering(() -> Levels.of(exchange(request, meaning))));
    }

    /** The read command is itself a valid answer. Only an echo also returns a byte that is no command. */
    private Levels readOnce() throws LinkException {
        byte answer = exchange(new byte[] {READ}, "read the inputs");
        if (answer == READ && !echoRuledOut) {
            dialogue.settle();
            answer = exchange(new byte[] {NO_COMMAND, READ}, "read the inputs, testing for an echo");
            if (answer == NO_COMMAND) {
                throw BadReply.echo();
            }
        }
        echoRuledOut = true;
        return Levels.of(answer);
    }

    /** A panel that missed a byte waits for the rest of its frame. Reads fill that up, and without ETX it is ignored. */
    private Levels recovering(Dialogue.Attempt<Levels> attempt) throws LinkException {
        try {
            return attempt.run();
        } catch (BadReply bad) {
            if (bad.kind() == BadReply.Kind.SILENCE) {
                byte[] reads = new byte[Display.Frame.LENGTH - 1];
                Arrays.fill(reads, READ);
                link.send(reads, "end an unfinished frame");
                link.pause(link.settings().wireTime(reads.length));
            }
            throw bad;
        }
    }

    private byte exchange(byte[] request, String meaning) throws LinkException {
        link.drain();
        link.send(request, meaning);
        byte[] answer = link.read(1, ANSWER_TIME);
        if (answer.length == 0) {
            link.trace(Trace.Kind.RECEIVED, answer, "no answer");
            throw BadReply.silence();
        }
        // 00 and FF are valid answers, and also the commonest stray bytes: they count only if nothing follows.
        for (int dropped = 0; answer[0] == 0 || answer[0] == -1; dropped++) {
            byte[] next = link.read(1, ANSWER_TIME);
            if (next.length == 0) {
                break;
            }
            link.trace(Trace.Kind.DROPPED, answer, "not the reply");
            if (dropped == MOST_STRAY_BYTES) {
                throw BadReply.damaged("more than one byte");
            }
            answer = next;
        }
        link.trace(Trace.Kind.RECEIVED, answer, Levels.of(answer[0]).meaning());
        return answer[0];
    }
}
