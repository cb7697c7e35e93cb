package org.boardwright.modbus;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.boardwright.core.driver.BadReply;
import org.boardwright.core.driver.BoardException;
import org.boardwright.core.driver.Dialogue;
import org.boardwright.core.driver.Frames;
import org.boardwright.link.LineSettings;
import org.boardwright.link.Link;
import org.boardwright.link.LinkException;
import org.boardwright.modbus.Answer.Refused;

/**
 * Modbus requests to one slave. A refusal is an answer. Silence and damage are thrown, and so are a gateway's
 * word that the slave is absent, and a slave that stays busy.
 */
public final class Master {
    /** How much later than usual a reply may come: a USB adapter's beat, and a little more. */
    private static final Duration JITTER = Duration.ofMillis(20);

    /** What a gateway may need for its own serial line, whose speed we do not know. */
    private static final Duration GATEWAY_TIME = Duration.ofSeconds(1);

    private static final Duration BUSY_PAUSE = Duration.ofMillis(100);
    private static final Duration BUSY_LIMIT = Duration.ofSeconds(5);

    private record Answered(String request, Answer answer) {}

    private final Link link;
    private final Target target;
    private final Dialogue dialogue;

    /** Whether an exchange has shown that no echo reaches us. */
    private boolean echoRuledOut;

    /** How long the slave has been busy. Once that is too long it gets one try, so that it holds up no others. */
    private Duration busyFor = Duration.ZERO;

    private Optional<Answered> lastAnswer = Optional.empty();

    /** The answer that ended the last {@link #undisturbed}, until something is written. */
    private Optional<Answered> expected = Optional.empty();

    /** How long the last two answers took. */
    private Duration lastTook;

    private Duration earlierTook;

    public Master(Link link, Target target) {
        this.link = link;
        this.target = target;
        this.dialogue = new Dialogue(
                link,
                target.answerTime().plus(target.grace()).plus(isTcp() ? GATEWAY_TIME : Duration.ZERO),
                target.silenceRemedy());
        this.lastTook = target.answerTime();
        this.earlierTook = target.answerTime();
    }

    /** Any master's and any slave's frames on such a line. A gateway shows us none but ours. */
    public static Frames frames(LineSettings line) {
        return switch (line.framing()) {
            case RTU -> RtuTransaction::frameAt;
            case ASCII -> AsciiTransaction::frameAt;
            case TCP -> Frames.NONE;
        };
    }

    /** For a request that does no harm when the slave takes it twice: it is repeated after a fault. */
    public Answer ask(Request request) throws LinkException {
        ruleOutEcho(request);
        Answer answer = askWhileBusy(request);
        if (is(answer, Refused.NO_ANSWER_FROM_TARGET)) {
            // The gateway's own line may have lost a frame.
            answer = askWhileBusy(request);
        }
        if (is(answer, Refused.NO_PATH, Refused.NO_ANSWER_FROM_TARGET)) {
            throw absent(answer);
        }
        return answer;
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
        if (isTcp()) {
            return reads.run();
        }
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
        return dialogue.probe(transaction.request(), call.meaning(), transaction)
                .filter(answer -> !is(answer, Refused.NO_PATH, Refused.NO_ANSWER_FROM_TARGET));
    }

    private Answer askWhileBusy(Request request) throws LinkException {
        Answer answer;
        do {
            answer = dialogue.retry(() -> exchange(call(request)));
        } while (pauseIfBusy(answer));
        return answer;
    }

    /** Exception 6 says that the slave did not take the command, so only then is it sent again. */
    private Optional<Answer> command(Call call) throws LinkException {
        ruleOutEcho(call.request());
        Optional<Answer> answer;
        do {
            answer = dialogue.once(() -> exchange(call));
        } while (answer.isPresent() && is(answer.get(), Refused.BUSY) && pauseIfBusy(answer.get()));
        if (answer.isEmpty() || is(answer.get(), Refused.NO_ANSWER_FROM_TARGET)) {
            return Optional.empty();
        }
        if (is(answer.get(), Refused.NO_PATH)) {
            throw absent(answer.get());
        }
        return is(answer.get(), Refused.IN_PROGRESS) ? awaitEnd(call, answer.get()) : answer;
    }

    /** The slave has taken the command, and is done once it has time for a read. */
    private Optional<Answer> awaitEnd(Call call, Answer inProgress) throws LinkException {
        Call glance =
                new Call(call.address(), call.nextAddress(), call.request().glance());
        Optional<Answer> answer = Optional.of(inProgress);
        while (answer.isPresent() && pauseIfBusy(answer.get())) {
            answer = dialogue.once(() -> exchange(glance));
        }
        return answer.isPresent() ? Optional.of(new Answer.Written()) : answer;
    }

    private boolean pauseIfBusy(Answer answer) throws BoardException {
        if (!is(answer, Refused.IN_PROGRESS, Refused.BUSY)) {
            return false;
        }
        if (busyFor.compareTo(BUSY_LIMIT) >= 0) {
            throw new BoardException("it still answers " + answer.meaning() + " after " + BUSY_LIMIT.toSeconds()
                    + " s; let it finish its work or leave its menu, then try again");
        }
        link.pause(BUSY_PAUSE);
        busyFor = busyFor.plus(BUSY_PAUSE);
        return true;
    }

    private BoardException absent(Answer answer) {
        return new BoardException(
                "there is no such device behind the gateway: address " + target.address() + " gets " + answer.meaning()
                        + "; check the device's power, cable and address, and the gateway's serial settings");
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
        if (!is(answer, Refused.IN_PROGRESS, Refused.BUSY)) {
            busyFor = Duration.ZERO;
        }
        return answer;
    }

    private Transaction begin(Call call) {
        LineSettings line = link.settings();
        // RTU slaves find a frame's start by three and a half characters of silence.
        Duration frameGap =
                line.framing() == LineSettings.Framing.RTU ? line.wireTime(7).dividedBy(2) : Duration.ZERO;
        link.keepGap(longer(frameGap, target.gap()));
        return switch (line.framing()) {
            case RTU -> new RtuTransaction(call);
            case ASCII -> new AsciiTransaction(call);
            // The count rises with each request of each master on this link, so thousands pass before an id returns.
            case TCP -> new TcpTransaction(call, (short) (link.bytesSent() + 1));
        };
    }

    private boolean isTcp() {
        return link.settings().framing() == LineSettings.Framing.TCP;
    }

    private static boolean is(Answer answer, int... exceptions) {
        return answer instanceof Refused refusal && IntStream.of(exceptions).anyMatch(code -> code == refusal.code());
    }

    private static Duration longer(Duration one, Duration other) {
        return one.compareTo(other) > 0 ? one : other;
    }

    private Call call(Request request) {
        return new Call(target.address(), target.address(), request);
    }
}
