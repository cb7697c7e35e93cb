package org.boardwright.driver.ip01;

import java.nio.file.Path;
import java.util.Map;
import org.boardwright.testkit.RandomHistory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Ip01HistoryTest {
    private static final String FILE = """
            bus b { port "COM1" }
            ip01 NAME on b { dots software top "<1|25|300>" }
            """;

    @Test
    void noHistoryGivesFalseConfidence(@TempDir Path scratch) throws Exception {
        RandomHistory.play(
                new RandomHistory.Subject(
                        FILE,
                        panel ->
                                Map.of("row.top", ((Ip01Simulator) panel).row(0).strip()),
                        file -> Map.of("row.top", file.split("\"")[3])),
                1,
                scratch);
    }
}
