package org.boardwright.packages;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CommandLinePackageTest {
    private static Installation installation;

    @BeforeAll
    static void install(@TempDir Path scratch) throws Exception {
        installation = new Installation("cli", scratch);
    }

    @ParameterizedTest
    @MethodSource("org.boardwright.packages.Installation#javaHomes")
    void commissionsTheExampleAndListsPortsWithoutAWarning(Path javaHome) throws Exception {
        Outcome download = runOn(javaHome, "download", "Fornace è", "--simulate", "--yes");
        assertThat(download.err()).isEmpty();
        assertThat(download.out()).contains("verified");
        assertThat(download.status()).isZero();

        // This one loads the serial library's native code.
        Outcome ports = runOn(javaHome, "ports");
        assertThat(ports.err()).doesNotContain("WARNING", "Exception");
        assertThat(ports.status()).isZero();
    }

    /** Java 17 archives no class from a path with a space. */
    @Test
    void startsFromItsClassDataArchive() throws Exception {
        ProcessBuilder command = installation.command(installation.scriptInPlainPath(), "validate", "Fornace è");
        command.environment().put("BOARDWRIGHT_JAVA_OPTIONS", "-Xlog:class+load");
        assertThat(Outcome.of(command).out()).contains("org.boardwright.cli.Main source: shared objects file");
    }

    @Test
    void runsThroughALinkInTheCallersFolderWithNoCacheToWriteTo() throws Exception {
        Path link = installation.home().resolve("bw");
        Files.createSymbolicLink(link, installation.home().relativize(installation.script()));
        Files.writeString(installation.home().resolve("già rotto.boards"), "bus {");
        ProcessBuilder command = installation.command(link, "validate", "già rotto.boards");
        command.environment()
                .put(
                        "XDG_CACHE_HOME",
                        installation.script().resolveSibling("cache").toString());

        Outcome outcome = Outcome.of(command);

        assertThat(outcome.out() + outcome.err()).startsWith("già rotto.boards:1:");
        assertThat(outcome.status()).isEqualTo(1);
    }

    @Test
    void saysWhichJavaIsNeeded() throws Exception {
        Path bin = Files.createDirectories(installation.home().resolve("java 8/bin"));
        Files.writeString(bin.resolve("java"), "#!/bin/sh\necho 'openjdk version \"1.8.0_452\"' >&2\n");
        Files.setPosixFilePermissions(bin.resolve("java"), PosixFilePermissions.fromString("rwxr-xr-x"));
        ProcessBuilder command = installation.command("--version");
        command.environment().remove("JAVA_HOME");
        command.environment().put("PATH", bin + ":/usr/bin:/bin");
        command.environment().put("BOARDWRIGHT_JAVA_FOLDERS", "");

        Outcome outcome = Outcome.of(command);

        assertThat(outcome.err()).contains("Java 17 or later is needed", "is Java 1.8.0_452", "JAVA_HOME");
        assertThat(outcome.status()).isEqualTo(127);
    }

    @Test
    void explainsIdeButSaysThatItHasNoWorkbench() throws Exception {
        Outcome help = Outcome.of(installation.command("ide", "--help"));
        assertThat(help.out()).contains("boardwright ide");
        assertThat(help.status()).isZero();

        Outcome start = Outcome.of(installation.command("ide"));
        assertThat(start.err()).contains("the command line alone");
        assertThat(start.status()).isEqualTo(2);
    }

    private static Outcome runOn(Path javaHome, String... arguments) throws Exception {
        ProcessBuilder command = installation.command(arguments);
        command.environment().put("JAVA_HOME", javaHome.toString());
        return Outcome.of(command);
    }
}
