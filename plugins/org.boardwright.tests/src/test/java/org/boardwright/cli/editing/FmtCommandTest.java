package org.boardwright.cli.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.function.Function;
import org.boardwright.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FmtCommandTest {
    private static final String UNTIDY = "ipc52 k{ // Glühofen\nchannel 8 a TC_K adjust 1°C}";
    private static final String TIDY = "ipc52 k { // Glühofen\n    channel 8 a tc_k adjust 1 °C\n}\n";

    @TempDir
    Path folder;

    @Test
    void theExampleIsInShape() {
        assertThat(Cli.in(Cli.EXAMPLE).run("fmt", "--check"))
                .isEqualTo(new Cli.Result(0, "", "0 files to format, 4 already formatted.\n"));
    }

    @Test
    void checkListsTheFilesAndWritesNothing() throws IOException {
        Path file = Files.writeString(folder.resolve("a.boards"), UNTIDY);
        Files.writeString(folder.resolve("b.boards"), TIDY);
        Cli.Result result = Cli.in(folder).run("fmt", "--check", ".");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).isEqualTo("a.boards\n");
        assertThat(Files.readString(file)).isEqualTo(UNTIDY);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false,LF",
        "UTF-8,true,CRLF",
        "UTF-16LE,true,CRLF",
        "UTF-16BE,true,LF",
        "windows-1252,false,CRLF",
        "UTF-8,false,CR"
    })
    void keepsEncodingAndLineEnds(Charset charset, boolean marked, String ends) throws IOException {
        Function<String, byte[]> saved = text -> ((marked ? "\uFEFF" : "")
                        + text.replace("\n", ends.replace("CR", "\r").replace("LF", "\n")))
                .getBytes(charset);
        Path file = Files.write(folder.resolve("a.boards"), saved.apply(UNTIDY));
        assertThat(Cli.in(folder).run("fmt").status()).isZero();
        assertThat(file).hasBinaryContent(saved.apply(TIDY));
    }

    @Test
    void leavesBrokenFilesAloneAndFormatsTheRest() throws IOException {
        Path broken = Files.writeString(folder.resolve("a.boards"), "bus  b {\n  baud\n}");
        Path binary = Files.write(folder.resolve("b.boards"), new byte[] {0, 1, 2, 0, 0, 3});
        Path untidy = Files.writeString(folder.resolve("c.boards"), UNTIDY);
        Cli.Result result = Cli.in(folder).run("fmt");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err())
                .contains("a.boards:2:", "b.boards:1:1: error", "2 left alone")
                .doesNotContain("c.boards");
        assertThat(Files.readString(broken)).isEqualTo("bus  b {\n  baud\n}");
        assertThat(binary).hasSize(6);
        assertThat(Files.readString(untidy)).isEqualTo(TIDY);
    }

    @Test
    void writesThroughLinksKeepsPermissionsAndTouchesNothingElse() throws IOException {
        Path target = Files.writeString(folder.resolve("shared.txt"), UNTIDY);
        Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("a.boards"), target);
        Path tidy =
                Files.setLastModifiedTime(Files.writeString(folder.resolve("b.boards"), TIDY), FileTime.fromMillis(0));
        assertThat(Cli.in(folder).run("fmt").out()).isEqualTo("a.boards\n");
        assertThat(link).isSymbolicLink();
        assertThat(Files.readString(target)).isEqualTo(TIDY);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(target)))
                .isEqualTo("rw-r-----");
        assertThat(Files.getLastModifiedTime(tidy).toMillis()).isZero();
        assertThat(folder.toFile().list()).hasSize(3);
    }
}
