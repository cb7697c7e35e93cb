package org.boardwright.cli.setup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.boardwright.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SetupCommandsTest {
    @TempDir
    Path folder;

    @Test
    void initStartsAProjectThatCommissionsAndThenKeepsIt() {
        Cli cli = Cli.in(folder);
        assertThat(cli.run("init", "plant", "--type", "io485").out()).startsWith("Created plant/site.boards\n");
        assertThat(cli.run("download", "plant", "--simulate", "--yes").status()).isZero();
        assertThat(cli.run("init", "plant").out())
                .contains("Kept plant/site.boards as it is")
                .doesNotContain("Created");
    }

    @Test
    void initReportsAsJson() throws IOException {
        Files.writeString(folder.resolve("site.boards"), "// mine");
        assertThat(Cli.in(folder).run("init", "--format", "json").json())
                .hasToString("{\"created\":[\".gitignore\",\".gitattributes\"],\"kept\":[\"site.boards\"]}");
        assertThat(Cli.in(folder)
                        .run("init", "a.boards", "--format", "json")
                        .json()
                        .keySet())
                .contains("error");
    }

    @Test
    void initRefusesAFile() throws IOException {
        Files.writeString(folder.resolve("notes"), "mine");
        assertThat(Cli.in(folder).run("init", "notes").err()).contains("is a file where a folder should be");
        assertThat(Cli.in(folder).run("init", "a.boards").status()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            iol                  | iolist
            validate --str       | --strict
            validate --format sa | sarif
            validate Bob         | Bob's $HOME.boards
            """)
    void bashCompletes(String typed, String offered) throws Exception {
        Files.writeString(
                folder.resolve("script"),
                Cli.in(folder).run("completion", "bash").out());
        Files.createFile(folder.resolve("Bob's $HOME.boards"));
        String complete = """
                source ./script
                COMP_LINE="boardwright $1"; COMP_WORDS=($COMP_LINE); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                _complete_boardwright 2>/dev/null; printf '%s\\n' "${COMPREPLY[@]}"
                """;
        Process bash = new ProcessBuilder("bash", "-c", complete, "bash", typed)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        assertThat(bash.getInputStream()).hasContent(offered + "\n");
    }
}
