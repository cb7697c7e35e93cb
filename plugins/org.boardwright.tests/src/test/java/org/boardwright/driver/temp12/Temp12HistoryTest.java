package org.boardwright.driver.temp12;

import java.nio.file.Path;
import java.util.Map;
import org.boardwright.testkit.RandomHistory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Temp12HistoryTest {
    private static final String FILE = """
            bus b { port "COM1" }
            temp12 NAME on b {
                pin B1 lamp output <on|off>
                pin C0 oven ds18b20 high <60|90>
            }
            """;

    @Test
    void noHistoryGivesFalseConfidence(@TempDir Path scratch) throws Exception {
        RandomHistory.play(
                new RandomHistory.Subject(
                        FILE,
                        module -> Map.of(
                                "pin.B1.state",
                                ((Temp12Simulator) module)
                                        .outputs()
                                        .values()
                                        .iterator()
                                        .next())),
                1,
                scratch);
    }
}
