package org.boardwright.driver.ipc52;

import java.nio.file.Path;
import org.boardwright.driver.ipc52.simulator.Ipc52Simulator;
import org.boardwright.testkit.RandomHistory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Ipc52HistoryTest {
    private static final String FILE = """
            bus b { port "COM1" line rs485 baud 19200 }
            ipc52 NAME on b {
                address 130 logger <60|60|30> s
                channel 8 preheat tc_k adjust <0|0|0|1> °C
                channel 9 firing tc_k
                pb_lines thermostat
                thermostat 0 follows <preheat|preheat|preheat|preheat|firing> setpoint <450|900|600> °C hysteresis <5|8> °C
            }
            """;

    @Test
    void noHistoryGivesFalseConfidence(@TempDir Path scratch) throws Exception {
        RandomHistory.play(new RandomHistory.Subject(FILE, card -> Kiln.truth((Ipc52Simulator) card)), 4, scratch);
    }
}
