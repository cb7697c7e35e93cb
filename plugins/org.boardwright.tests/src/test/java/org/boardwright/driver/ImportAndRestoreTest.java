package org.boardwright.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boardwright.core.download.BoardReport;
import org.boardwright.core.driver.Gauge;
import org.boardwright.core.driver.Simulator;
import org.boardwright.dsl.Texts;
import org.boardwright.link.LinkException;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BoardType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded properties of the /TEMP12, IO485, iPi and IP01 drivers. */
@ParameterizedClass
@MethodSource("org.boardwright.driver.RandomBoards#types")
class ImportAndRestoreTest {
    private static final int CASES = 40;

    @Parameter
    BoardType family;

    @Test
    void planningAnImportedFileShowsNoDifference() throws LinkException {
        for (int seed = 0; seed < CASES; seed++) {
            String state = RandomBoards.of(family, seed, seed);
            Simulator board = Rig.simulator(state, Simulator.Start.COMMISSIONED);
            String imported = new Rig(state, board).imported();

            BoardReport plan = new Rig(imported, board).plan(true);

            assertThat(Texts.project(imported).problems()).as(imported).isEmpty();
            assertThat(Rig.differences(plan)).as(imported).isEmpty();
            assertThat(plan.changes()).as(imported).isEmpty();
        }
    }

    @Test
    void downloadingABackupPutsEveryOutputBack() throws LinkException {
        int restored = 0;
        for (int seed = 0; seed < CASES; seed++) {
            String original = RandomBoards.of(family, seed, seed);
            Simulator board = Rig.simulator(original, Simulator.Start.COMMISSIONED);
            Map<String, String> before = outputs(original, board);
            Rig change = new Rig(RandomBoards.of(family, seed, CASES + seed), board);
            assertThat(Rig.differences(change.download(true))).as(original).isEmpty();
            if (!outputs(original, board).equals(before)) {
                String backup = change.backup().orElseThrow();

                assertThat(Rig.differences(new Rig(backup, board).download(true)))
                        .as(backup)
                        .isEmpty();

                assertThat(outputs(original, board)).as(backup).isEqualTo(before);
                restored++;
            }
        }
        assertThat(restored).isGreaterThan(CASES / 8);
    }

    @Test
    void aPollReportsExactlyTheGauges() throws LinkException {
        for (int seed = 0; seed < CASES; seed++) {
            String text = RandomBoards.of(family, seed, seed);
            BoardConfig board = Rig.board(text);
            boolean holds = seed % 2 == 0;
            Rig rig = new Rig(text, Rig.simulator(text, Simulator.Start.COMMISSIONED));

            assertThat(rig.poll(Rig.hold(Map.of(), Map.of()).filter(hold -> holds))
                            .keySet())
                    .containsExactlyInAnyOrderElementsOf(Rig.driver(board).gauges(board, holds).stream()
                            .map(Gauge::signal)
                            .toList());
        }
    }

    private static Map<String, String> outputs(String text, Simulator simulator) throws LinkException {
        BoardConfig board = Rig.board(text);
        Map<String, String> samples = new Rig(text, simulator).poll(Optional.empty());
        return Rig.driver(board).gauges(board, false).stream()
                .filter(gauge -> gauge.kind() == Gauge.Kind.OUTPUT)
                .collect(Collectors.toMap(Gauge::signal, gauge -> samples.get(gauge.signal())));
    }
}
