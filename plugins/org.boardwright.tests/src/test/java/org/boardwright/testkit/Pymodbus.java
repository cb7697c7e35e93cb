package org.boardwright.testkit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A Modbus slave that others wrote. Its script says what it holds. */
public final class Pymodbus implements AutoCloseable {
    private static final Path SCRIPT = Path.of(
            System.getProperty("boardwright.root"), "plugins/org.boardwright.tests/src/test/python/pymodbus-slave.py");

    private final Process process;
    private final String port;

    private Pymodbus(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of("/usr/bin/python3", "-B", SCRIPT.toString()));
        command.addAll(List.of(arguments));
        process = new ProcessBuilder(command).start();
        port = process.inputReader().readLine();
        if (port == null) {
            throw new IOException("pymodbus did not start; releng/system-packages installs it. "
                    + process.errorReader().lines().toList());
        }
    }

    /** On a free port of the loopback address. */
    public static Pymodbus tcp() throws IOException {
        return new Pymodbus("tcp");
    }

    public static Pymodbus ascii(PtyPair cable) throws IOException {
        return new Pymodbus("ascii", cable.far());
    }

    /** Where it listens. */
    public String port() {
        return port;
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
