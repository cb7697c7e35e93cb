package org.boardwright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchIOException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.terminal.Terminal;
import org.boardwright.link.Ports;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LostOutputTest {
    private static final Path FULL_DISK = Path.of("/dev/full");

    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    private int run(OutputStream out, String command) {
        Terminal terminal = new Terminal(InputStream.nullInputStream(), out, err, Terminal.Attended.NONE, Map.of());
        return Commands.run(new Context(terminal, Cli.EXAMPLE, Ports::open), command.split(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--help",
                "validate --format json",
                "iolist",
                "sheet",
                "plan --simulate",
                "log --simulate --board kiln1",
                "monitor --simulate --interval 0 --format csv",
                "simulate --bus water --port tcp://127.0.0.1:0",
                "completion bash"
            })
    void aFullDiskIsAFailureWithItsCause(String command) throws IOException {
        try (OutputStream full = Files.newOutputStream(FULL_DISK, StandardOpenOption.WRITE)) {
            assertThat(run(full, command)).as("%s", err).isEqualTo(3);
        }
        assertThat(err.toString(StandardCharsets.UTF_8)).contains("standard output cannot be written", noSpace());
    }

    @Test
    void soItIsForAnOutFile() {
        assertThat(run(OutputStream.nullOutputStream(), "sheet --out " + FULL_DISK))
                .isEqualTo(3);
        assertThat(err.toString(StandardCharsets.UTF_8))
                .contains("cannot be saved", noSpace())
                .doesNotContain("Wrote");
    }

    @Test
    void aClosedPipeEndsQuietly() throws IOException {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        try (OutputStream closed = Channels.newOutputStream(pipe.sink())) {
            assertThat(run(closed, "monitor --simulate --interval 0 --format csv"))
                    .isZero();
        }
        assertThat(err.size()).isZero();
    }

    /** In the system's language. */
    private static String noSpace() {
        return catchIOException(() -> Files.write(FULL_DISK, new byte[1], StandardOpenOption.WRITE))
                .getMessage();
    }
}
