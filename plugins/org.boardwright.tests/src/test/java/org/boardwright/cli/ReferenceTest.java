package org.boardwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Holds the README and the docs to the commands, and to each other. */
class ReferenceTest {
    private static final Path ROOT = Path.of(System.getProperty("boardwright.root"));
    private static final Map<String, CommandLine> COMMANDS = Commands.parser().getSubcommands();

    private static List<String> reference() throws IOException {
        return Files.readAllLines(ROOT.resolve("docs/commands.md"));
    }

    private static List<String> found(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    static Set<String> commands() {
        return COMMANDS.keySet();
    }

    static Stream<String> examples() throws IOException {
        return reference().stream().filter(line -> line.startsWith("boardwright "));
    }

    static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(ROOT.resolve("README.md")),
                            files.filter(file -> file.toString().endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("commands")
    void theReferenceListsExactlyACommandsOptions(String command) throws IOException {
        String row = reference().stream()
                .filter(line -> line.matches("\\| `" + command + "[ `].*"))
                .findFirst()
                .orElseThrow();
        String text = String.join("\n", reference());
        String shared = row.contains("¹")
                ? found("(?s)\\| ¹ Also(.*?)\n\n", text).get(0)
                : row.contains("²") ? found("(?s)\n²(.*?)\n\n", text).get(0) : "";
        assertThat(COMMANDS.get(command).getCommandSpec().options().stream()
                        .map(OptionSpec::longestName)
                        .filter(name -> !name.equals("--help")))
                .containsExactlyInAnyOrderElementsOf(Set.copyOf(found("`(--[a-z-]+)", row + shared)));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void eachHelpHasAnExampleThatParses(String command) {
        Cli.Result help = Cli.in(ROOT).run(command, "--help");
        List<String> examples = found(
                "boardwright (" + command + "[^#>)\n]*)",
                help.out().substring(help.out().indexOf("Example:")));
        assertThat(examples).isNotEmpty();
        examples.forEach(example -> assertThat(
                        Commands.parser().parseArgs(example.strip().split(" +")).hasSubcommand())
                .isTrue());
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleRuns(String example, @TempDir Path folder) throws IOException {
        Cli.inCopyOfExample(Files.createDirectories(folder.resolve("examples/brickworks")));
        Cli.Result result = Cli.in(folder)
                .ports(settings -> {
                    throw new AssertionError("an example opened " + settings.port());
                })
                .run(example.substring("boardwright ".length()).split(" "));
        assertThat(result.status()).as(result.err()).isZero();
    }

    @Test
    void theReadmesFileIsValid(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("readme.boards"),
                found("(?s)```boards\n(.*?)```", Files.readString(ROOT.resolve("README.md")))
                        .get(0));
        assertThat(Cli.in(folder).run("validate", "--strict").out()).isEqualTo("1 board in 1 file: no problems.\n");
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhere(Path page) throws IOException {
        for (String link : found("\\]\\((?!https?:)([^)]+)\\)", Files.readString(page))) {
            String[] parts = link.split("#");
            Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
            assertThat(target).exists();
            if (parts.length > 1) {
                assertThat(found("(?m)^#+ (.*)", Files.readString(target)).stream()
                                .map(heading -> heading.toLowerCase(Locale.ROOT)
                                        .replaceAll("[^\\w -]", "")
                                        .replace(' ', '-')))
                        .as(link)
                        .contains(parts[1]);
            }
        }
    }
}
