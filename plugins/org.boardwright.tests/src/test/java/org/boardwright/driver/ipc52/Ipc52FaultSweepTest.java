package org.boardwright.driver.ipc52;

import static org.boardwright.driver.ipc52.Kiln.FULL;

import java.util.Map;
import java.util.function.Supplier;
import org.boardwright.core.driver.Simulator;
import org.boardwright.driver.ipc52.simulator.Ipc52Simulator;
import org.boardwright.model.BoardConfig;
import org.boardwright.testkit.Breach;
import org.boardwright.testkit.Fault;
import org.boardwright.testkit.FaultSweep;
import org.junit.jupiter.api.Test;

class Ipc52FaultSweepTest {
    private static final String OLD =
            FULL.replace("850", "700").replace("60 s", "10 s").replace("\"Pa\"", "\"Pa\" idle");
    private static final String OUTPUTS =
            "channel 0 a pt100 output_lines user output 0 fan on output 5 horn on pb_lines outputs pb 1 lamp on";

    private static FaultSweep<Ipc52Simulator> sweep(String file, Supplier<Ipc52Simulator> cards) {
        return new FaultSweep<>(
                new Ipc52Driver(),
                Kiln.board(file),
                cards,
                Kiln::truth,
                card -> Map.of("outputs", card.memory().outputs, "pb", card.memory().pbOutputs));
    }

    private static Supplier<Ipc52Simulator> running(String file) {
        BoardConfig board = Kiln.board(file);
        return () -> {
            Ipc52Simulator card = Ipc52Simulator.of(board, Simulator.Start.COMMISSIONED);
            card.memory().logLength = 1;
            return card;
        };
    }

    @Test
    void aFreshCardInSetUpMode() {
        sweep(FULL, () -> Kiln.fresh().card).run("IPC 52, fresh, SET-UP mode");
    }

    @Test
    void aUsedCardInSetUpModeKeepsWhatTheFileLeavesAlone() {
        Supplier<Ipc52Simulator> used = running(
                OLD + "output_lines user thermostat 0 follows inlet setpoint 60 °C hysteresis 2 °C limit 40 °C");
        sweep(
                        FULL.replace("soft_start ramp 20", "thermostat")
                                .replace("follows preheat setpoint 850", "follows inlet setpoint 300")
                                .replace("limit 200 °C", ""),
                        () -> new Kiln(used.get()).inSetUpMode().card)
                .run("IPC 52, used, SET-UP mode");
    }

    @Test
    void runModeWithChecksum() {
        sweep(FULL, running(OLD)).run("IPC 52, RUN mode with checksum");
    }

    @Test
    void runModeWithoutChecksum() {
        sweep(FULL.replace("checksum on", ""), running(OLD.replace("checksum on", "")))
                .run("IPC 52, RUN mode without checksum");
    }

    @Test
    void outputsWithChecksum() {
        sweep("checksum on " + OUTPUTS, running("checksum on " + OUTPUTS))
                .withOutputs()
                .run("IPC 52, outputs with checksum");
    }

    @Test
    void outputsWithoutChecksum() {
        sweep(OUTPUTS, running(OUTPUTS))
                .withOutputs()
                .except(
                        "without a checksum the card acts on a damaged last nibble, until the command is repeated",
                        breach -> breach.guarantee() == Breach.Guarantee.STILL
                                && breach.fault().direction() == Fault.Direction.TO_BOARD)
                .run("IPC 52, outputs without checksum");
    }
}
