package org.boardwright.cli.diff;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.boardwright.cli.Cli;
import org.eclipse.jgit.api.Git;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffCommandTest {
    @TempDir
    Path folder;

    private Cli cli;
    private Git git;

    @BeforeEach
    void commitTheExample() throws Exception {
        cli = Cli.inCopyOfExample(folder);
        git = Git.init().setDirectory(folder.toFile()).call();
        commit();
    }

    @AfterEach
    void closeTheRepository() {
        git.close();
    }

    @Test
    void aChangeOnABoardIsShownWithWhatItNeeds() throws IOException {
        edit("clay", "input_filter 40 ms", "input_filter 50 ms");
        edit("clay", "ttyUSB2", "ttyUSB5");
        Cli.Result result = cli.run("diff");
        assertThat(result.status()).isEqualTo(4);
        assertThat(result.out()).startsWith("HEAD (").endsWith("""
                pumps (IO485 on water)
                  needs a visit to the keypad:
                    input filter  40 ms → 50 ms

                In the project only
                  bus water  port  /dev/ttyUSB2 → /dev/ttyUSB5

                1 board changes.
                """);
        assertThat(cli.run("diff", "--board", "kiln1").out()).endsWith("\nNo difference in meaning.\n");
    }

    @Test
    void aRenamingLeavesTheStatusAlone() throws IOException {
        edit("kilns", "preheat", "warm_up");
        Cli.Result result = cli.run("diff", "HEAD", "kilns.boards");
        assertThat(result.status()).isZero();
        assertThat(result.out()).contains("preheat → warm_up").endsWith("No board changes.\n");
    }

    @Test
    void twoPathsAreComparedAsJson() throws IOException {
        edit("kilns", "980 °C", "850 °C");
        JsonObject json =
                cli.run("diff", Cli.EXAMPLE.toString(), ".", "--format", "json").json();
        JsonObject board = json.getAsJsonArray("boards").get(0).getAsJsonObject();
        JsonObject setting = board.getAsJsonArray("settings").get(0).getAsJsonObject();
        assertThat(json.keySet()).containsExactly("old", "new", "changesBoards", "boards", "projectOnly");
        assertThat(board.get("name").getAsString()).isEqualTo("kiln2");
        assertThat(setting.get("route").getAsString()).isEqualTo("download");
        assertThat(setting.getAsJsonObject("after").get("wire").getAsString()).isEqualTo("15620");
    }

    @Test
    void aRevisionsFilesGoThroughTheSameReader() throws Exception {
        Path kilns = folder.resolve("kilns.boards");
        Files.writeString(kilns, Files.readString(kilns).replace("\n", "\r\n"), StandardCharsets.UTF_16);
        commit();
        Files.delete(folder.resolve("dryer.boards"));
        assertThat(cli.run("diff", "HEAD~1", "HEAD").out()).endsWith("No difference in meaning.\n");
        assertThat(cli.run("diff", "HEAD~1").out())
                .contains("dryer (/TEMP12 on dryer_usb), removed")
                .endsWith("2 boards change.\n");
    }

    @Test
    void aRevisionWithErrorsIsNamed() throws Exception {
        edit("kilns", "tc_s", "tc_x");
        commit();
        Cli.Result result = cli.run("diff", "HEAD", "HEAD~1");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).startsWith("In HEAD:\nkilns.boards:");
    }

    @Test
    void aWordThatNamesNothingIsAMistakeOfUse() {
        assertThat(cli.run("diff", "nowhere", "."))
                .isEqualTo(
                        new Cli.Result(
                                2,
                                "",
                                "boardwright: nowhere is no file or folder, and git knows no commit 'nowhere'; check the spelling, or fetch it first\n"));
    }

    private void edit(String name, String old, String other) throws IOException {
        Path file = folder.resolve(name + ".boards");
        Files.writeString(file, Files.readString(file).replace(old, other));
    }

    private void commit() throws Exception {
        git.add().addFilepattern(".").call();
        git.commit().setSign(false).setMessage("Change").call();
    }
}
