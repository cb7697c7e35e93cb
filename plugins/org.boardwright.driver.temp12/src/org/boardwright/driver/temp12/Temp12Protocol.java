package org.boardwright.driver.temp12;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boardwright.core.driver.BadReply;
import org.boardwright.core.driver.Dialogue;
import org.boardwright.link.Link;
import org.boardwright.link.LinkException;
import org.boardwright.link.Trace;
import org.boardwright.model.Literals;
import org.boardwright.model.elements.PinId;

/**
 * The requests to one /TEMP12. The module only counts bytes: it acts on every 21, so one lost or added byte shifts the
 * states onto other pins and leaves it out of step.
 */
final class Temp12Protocol {
    /** No single wrong bit turns either filler into a 0, a 1 or the B that starts a request. */
    private static final char LEAVE = 'x';

    private static final char RESERVED = '-';
    private static final int REQUEST_LENGTH = 21;

    /** The manual gives neither. */
    private static final Duration ANSWER_TIME = Duration.ofMillis(150);

    private static final Duration BOOT_TIME = Duration.ofMillis(2500);

    private final Link link;
    private final Dialogue dialogue;
    private final boolean resetsOnOpening;
    private boolean mayBeOutOfStep;

    Temp12Protocol(Link link, boolean resetsOnOpening) {
        this.link = link;
        this.resetsOnOpening = resetsOnOpening;
        this.dialogue = new Dialogue(link, ANSWER_TIME, "check the USB cable, and that this port is the module's");
    }

    Temp12Reply read() throws LinkException {
        Temp12Reply reply = readAtAnyStep();
        if (mayBeOutOfStep) {
            getInStep();
        }
        return reply;
    }

    /** False after a fault, until the next {@link #read}. */
    boolean isInStep() {
        return !mayBeOutOfStep;
    }

    /** Asks once, and once more if opening the port may have reset the module. */
    Optional<Temp12Reply> probe() throws LinkException {
        boolean justOpened = link.isFresh();
        Optional<Temp12Reply> reply = dialogue.probe(request(Map.of()), "read", Temp12Reply.FORMAT);
        if (reply.isPresent() || !justOpened) {
            return reply;
        }
        link.pause(BOOT_TIME);
        return dialogue.probe(request(Map.of()), "read", Temp12Reply.FORMAT);
    }

    /** Sends the states once, and reads what became of them. The caller must compare: no reply proves the request. */
    Temp12Reply write(Map<PinId, Boolean> states) throws LinkException {
        getInStep();
        String meaning = states.entrySet().stream()
                .map(state -> state.getKey().getLiteral() + " " + Literals.onOff(state.getValue()))
                .collect(Collectors.joining(", ", "switch ", ""));
        try {
            dialogue.askOnce(request(states), meaning, Temp12Reply.FORMAT);
        } catch (BadReply bad) {
            mayBeOutOfStep = true;
            dialogue.settle();
        }
        return readAtAnyStep();
    }

    /** Out of step or not, 21 harmless bytes bring exactly one reply. */
    private Temp12Reply readAtAnyStep() throws LinkException {
        if (link.isFresh() && resetsOnOpening) {
            link.pause(BOOT_TIME);
        }
        return dialogue.undisturbed(this::readOnce, Temp12Reply::hasStatesOf);
    }

    private Temp12Reply readOnce() throws LinkException {
        return dialogue.retry(() -> {
            boolean justOpened = link.isFresh();
            try {
                return dialogue.askOnce(request(Map.of()), "read", Temp12Reply.FORMAT);
            } catch (BadReply bad) {
                mayBeOutOfStep = true;
                // J1 may be set although the file does not say so.
                if (justOpened && !resetsOnOpening && bad.kind() != BadReply.Kind.ECHO) {
                    link.pause(BOOT_TIME);
                }
                throw bad;
            }
        });
    }

    /** Sends a read whose last bytes go singly: the byte that brings the reply is the module's 21st. */
    private void getInStep() throws LinkException {
        link.drain();
        link.send(
                Arrays.copyOf(request(Map.of()), REQUEST_LENGTH - 1), "read, without its last byte, to test the count");
        // In step, one byte is missing, or two if the line lost one.
        int mostMissing = isAnswered() ? REQUEST_LENGTH + 1 : 2;
        for (int sent = 0; sent < mostMissing; sent++) {
            link.send(new byte[] {RESERVED}, "one more byte");
            if (isAnswered()) {
                break;
            }
        }
        mayBeOutOfStep = false;
    }

    /** Fewer bytes than half a reply are noise. */
    private boolean isAnswered() throws LinkException {
        int length = Temp12Reply.FORMAT.length(new byte[0]);
        byte[] reply = link.read(length, ANSWER_TIME);
        if (reply.length > 0) {
            link.trace(Trace.Kind.DROPPED, reply, "only its arrival counts");
        }
        if (reply.length > 0 && reply[reply.length - 1] != '\n') {
            link.awaitSilence();
        }
        return reply.length > length / 2;
    }

    private static byte[] request(Map<PinId, Boolean> states) {
        StringBuilder request = new StringBuilder("B");
        for (PinId pin : PinId.VALUES) {
            request.append(Optional.ofNullable(states.get(pin))
                    .map(on -> on ? '1' : '0')
                    .orElse(LEAVE));
        }
        request.append(String.valueOf(RESERVED).repeat(REQUEST_LENGTH - request.length()));
        return request.toString().getBytes(StandardCharsets.US_ASCII);
    }
}
