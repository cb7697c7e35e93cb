package org.boardwright.driver.ipc52.protocol;

import java.time.Duration;
import org.boardwright.core.driver.BoardException;
import org.boardwright.core.driver.Glitch;
import org.boardwright.link.LinkException;
import org.boardwright.link.Trace;

/** The card in SET-UP mode. After a failed exchange it is brought back in step before anything else is sent. */
public final class SetUpCard {
    private static final int MOST_ATTEMPTS = 4;

    private static final int SILENCES_BEFORE_GIVING_UP = 3;
    private static final int GAIN_DONE = '$';

    /** The manual says "some seconds". */
    private static final Duration GAIN_TIME = Duration.ofSeconds(30);

    private final CardLine line;
    private final Handshake handshake;

    SetUpCard(CardLine line, Handshake handshake) {
        this.line = line;
        this.handshake = handshake;
    }

    /** For commands that only read. */
    public int[] ask(SetUpCommand command) throws LinkException {
        for (int attempt = 1; ; attempt++) {
            try {
                transmit(command, "");
                int[] answer = handshake.read(command.answer, Handshake.ANSWER_TIME);
                handshake.expectEnd(answer, command.answer, Handshake.title(command));
                return answer;
            } catch (ExchangeFailure failed) {
                recover(failed);
                if (attempt == MOST_ATTEMPTS) {
                    throw failed.lasting();
                }
            }
        }
    }

    /**
     * Sends a command once.
     *
     * @param meaning what the parameters stand for, for the trace
     * @throws Glitch if the card may have taken something else
     */
    public void tell(SetUpCommand command, String meaning, int... parameters) throws LinkException {
        try {
            transmit(command, meaning, parameters);
            handshake.expectNothing();
        } catch (ExchangeFailure failed) {
            recover(failed);
            throw new Glitch(failed.lasting().getMessage());
        }
    }

    /** For a command without parameters that does no harm when repeated. */
    public void repeatUntilEchoed(SetUpCommand command) throws LinkException {
        for (int attempt = 1; ; attempt++) {
            try {
                tell(command, "");
                return;
            } catch (Glitch glitch) {
                if (attempt == MOST_ATTEMPTS) {
                    throw glitch;
                }
            }
        }
    }

    /** Returns when the card says that it is done. */
    public void calibrateGain(int channelCode, String meaning) throws LinkException {
        try {
            transmit(SetUpCommand.CALIBRATE_GAIN, meaning, channelCode);
            int[] answer = handshake.read(1, GAIN_TIME);
            if (answer.length == 1 && (answer[0] == 0x00 || answer[0] == 0xFF)) {
                answer = handshake.read(1, GAIN_TIME);
            }
            handshake.link().trace(Trace.Kind.RECEIVED, Handshake.bytes(answer), "end of gain calibration");
            if (answer.length == 0 || answer[0] != GAIN_DONE) {
                throw handshake.badAnswer("the card did not report the end of the gain calibration");
            }
        } catch (ExchangeFailure failed) {
            recover(failed);
            throw new Glitch(failed.getMessage());
        }
    }

    void transmit(SetUpCommand command, String meaning, int... parameters) throws LinkException, ExchangeFailure {
        Parameters.check(command, command.parameters, parameters);
        int[] frame = new int[1 + parameters.length];
        frame[0] = command.code;
        System.arraycopy(parameters, 0, frame, 1, parameters.length);
        handshake.send(
                frame,
                0,
                Handshake.ANSWER_TIME,
                command.answer,
                handshake.link().isTraced() ? Parameters.meaning(command.code, command, meaning) : "");
    }

    private void recover(ExchangeFailure failed) throws LinkException {
        line.suspect(failed.commandsEchoed);
        if (line.getInStep(SILENCES_BEFORE_GIVING_UP) != CardLine.Probe.SET_UP_CARD) {
            // Left waiting for a value, the card would take the next probes for one.
            throw new BoardException(
                    "the card has stopped answering, perhaps in the middle of a command; check its power and the cable,"
                            + " and switch it off and on before the next try");
        }
    }
}
