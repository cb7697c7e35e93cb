package org.boardwright.packages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** UI tests can pass while the product does not start, because Tycho gives them a different set of bundles. */
class WorkbenchPackageTest {
    @TempDir
    private Path scratch;

    private Installation installation;

    @BeforeEach
    void install() throws Exception {
        installation = new Installation("linux-x86_64", scratch);
    }

    @ParameterizedTest
    @MethodSource("org.boardwright.packages.Installation#javaHomes")
    void opensTheExampleAndClosesWithACleanLog(Path javaHome) throws Exception {
        Path console = scratch.resolve("console");
        ProcessBuilder command = installation.command("ide", "Fornace è/kilns.boards");
        command.environment().put("JAVA_HOME", javaHome.toString());
        command.environment().put("DISPLAY", System.getenv("DISPLAY"));
        command.environment().put("NO_AT_BRIDGE", "1");
        Process workbench = command.redirectErrorStream(true)
                .redirectOutput(console.toFile())
                .start();
        try {
            String window = awaitWindow(workbench, "kilns.boards");
            assertThat(window)
                    .as("a window; %s%s", Files.readString(console), logs())
                    .isNotEmpty();
            assertThat(xdotool("getwindowname", window)).contains("Boardwright");
            xdotool("windowactivate", "--sync", window, "key", "alt+F4");
            assertThat(workbench.waitFor(1, TimeUnit.MINUTES))
                    .as("the workbench closes")
                    .isTrue();
        } finally {
            workbench.destroyForcibly();
        }
        assertThat(logs()).isEmpty();
        assertThat(Files.readString(console)).doesNotContain("Exception", "WARNING:", "SLF4J", "log4j");
        assertThat(workbench.exitValue()).isZero();
        assertThat(installation.home().resolve(".local/share/boardwright")).isNotEmptyDirectory();
    }

    @Test
    void saysWhyItCannotStart() throws Exception {
        Outcome noPath = Outcome.of(installation.command("ide", "nowhere"));
        assertThat(noPath.err()).contains("nowhere: no such file or folder");
        assertThat(noPath.status()).isEqualTo(2);

        Outcome noDisplay = Outcome.of(installation.command("ide"));
        assertThat(noDisplay.err()).contains("DISPLAY is not set");
        assertThat(noDisplay.status()).isEqualTo(2);
    }

    private static String awaitWindow(Process workbench, String title) throws Exception {
        Instant deadline = Instant.now().plusSeconds(90);
        String window = "";
        while (window.isEmpty()
                && !workbench.waitFor(250, TimeUnit.MILLISECONDS)
                && Instant.now().isBefore(deadline)) {
            window = xdotool(
                    "search", "--all", "--onlyvisible", "--pid", Long.toString(workbench.pid()), "--name", title);
        }
        return window;
    }

    private static String xdotool(String... arguments) throws Exception {
        return Outcome.of(new ProcessBuilder(Stream.concat(Stream.of("xdotool"), Stream.of(arguments))
                        .toList()))
                .out()
                .strip();
    }

    /** Equinox logs to its configuration area until there is a workspace, and to the workspace afterwards. */
    private String logs() throws IOException {
        StringBuilder text = new StringBuilder();
        try (Stream<Path> files = Files.walk(installation.home())) {
            for (Path log :
                    files.filter(file -> file.toString().endsWith(".log")).toList()) {
                text.append(Files.readString(log));
            }
        }
        return text.toString();
    }
}
