package org.boardwright.driver.ipi;

import java.nio.file.Path;
import java.util.Map;
import org.boardwright.testkit.RandomHistory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IpiHistoryTest {
    private static final String FILE = """
            bus b { port "COM1" baud 9600 }
            ipi NAME on b { address 12 answer_time <10|20> ms output o80 lamp <on|off> }
            """;

    @Test
    void noHistoryGivesFalseConfidence(@TempDir Path scratch) throws Exception {
        RandomHistory.play(
                new RandomHistory.Subject(
                        FILE,
                        board -> Map.of(
                                "output.o80", ((IpiSimulator) board).outputs().get(10))),
                1,
                scratch);
    }
}
