package org.boardwright.driver.ipc52.protocol;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.boardwright.link.Link;
import org.boardwright.link.LinkException;
import org.boardwright.link.Trace;

/** A line with IPC 52 cards on it: one in SET-UP mode, or any number in RUN mode. */
public final class CardLine {
    /** What the probe for SET-UP mode met. */
    public enum Probe {
        SET_UP_CARD,
        /** Cards in RUN mode ignore the probe. */
        NOTHING,
        /** Every byte came back, and nothing else: an adapter's doing. */
        ONLY_ECHOES
    }

    /** Something that cannot be read back, and that a damaged byte may have changed. */
    public enum Doubt {
        COLD_JUNCTION,
        CALIBRATION,
        /** The card was found in the middle of a command, which the probes completed. Nobody knows which. */
        HALF_COMMAND
    }

    public static final int PROBE = SetUpCommand.READ_COLD_JUNCTION.code;

    /** The longest command has ten bytes to come, each of which would swallow a probe. */
    private static final int MOST_PROBES = 13;

    private static final int MOST_GARBLED = 4;

    private final Handshake handshake;
    private final Set<Doubt> doubts = EnumSet.noneOf(Doubt.class);
    private boolean mayBeCalibrating;

    public CardLine(Link link) {
        this.handshake = new Handshake(link);
    }

    public SetUpCard setUpCard() {
        return new SetUpCard(this, handshake);
    }

    /** @param checksum what DIP 7 is thought to say; the card's answers decide */
    public RunCard runCard(int name, boolean checksum) {
        return new RunCard(handshake, name, checksum);
    }

    public Set<Doubt> doubts() {
        return Set.copyOf(doubts);
    }

    /** The setting was made anew, or the user was told. Returns whether there was such a doubt. */
    public boolean dismiss(Doubt doubt) {
        return doubts.remove(doubt);
    }

    public void pause(Duration time) {
        handshake.link().pause(time);
    }

    /**
     * Sends command 74 until its answer comes, which also brings a card in SET-UP mode back in step: in the middle of a
     * command it takes 74 as a parameter, and 74 is no channel, line, sign or name.
     *
     * @param silences how many unanswered probes in a row mean that no card is in SET-UP mode
     */
    public Probe probe(int silences) throws LinkException {
        return probe(silences, false);
    }

    /** After a failed exchange. The echoes have shown which command was begun, so completing it raises no new doubt. */
    Probe getInStep(int silences) throws LinkException {
        return probe(silences, true);
    }

    private Probe probe(int silences, boolean commandIsKnown) throws LinkException {
        boolean completedUnknown = false;
        int silent = 0;
        int garbled = 0;
        int doubled = 0;
        for (int count = 0; count < MOST_PROBES && garbled < MOST_GARBLED; count++) {
            int[] heard = probeOnce();
            if (heard.length == 4 && heard[0] == PROBE && heard[3] <= 1) {
                if (completedUnknown) {
                    doubts.add(Doubt.HALF_COMMAND);
                }
                if (leaveCalibration()) {
                    return Probe.SET_UP_CARD;
                }
                garbled++;
            }
            completedUnknown |= heard.length == 1 && heard[0] == PROBE && garbled == 0 && !commandIsKnown;
            silent = heard.length == 0 ? silent + 1 : 0;
            doubled = heard.length == 5 && heard[0] == PROBE && heard[1] == PROBE ? doubled + 1 : 0;
            if (silent == silences) {
                return Probe.NOTHING;
            }
            if (doubled == 2) {
                return Probe.ONLY_ECHOES;
            }
            if (heard.length > 0 && heard[0] != PROBE) {
                garbled++;
                suspect(List.of(heard[0]));
            }
        }
        return garbled < MOST_GARBLED ? Probe.ONLY_ECHOES : Probe.NOTHING;
    }

    void suspect(List<Integer> commandsEchoed) {
        for (int code : commandsEchoed) {
            if (code == SetUpCommand.ADJUST_COLD_JUNCTION.code) {
                doubts.add(Doubt.COLD_JUNCTION);
            } else if (code >= SetUpCommand.START_CALIBRATION.code && code <= SetUpCommand.CALIBRATE_GAIN.code) {
                doubts.add(Doubt.CALIBRATION);
                mayBeCalibrating = true;
            }
        }
    }

    private int[] probeOnce() throws LinkException {
        Link link = handshake.link();
        link.drain();
        link.trace(Trace.Kind.SENT, Handshake.bytes(PROBE), "74 read cold junction: is a card in SET-UP mode?");
        int[] heard = handshake.open(PROBE, Duration.ZERO);
        if (heard.length > 0) {
            heard = concat(heard, handshake.read(SetUpCommand.READ_COLD_JUNCTION.answer, Duration.ZERO));
        }
        link.trace(Trace.Kind.RECEIVED, Handshake.bytes(heard), heard.length == 0 ? "none is" : "echo and answer");
        // A second 74 is more likely an adapter's echo than a card at 1,900 degrees.
        boolean whole = heard.length == 4 && heard[0] == PROBE && heard[1] != PROBE && heard[3] <= 1;
        return heard.length < 4
                ? heard
                : concat(heard, whole ? new int[link.drain().length] : handshake.awaitSilence());
    }

    /** Returns whether the card is surely out of calibration mode. */
    private boolean leaveCalibration() throws LinkException {
        if (mayBeCalibrating) {
            try {
                setUpCard().transmit(SetUpCommand.STOP_CALIBRATION, "it may have been started by a damaged byte");
                mayBeCalibrating = false;
            } catch (ExchangeFailure failed) {
                suspect(failed.commandsEchoed);
            }
        }
        return !mayBeCalibrating;
    }

    private static int[] concat(int[] first, int[] second) {
        return IntStream.concat(IntStream.of(first), IntStream.of(second)).toArray();
    }
}
