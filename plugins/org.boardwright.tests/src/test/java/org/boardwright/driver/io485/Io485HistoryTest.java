package org.boardwright.driver.io485;

import java.nio.file.Path;
import org.boardwright.testkit.RandomHistory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Io485HistoryTest {
    private static final String FILE = """
            bus b { port "COM1" line rs485 baud 9600 }
            io485 NAME on b {
                address 1 input_filter <40|50> ms counter <up|down>
                relay 1 pump <on|off>
                analog_out 1 speed <2|6.5> V
            }
            """;

    @Test
    void noHistoryGivesFalseConfidence(@TempDir Path scratch) throws Exception {
        RandomHistory.play(
                new RandomHistory.Subject(FILE, board -> Io485DriverTest.outputs((Io485Simulator) board)), 1, scratch);
    }
}
