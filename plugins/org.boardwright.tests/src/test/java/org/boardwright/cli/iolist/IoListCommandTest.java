package org.boardwright.cli.iolist;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.boardwright.cli.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IoListCommandTest {
    @TempDir
    Path folder;

    private Cli cli;

    @BeforeEach
    void copyTheExample() throws IOException {
        cli = Cli.inCopyOfExample(folder);
    }

    @Test
    void anExportIsMarkedAsUtf8AndImportsAsNoChange() throws IOException {
        assertThat(cli.run("iolist", "--out", "signals.csv").status()).isZero();
        assertThat(Files.readString(folder.resolve("signals.csv")))
                .startsWith("\uFEFFboard,")
                .isEqualTo(cli.run("iolist").out());
        assertThat(cli.run("iolist", "--import", "signals.csv"))
                .isEqualTo(new Cli.Result(0, "The project already agrees with the list.\n", ""));
    }

    @Test
    void aWorkbookImportsAsNoChange() {
        assertThat(cli.run("iolist", "--out", "signals.XLSX").status()).isZero();
        assertThat(cli.run("iolist", "--import", "signals.XLSX"))
                .isEqualTo(new Cli.Result(0, "The project already agrees with the list.\n", ""));
    }

    @Test
    void anExportAsJsonHasOneBoardsFilledCells() {
        assertThat(cli.run("iolist", "--board", "door_display", "--format", "json")
                        .json())
                .isEqualTo(JsonParser.parseString("""
                {signals: [{board: door_display, board_type: ip01, bus: door_panel, terminal: 'input 2', signal: call_button, type: input}]}"""));
    }

    @Test
    void aDryRunShowsTheChangeAndSavesNothing() throws IOException {
        Files.writeString(folder.resolve("a.csv"), "terminal,signal\nR2,mixer\n");
        assertThat(cli.run("iolist", "--import", "a.csv", "--board", "pumps", "--dry-run")
                        .out())
                .isEqualTo("""
                pumps
                  - relay 2 pump_b off
                  + relay 2 mixer off
                Nothing was saved. The import would change clay.boards.
                """);
        assertThat(folder.resolve("clay.boards")).hasSameBinaryContentAs(Cli.EXAMPLE.resolve("clay.boards"));
        assertThat(cli.run("iolist", "--import", "a.csv", "--board", "pumps", "--format", "json")
                        .json()
                        .get("saved")
                        .getAsBoolean())
                .isTrue();
        assertThat(folder.resolve("clay.boards")).content().contains("relay 2 mixer off");
    }

    @Test
    void aListStartsAProjectInAnEmptyFolder() throws IOException {
        cli.run("iolist", "--out", "signals.csv");
        Files.createDirectory(folder.resolve(".plant"));
        assertThat(cli.run("iolist", ".plant", "--import", "signals.csv").out())
                .contains("kiln1 (new)")
                .endsWith("Saved .plant/signals.boards.\n");
        assertThat(cli.run("validate", ".plant").out()).isEqualTo("6 boards in 1 file: no problems.\n");
        assertThat(cli.run("fmt", "--check", ".plant").status()).isZero();
    }

    @Test
    void aBadRowIsAnErrorOfTheFiles() throws IOException {
        Files.writeString(folder.resolve("a.csv"), "board,terminal,signal\npumps,R9,mixer\n");
        Cli.Result result = cli.run("iolist", "--import", "a.csv", "--format", "json");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.json().getAsJsonArray("errors").get(0).getAsString())
                .isEqualTo("a.csv, row 2: error: the IO485 has no relay 9; the numbers run from 1 to 8");
    }

    @Test
    void columnsCanBeNamedAndAreReported() throws IOException {
        Files.writeString(folder.resolve("a.csv"), "What;Where;State;Card\nmixer;R2;tested;pumps\n");
        String words = "iolist --import a.csv --dry-run --column terminal=Where --column signal=#1 --column state=";
        Cli.Result result = cli.run(words.split(" "));
        assertThat(result.out()).contains("+ relay 2 mixer off");
        assertThat(result.err()).isEqualTo("""
                note: a.csv, row 1: took 'What' as signal, 'Where' as terminal, 'Card' as board
                note: a.csv, row 1: these columns are not imported: 'State'
                """);
        assertThat(cli.run((words + " --format json").split(" "))
                        .json()
                        .getAsJsonArray("columns")
                        .get(1))
                .isEqualTo(JsonParser.parseString("{place: 'a.csv, row 1', heading: Where, role: terminal}"));
        assertThat(cli.run(words.replace("Where", "There").split(" ")).err())
                .contains("no column is headed 'There'", "The headings are 'What', 'Where'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--out clay.boards",
                "--out a.xls",
                "--out a.xlsx --semicolons",
                "--dry-run",
                "--column terminal=Where",
                "a.csv",
                "--import missing.csv",
                "--import a.csv --out b.csv"
            })
    void aMistakenUseChangesNothing(String words) {
        assertThat(cli.run(("iolist " + words).split(" ")).status()).isEqualTo(2);
        assertThat(folder.resolve("clay.boards")).hasSameBinaryContentAs(Cli.EXAMPLE.resolve("clay.boards"));
    }
}
