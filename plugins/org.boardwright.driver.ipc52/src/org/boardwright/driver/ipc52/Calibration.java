package org.boardwright.driver.ipc52;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.boardwright.core.driver.BoardException;
import org.boardwright.core.driver.Glitch;
import org.boardwright.core.driver.Tool;
import org.boardwright.driver.ipc52.protocol.CardLine;
import org.boardwright.driver.ipc52.protocol.SetUpCard;
import org.boardwright.driver.ipc52.protocol.SetUpCommand;
import org.boardwright.driver.ipc52.settings.CardState;
import org.boardwright.driver.ipc52.settings.Field;
import org.boardwright.link.LinkException;
import org.boardwright.model.elements.Channel;
import org.boardwright.model.ipc52.ChannelGroup;
import org.boardwright.model.ipc52.ProbeFacts;

/** Leads through the calibration of one voltage or current input, and always leaves calibration mode. */
record Calibration(SetUpCard card, CardLine line, Tool.Operator operator) {
    static final String OFFSET = "offset";
    static final String GAIN = "gain";

    /** Channel 16 is 40 hex. */
    private static final int CHANNEL_CODE_BASE = 0x30;

    private static final int SETTLING_SECONDS = 10;

    /** Without a step named, the offset and then the gain. */
    Tool.Result run(Channel channel, Optional<String> only) throws LinkException {
        ProbeFacts probe = ProbeFacts.of(channel.getProbe());
        if (CardState.ofConfiguration(card.ask(SetUpCommand.READ_CONFIGURATION))
                        .get(Field.Kind.TYPE.at(channel.getNumber()))
                != probe.code()) {
            throw new BoardException(
                    channel.getName() + " has another type on the card than in the file; download the card first");
        }
        List<String> steps = only.map(List::of).orElse(List.of(OFFSET, GAIN));
        List<String> done = new ArrayList<>();
        try {
            card.repeatUntilEchoed(SetUpCommand.START_CALIBRATION);
            for (String step : steps) {
                if (!operator.confirm(instruction(step, channel, probe)) || !settle()) {
                    break;
                }
                calibrate(step, channel);
                done.add(step);
            }
        } catch (Glitch glitch) {
            throw new BoardException(
                    "a byte was damaged or lost, so the calibration of channels 16 to 23 is unknown; check the cable,"
                            + " check each against a reference, and calibrate again");
        } finally {
            leave();
        }
        String result = done.isEmpty()
                ? "Nothing was calibrated"
                : "Sent the " + String.join(" and ", done) + " calibration of " + channel.getName();
        if (done.size() < steps.size()) {
            throw new CancellationException(result + "; the card has left calibration mode.");
        }
        return Tool.Result.of(
                result + ". It cannot be read back: check the channel against the reference in RUN mode.");
    }

    private static String instruction(String step, Channel channel, ProbeFacts probe) {
        String input =
                channel.getName() + " (" + ChannelGroup.SIGNAL.connector() + " channel " + channel.getNumber() + ")";
        if (step.equals(GAIN)) {
            return "Gain: connect a reference of exactly " + (probe.needsShunt() ? "20 mA" : "2 V") + " to " + input
                    + ".";
        }
        return "Offset: disconnect the signal from " + input + ", and bridge its + and - pins for "
                + (probe.needsShunt() ? "0 mA." : "0 V.");
    }

    private boolean settle() {
        for (int second = 0; second < SETTLING_SECONDS && !operator.isCancelled(); second++) {
            operator.report("letting the input settle", second, SETTLING_SECONDS);
            line.pause(Duration.ofSeconds(1));
        }
        return !operator.isCancelled();
    }

    private void calibrate(String step, Channel channel) throws LinkException {
        operator.report("calibrating the " + step, 0, 0);
        int code = CHANNEL_CODE_BASE + channel.getNumber();
        if (step.equals(GAIN)) {
            card.calibrateGain(code, channel.getName());
        } else {
            card.tell(SetUpCommand.CALIBRATE_OFFSET, channel.getName(), code);
        }
    }

    private void leave() throws LinkException {
        try {
            card.repeatUntilEchoed(SetUpCommand.STOP_CALIBRATION);
        } catch (LinkException failure) {
            throw new BoardException(
                    "the line failed, so the card may still be in calibration mode; switch it off and on, check the cable, and calibrate again");
        }
    }
}
