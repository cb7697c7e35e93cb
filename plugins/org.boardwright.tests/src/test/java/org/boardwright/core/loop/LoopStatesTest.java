package org.boardwright.core.loop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.boardwright.core.store.Action;
import org.boardwright.core.store.CheckResult;
import org.boardwright.core.store.ProjectStore;
import org.boardwright.core.store.StoreException;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Site;
import org.boardwright.testkit.GitFolder;
import org.boardwright.testkit.Plant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoopStatesTest {
    private static final String FILE = """
            bus a { port "COM1" baud 19200 }
            ipc52 kiln on a {
                address 130
                channel 8 roof tc_k tag "TT-1" channel 9 floor tc_k tag "TT-2"
                channel 16 draught current_4_20 scale 0 to 250 "Pa"
                channel 17 spare voltage idle
            }
            bus b { port "COM2" }
            temp12 dryer on b {
                pin C4 humidity adc vref supply unit "%" factor 20 offset 0 high 85
                pin B1 lamp output on
            }
            """;

    @TempDir
    Path folder;

    private void record(String signal, CheckResult result) throws StoreException {
        Site site = Plant.site(FILE);
        for (BoardConfig board : site.boards()) {
            for (Loop loop : Loop.of(board, Plant.DRIVERS.of(board.type()))) {
                if (signal.isEmpty() || loop.signal().equals(signal)) {
                    ProjectStore.of(folder, site).add(board, new Action.LoopCheck(loop.checked(), result, "", "", ""));
                }
            }
        }
    }

    private Map<String, String> open(String text) throws StoreException {
        Site site = Plant.site(text);
        Map<String, String> open = new LinkedHashMap<>();
        for (BoardConfig board : site.boards()) {
            LoopStates.of(board, Plant.DRIVERS, ProjectStore.of(folder, site).record(board)).stream()
                    .filter(LoopState::isOpen)
                    .forEach(state -> open.put(state.loop().signal(), state.words()));
        }
        return open;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            roof tc_k                | ceiling tc_k               | {}
            TT-1                     | TT-101                     | {}
            roof tc_k tag "TT-1"     | top tc_k tag "X" description "Y" | {}
            roof tc_k                | roof tc_k adjust 1 °C      | {}
            ipc52 kiln               | ipc52 oven                 | {}
            high 85                  | high 90                    | {}
            output on                | output off                 | {}
            roof tc_k                | roof tc_s                  | {roof=reopened: its type changed}
            channel 8                | channel 10                 | {roof=reopened: its terminal changed}
            channel 8 roof           | channel 10 top             | {top=reopened: its terminal changed}
            0 to 250                 | 0 to 500                   | {draught=reopened: its scale changed}
            "Pa"                     | "mbar"                     | {draught=reopened: its scale changed}
            factor 20 offset 0       | factor -20 offset 100      | {humidity=reopened: its scale changed}
            voltage idle             | voltage                    | {spare=not checked}
            8 roof tc_k tag "TT-1" channel 9 | 9 roof tc_k tag "TT-1" channel 8 | {floor=reopened: its terminal changed, roof=reopened: its terminal changed}
            "TT-1" channel 9 floor tc_k tag "TT-2" | "TT-2" channel 9 floor tc_k tag "TT-1" | {roof=reopened: its terminal changed, floor=reopened: its terminal changed}
            """)
    void onlyAnotherTerminalTypeOrScaleReopensACheck(String before, String after, String open) throws StoreException {
        record("", CheckResult.PASS);
        assertThat(FILE).contains(before);

        assertThat(open(FILE.replace(before, after))).hasToString(open);
    }

    @Test
    void aSpareReopensEveryCheckOfItsBoardUntilItIsDoneAgain() throws StoreException {
        record("", CheckResult.PASS);
        Site site = Plant.site(FILE);
        ProjectStore.of(folder, site).add(site.board("dryer").orElseThrow(), new Action.Replacement());
        record("lamp", CheckResult.PASS);

        assertThat(open(FILE)).hasToString("{humidity=reopened: the board was replaced}");
    }

    @Test
    void aFailureOnAnotherBranchOutweighsALaterPassThatDidNotKnowIt() throws StoreException, IOException {
        GitFolder git = GitFolder.init(folder);
        Files.writeString(folder.resolve("site.boards"), FILE);
        record("", CheckResult.PASS);
        git.commit();
        git.run("checkout", "-b", "other");
        record("roof", CheckResult.FAIL);
        git.commit();
        git.run("checkout", "main");
        record("roof", CheckResult.PASS);
        git.commit();

        assertThat(git.merge("other")).isEmpty();
        assertThat(open(FILE)).hasToString("{roof=failed}");
        record("roof", CheckResult.PASS);
        assertThat(open(FILE)).isEmpty();

        git.commit();
        git.run("revert", "--no-edit", "HEAD");
        assertThat(open(FILE)).containsOnlyKeys("roof");
    }

    /** Users' records hold these words, so another wording would reopen their checks. */
    @Test
    void theStoredWordsForTerminalsStay() throws Exception {
        List<String> stored = Plant.example().site().boards().stream()
                .filter(board -> !board.name().equals("kiln2"))
                .flatMap(board -> Loop.of(board, Plant.DRIVERS.of(board.type())).stream())
                .map(Loop::checked)
                .map(signal -> signal.terminal() + "|" + signal.type() + "|" + signal.scale())
                .toList();

        assertThat(stored)
                .contains(
                        "CN2 channel 0|PT100|",
                        "input 3|digital input|",
                        "relay 1|relay|",
                        "analog input 1|4 to 20 mA|0 to 3.5 m",
                        "temperature 1|PTC probe|",
                        "analog output 1|0 to 10 V output|",
                        "i80 on the base unit|digital input|",
                        "C4|ADC input|0 to 100 %, factor 20",
                        "IN2|24 V input|");
    }
}
