package org.boardwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsageMistakesTest {
    @TempDir
    Path folder;

    /** Windows forbids quotes and wildcards in a path. Only the zero byte, written here as ~, is forbidden everywhere. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    validate a~b             | check the name
                    validate . *.bords~      | no file matches it
                    download plant\"~        | leave out the backslash before the closing quote
                    diff HEAD a~b            | check the name
                    init a~b                 | check the name
                    sheet --out a~b          | check the name
                    iolist --import list?~   | no file matches it
                    """)
    void aWordThatCannotBeAPathIsExplained(String line, String remedy) {
        Cli.Result result = Cli.in(folder).run(line.replace('~', '\0').split(" "));

        assertThat(result.err()).contains("cannot be a path on this system", remedy);
        assertThat(result.status()).isEqualTo(2);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aPossiblePathCanStillBeOneTooMany() {
        assertThat(Cli.in(folder).run("init", "a", "b").err()).contains("'b' is one word too many");
    }
}
