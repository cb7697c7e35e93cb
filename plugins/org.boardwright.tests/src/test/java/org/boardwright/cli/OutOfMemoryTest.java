package org.boardwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutOfMemoryTest {
    @ParameterizedTest
    @ValueSource(strings = {"plan", "download --yes", "monitor --count 1", "diagnose", "scan --port COM1"})
    void onTheThreadOfABusItIsNoDefect(String command, @TempDir Path folder) throws IOException {
        Cli.Result result = Cli.inCopyOfExample(folder)
                .ports(settings -> {
                    throw new OutOfMemoryError("Java heap space");
                })
                .run(command.split(" "));

        assertThat(result.err())
                .contains("out of memory", "BOARDWRIGHT_JAVA_OPTIONS=-Xmx")
                .doesNotContain("defect");
        assertThat(result.status()).isEqualTo(3);
    }
}
