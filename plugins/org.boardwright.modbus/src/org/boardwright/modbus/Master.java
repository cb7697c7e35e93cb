package org.boardwright.modbus;

import java.time.Duration;
import java.util.Optional;
import org.boardwright.core.driver.BadReply;
import org.boardwright.core.driver.Dialogue;
import org.boardwright.link.Link;
import org.boardwright.link.LinkException;

/** Modbus requests to one slave. A refusal is an answer; silence and damage are thrown. */
public final class Master {
    private final Link link;
    private final Target target;
    private final Dialogue dialogue;

    /** Whether an exchange has shown that no echo reaches us. */
    private boolean echoRuledOut;

    public Master(Link link, Target target) {
        this.link = link;
        this.target = target;
        this.dialogue = new Dialogue(link, target.answerTime(), target.silenceRemedy());
    }

    /** For a request that does no harm when the slave takes it twice: it is repeated after a fault. */
    public Answer ask(Request request) throws LinkException {
        ruleOutEcho(request);
        return dialogue.retry(() -> exchange(call(request)));
    }

    /**
     * For a command, such as to save or to reset, which is never repeated blindly.
     *
     * @return empty if no good answer came, so the slave may have taken it or not. Some commands never get one
     */
    public Optional<Answer> command(Request request) throws LinkException {
        return command(call(request));
    }

    /** A {@link #command} that changes the slave's address. It may answer from the old one or from the new one. */
    public Optional<Answer> changeAddress(Request request, int newAddress) throws LinkException {
        return command(new Call(target.address(), Target.checked(newAddress), request));
    }

    /** Reads once, for a scan. Anything but a good reply is no slave. */
    public Optional<Answer> probe(Request read) throws LinkException {
        if (!read.isRead() || read.mayEqualItsAnswer()) {
            throw new IllegalArgumentException("a scan cannot " + read.meaning());
        }
        Call call = call(read);
        Transaction transaction = begin(call);
        return dialogue.probe(transaction.request(), call.meaning(), transaction);
    }

    private Optional<Answer> command(Call call) throws LinkException {
        ruleOutEcho(call.request());
        return dialogue.once(() -> exchange(call));
    }

    /** Where the request's echo would look like its answer, a read goes first, whose echo shows as one. */
    private void ruleOutEcho(Request request) throws LinkException {
        if (echoRuledOut || !request.mayEqualItsAnswer()) {
            return;
        }
        echoRuledOut = dialogue.retry(() -> {
            try {
                exchange(call(request.glance()));
            } catch (BadReply bad) {
                // A slave may ignore the read of a register that can only be written. Silence is no echo either.
                if (bad.kind() != BadReply.Kind.SILENCE) {
                    throw bad;
                }
                dialogue.settle();
            }
            return true;
        });
    }

    private Answer exchange(Call call) throws LinkException {
        Transaction transaction = begin(call);
        Answer answer = dialogue.askOnce(transaction.request(), call.meaning(), transaction);
        echoRuledOut = true;
        return answer;
    }

    /** RTU slaves find a frame's start by three and a half characters of silence. */
    private Transaction begin(Call call) {
        Duration frameGap = link.settings().wireTime(7).dividedBy(2);
        link.keepGap(frameGap.compareTo(target.gap()) > 0 ? frameGap : target.gap());
        return new RtuTransaction(call);
    }

    private Call call(Request request) {
        return new Call(target.address(), target.address(), request);
    }
}
