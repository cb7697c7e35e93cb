package org.boardwright.packages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** UI tests can pass while the product does not start, because Tycho gives them a different set of bundles. */
class WorkbenchPackageTest {
    @TempDir
    private Path scratch;

    private Installation installation;

    @ParameterizedTest
    @MethodSource("org.boardwright.packages.Installation#javaHomes")
    void opensTheExampleAndClosesWithACleanLog(Path javaHome) throws Exception {
        installation = new Installation("linux-x86_64", scratch);
        ProcessBuilder command = installation.command("ide", "Fornace è/kilns.boards");
        command.environment().put("JAVA_HOME", javaHome.toString());
        assertOpensAndCloses(command);
    }

    @Test
    void theArchiveWithJavaRunsOnItsOwnRuntime() throws Exception {
        installation = new Installation(Archives.withJava(scratch), scratch);
        Path runtime = installation.script().resolveSibling("runtime");
        assertThat(runtime.resolve("legal/java.base/ASSEMBLY_EXCEPTION")).isRegularFile();

        ProcessBuilder download = installation.command("download", "Fornace è", "--simulate", "--yes");
        download.environment().put("BOARDWRIGHT_JAVA_OPTIONS", "-XshowSettings:properties");
        Outcome outcome = Outcome.of(download);
        assertThat(outcome.err()).contains("java.home = " + runtime.toRealPath());
        assertThat(outcome.out()).contains("verified");
        assertThat(outcome.status()).isZero();

        assertOpensAndCloses(installation.command("ide", "Fornace è/kilns.boards"));
    }

    @Test
    void theDesktopEntryHandsAFileToTheStartScriptAndCanBeRemoved() throws Exception {
        installation = new Installation("linux-x86_64", scratch);
        Path addToDesktop = installation.script().resolveSibling("add-to-desktop");
        Path entry = installation.home().resolve(".local/share/applications/boardwright.desktop");
        assertThat(Outcome.of(installation.command(addToDesktop)).status()).isZero();
        Outcome valid = Outcome.of(new ProcessBuilder("desktop-file-validate", entry.toString()));
        assertThat(valid).isEqualTo(new Outcome(0, "", ""));

        // The pipe waits for the script, which names the file because it is missing.
        Outcome launch = Outcome.of(installation.command(
                Path.of("/bin/sh"), "-c", "gio launch \"$0\" 'no such.boards' 2>&1 | cat", entry.toString()));
        assertThat(launch.out()).contains("boardwright: ", "no such.boards: no such file or folder");

        assertThat(Outcome.of(installation.command(addToDesktop, "--remove")).status())
                .isZero();
        assertThat(entry).doesNotExist();
    }

    private void assertOpensAndCloses(ProcessBuilder command) throws Exception {
        Path console = scratch.resolve("console");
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
        installation = new Installation("linux-x86_64", scratch);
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
