package org.boardwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.boardwright.testkit.GitFolder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No text of a user's may steer the terminal. */
class ControlCharactersTest {
    /** Green, which the product itself also uses; a window title; a C1 escape; a bell. */
    private static final String STEERING = "\u001B[32mEVIL\u001B]0;x\u0007\u009B2J\u007F";

    private static final String OWN_ESCAPES = "\u001B\\[[0-9;?]*[a-zA-Z](?!EVIL)|\r(?=\n|\u001B)";

    @TempDir
    Path folder;

    @BeforeEach
    void writeAProject() throws IOException {
        Path file = folder.resolve("a\r" + STEERING.replace("\u009B", "") + ".boards");
        String text =
                "bus b { port \"COM1\" baud 9600 } ipc52 k on b { address 129 channel 16 a current scale 0 to 5 \"X\" }";
        Files.writeString(file, text.replace("X", "Pa"));
        GitFolder.init(folder).commit();
        Files.writeString(file, text.replace("X", STEERING));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fmt --check",
                "diff",
                "diff --format json",
                "sheet",
                "iolist",
                "iolist --format json",
                "monitor --simulate --count 1",
                "monitor --simulate --count 1 --format csv",
                "monitor --simulate --count 1 --format json",
                "diff " + STEERING,
                "plan --board " + STEERING
            })
    void neitherOnAScreenNorInAPipe(String command) {
        for (Cli cli : List.of(Cli.in(folder), Cli.in(folder).typing(""))) {
            Cli.Result result = cli.run(command.split(" "));
            String printed = result.out() + result.err();

            assertThat(printed).contains("EVIL").doesNotContain("error:");
            assertThat(printed.replaceAll(OWN_ESCAPES, "")).doesNotContainPattern("[\\p{Cc}&&[^\\n\\t]]");
        }
    }

    @Test
    void jsonAndSavedFilesKeepTheText() throws IOException {
        Cli.Result result = Cli.in(folder).run("monitor", "--simulate", "--count", "1", "--format", "json");
        Cli.in(folder).run("iolist", "--out", "list.csv");

        assertThat(result.out().lines().map(line -> JsonParser.parseString(line)
                        .getAsJsonObject()
                        .get("unit")
                        .getAsString()))
                .contains(STEERING);
        assertThat(Files.readString(folder.resolve("list.csv"))).contains(STEERING);
    }
}
