package org.boardwright.cli.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.boardwright.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeviceCommandTest {
    private static final Path ROOT = Path.of(System.getProperty("boardwright.root"));

    @TempDir
    Path folder;

    private Cli.Result run(String... words) {
        return Cli.in(folder).run(words);
    }

    @Test
    void theLibraryIsListed() {
        assertThat(run("device", "list").out().lines().map(line -> line.split(" ")[0]))
                .containsExactly("delta_dtb", "r4dcb08", "sdm120", "waveshare_ai8");
        assertThat(run("device", "list", "--format", "json").json().getAsJsonArray("devices"))
                .hasSize(4);
    }

    @Test
    void aCopyIsAddedOnceAndOverwritesNothing() throws IOException {
        Files.writeString(folder.resolve("sdm120.boards"), "// Mine\r\n");
        assertThat(run("device", "add", "SDM120").status()).isZero();
        assertThat(run("device", "add", "r4dcb08").status()).isZero();
        assertThat(folder.resolve("sdm120.boards"))
                .content()
                .startsWith("// Mine\r\n\r\n// From")
                .endsWith("}\r\n");
        assertThat(run("validate").status()).isZero();
        Cli.Result again = run("device", "add", "r4dcb08");
        assertThat(again.status()).isEqualTo(1);
        assertThat(again.err()).contains("has a device 'r4dcb08' already");
    }

    @Test
    void theManualsTableGivesItsDescriptionAndAVerifiedBoard() throws IOException {
        String page = Files.readString(ROOT.resolve("docs/devices.md"));
        Files.writeString(folder.resolve("oven.csv"), blocks("csv", page).get(0));
        Cli.Result imported = run("device import oven.csv --name oven --numbering modicon --factor divides".split(" "));
        assertThat(imported.out()).isEqualTo(blocks("boards", page).get(0));
        Files.writeString(folder.resolve("oven.boards"), String.join("", blocks("boards", page)));
        assertThat(run("validate", "--strict").status()).isZero();
        assertThat(run("download", "--simulate", "--yes").status()).isZero();
    }

    @Test
    void theReadmesExamplesAreOneValidProject() throws IOException {
        Files.writeString(
                folder.resolve("a.boards"),
                String.join("", blocks("boards", Files.readString(ROOT.resolve("README.md")))));
        assertThat(run("validate", "--strict").out()).isEqualTo("2 boards in 1 file: no problems.\n");
    }

    private static List<String> blocks(String language, String page) {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(page)
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    @Test
    void slipsAreUsageMistakes() {
        assertThat(run("device", "add", "sdm12").err()).contains("did you mean 'sdm120'");
        assertThat(run("device", "lst").err()).contains("did you mean 'list'");
        assertThat(run("device", "add", "sdm120", "plnat").status()).isEqualTo(2);
        assertThat(run("device").status()).isEqualTo(2);
        assertThat(run("device", "import", "--help").out()).contains("--numbering");
    }

    @Test
    void anImportAsksAndThenPrintsOnlyTheDescription() throws IOException {
        Files.writeString(
                folder.resolve("map.csv"), "Where;Name;Factor;R/W\n40001;Set point;10;R/W\n40002;Reserved;;\n");
        Cli.Result asked = run("device", "import", "map.csv", "--name", "oven", "--column", "address=Where");
        assertThat(asked.status()).isEqualTo(1);
        assertThat(asked.out()).isEmpty();
        assertThat(asked.err()).contains("map.csv, row 2", "--numbering modicon", "--factor divides");

        Cli.Result done =
                run("device import map.csv --name oven --column address=Where --numbering modicon --factor divides"
                        .split(" "));
        assertThat(done.out()).contains("    setting set_point holding 40001 factor 0.1\n");
        assertThat(done.err()).contains("1 row could not be taken", "moves something");
        Files.writeString(folder.resolve("oven.boards"), done.out());
        assertThat(run("validate").status()).isZero();
    }
}
