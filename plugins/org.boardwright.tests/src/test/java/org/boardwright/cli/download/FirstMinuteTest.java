package org.boardwright.cli.download;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.boardwright.cli.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The README's first command is short, and hides nothing that matters. */
class FirstMinuteTest {
    private static final Path ROOT = Cli.EXAMPLE.getParent().getParent();

    private List<String> command;

    @BeforeEach
    void readTheFirstCommand() throws IOException {
        String line = Files.readAllLines(ROOT.resolve("README.md")).stream()
                .filter(each -> each.startsWith("./boardwright "))
                .findFirst()
                .orElseThrow();
        command = Stream.of(line.replaceFirst("#.*", "").split(" +")).skip(1).toList();
    }

    @Test
    void itPrintsAtMost100LinesAndEndsWithWhatToDoNext() {
        Cli.Result result = run();

        assertThat(result.status()).isZero();
        assertThat((result.out() + result.err()).lines()).hasSizeLessThanOrEqualTo(100);
        assertThat(result.out())
                .containsSubsequence("Wrote 38 settings", "What to do next", "--all", "--outputs")
                .endsWith("boardwright plan examples/brickworks\n");
    }

    @Test
    void itKeepsEveryWarningAndNamesEverySettingThatItWrites() {
        String text = oneLine(run().out());
        List<JsonObject> boards = objects(run("--format", "json").json(), "boards");

        assertThat(boards.stream().flatMap(board -> board.getAsJsonArray("warnings").asList().stream()))
                .hasSize(8)
                .allSatisfy(warning -> assertThat(text).contains("Warning: " + warning.getAsString()));
        assertThat(text.split("Warning: ")).hasSize(8 + 1);
        assertThat(settings().filter(setting -> member(setting, "write").equals("written")))
                .hasSize(38)
                .allSatisfy(setting -> assertThat(text).contains(member(setting, "label")));
    }

    @Test
    void allHasEverySettingAndEveryInstruction() {
        String text = oneLine(run("--all").out());

        assertThat(settings()).hasSizeGreaterThan(190).allSatisfy(setting -> {
            assertThat(text).contains(member(setting, "label"));
            if (setting.has("instruction")) {
                assertThat(text).contains(oneLine(member(setting, "instruction")));
            }
        });
    }

    @Test
    void aPlanThatAsksForConsentShowsEveryChangeAndStep() {
        String out = Cli.in(ROOT)
                .typing("n\n")
                .variable("NO_COLOR", "1")
                .run("download", "examples/brickworks", "--simulate", "--outputs")
                .out();
        JsonObject plan = Cli.in(ROOT)
                .run("plan", "examples/brickworks", "--simulate", "--outputs", "--format", "json")
                .json();

        assertThat(settings(plan)
                        .filter(setting -> member(setting, "write").equals("planned") || setting.has("instruction")))
                .hasSizeGreaterThan(90)
                .allSatisfy(setting -> assertThat(out).contains(member(setting, "label")));
    }

    private Cli.Result run(String... more) {
        return Cli.in(ROOT).run(Stream.concat(command.stream(), Stream.of(more)).toArray(String[]::new));
    }

    private Stream<JsonObject> settings() {
        return settings(run("--format", "json").json());
    }

    private static Stream<JsonObject> settings(JsonObject report) {
        return objects(report, "boards").stream().flatMap(board -> objects(board, "settings").stream());
    }

    private static List<JsonObject> objects(JsonObject parent, String name) {
        return parent.getAsJsonArray(name).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private static String member(JsonObject object, String name) {
        return object.get(name).getAsString();
    }

    private static String oneLine(String text) {
        return text.replaceAll("\\s+", " ");
    }
}
