package org.boardwright.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.terminal.Terminal;
import org.boardwright.link.Ports;
import org.boardwright.link.WireOpener;

/** Runs the command line in process. */
public final class Cli {
    public static final Path EXAMPLE = Path.of(System.getProperty("boardwright.root"), "examples", "brickworks");

    public record Result(int status, String out, String err) {
        public JsonObject json() {
            return JsonParser.parseString(out).getAsJsonObject();
        }
    }

    private final Path folder;
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final Map<String, String> variables = new HashMap<>();
    private WireOpener ports = Ports::open;
    private InputStream in = InputStream.nullInputStream();
    private Terminal.Attended attended = Terminal.Attended.NONE;
    private volatile Terminal terminal;

    private Cli(Path folder) {
        this.folder = folder;
    }

    public static Cli in(Path folder) {
        return new Cli(folder.toAbsolutePath());
    }

    /** Copies the example's files into the folder, and works there. */
    public static Cli inCopyOfExample(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(EXAMPLE)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        return in(folder);
    }

    public Cli ports(WireOpener opener) {
        ports = opener;
        return this;
    }

    public Cli variable(String name, String value) {
        variables.put(name, value);
        return this;
    }

    /** Puts a person at all three streams, who types this. */
    public Cli typing(String text) {
        attended = Terminal.Attended.ALL;
        return input(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    }

    public Cli input(InputStream stream) {
        in = stream;
        return this;
    }

    public Result run(String... words) {
        out.reset();
        err.reset();
        terminal = new Terminal(in, out, err, attended, variables);
        int status = Commands.run(new Context(terminal, folder, ports), words);
        return new Result(status, outSoFar(), errSoFar());
    }

    /** Presses Ctrl-C in the command that is running. */
    public void interrupt() {
        terminal.cancellation().request();
    }

    public String outSoFar() {
        return out.toString(StandardCharsets.UTF_8);
    }

    public String errSoFar() {
        return err.toString(StandardCharsets.UTF_8);
    }
}
