package org.boardwright.modbus;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.boardwright.core.driver.BadReply;
import org.boardwright.core.driver.Dialogue;
import org.boardwright.link.Link;
import org.boardwright.link.LinkException;

/** Modbus requests to one slave. A refusal is an answer; silence and damage are thrown. */
public final class Master {
    /** How much later than usual a reply may come: a USB adapter's beat, and a little more. */
    private static final Duration JITTER = Duration.ofMillis(20);

    private record Answered(String request, Answer answer) {}

    private final Link link;
    private final Target target;
    private final Dialogue dialogue;

    /** Whether an exchange has shown that no echo reaches us. */
    private boolean echoRuledOut;

    private Optional<Answered> lastAnswer = Optional.empty();

    /** The answer that ended the last {@link #undisturbed}, until something is written. */
    private Optional<Answered> expected = Optional.empty();

    /** How long the last two answers took. */
    private Duration lastTook;

    private Duration earlierTook;

    public Master(Link link, Target target) {
        this.link = link;
        this.target = target;
        this.dialogue = new Dialogue(link, target.answerTime(), target.silenceRemedy());
        this.lastTook = target.answerTime();
        this.earlierTook = target.answerTime();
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

    /**
     * Runs reads whose result somebody will rely on. A reply does not say which registers it holds, so another master's
     * looks like ours; ours then shows before the next request, or in a short wait after the last. That wait is spared
     * where the last answer is the same as the time before. See {@link Dialogue#undisturbed} for what follows.
     */
    public <T> T undisturbed(Dialogue.Attempt<T> reads, BiPredicate<T, T> agree) throws LinkException {
        return dialogue.undisturbed(
                () -> {
                    T result = reads.run();
                    if (!lastAnswer.equals(expected)) {
                        dialogue.listenOn(longer(earlierTook.minus(lastTook), Duration.ZERO)
                                .plus(JITTER));
                        expected = lastAnswer;
                    }
                    return result;
                },
                agree);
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
        if (!call.request().isRead()) {
            expected = Optional.empty();
        }
        long start = System.nanoTime();
        Answer answer = dialogue.askOnce(transaction.request(), call.meaning(), transaction);
        earlierTook = lastTook;
        lastTook = Duration.ofNanos(System.nanoTime() - start);
        lastAnswer = Optional.of(new Answered(call.meaning(), answer));
        echoRuledOut = true;
        return answer;
    }

    /** RTU slaves find a frame's start by three and a half characters of silence. */
    private Transaction begin(Call call) {
        Duration frameGap = link.settings().wireTime(7).dividedBy(2);
        link.keepGap(longer(frameGap, target.gap()));
        return new RtuTransaction(call);
    }

    private static Duration longer(Duration one, Duration other) {
        return one.compareTo(other) > 0 ? one : other;
    }

    private Call call(Request request) {
        return new Call(target.address(), target.address(), request);
    }
}
