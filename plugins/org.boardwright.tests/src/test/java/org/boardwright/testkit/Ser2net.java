package org.boardwright.testkit;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Debian's ser2net on loopback, in front of a serial port. */
public final class Ser2net implements AutoCloseable {
    public enum Mode {
        RAW(""),
        TELNET("telnet,"),
        RFC2217("telnet(rfc2217),");

        private final String layers;

        Mode(String layers) {
            this.layers = layers;
        }
    }

    private final int number;
    private final Path configuration = Files.createTempFile("ser2net", ".yaml");
    private final Process server;

    /** @param idleSeconds after which it closes a quiet connection; 0 for never */
    public Ser2net(Mode mode, String device, int idleSeconds) throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            number = free.getLocalPort();
        }
        Files.writeString(configuration, """
                connection: &boards
                  accepter: %stcp,127.0.0.1,%s
                  connector: serialdev,%s,9600n81,local
                  timeout: %s
                  options:
                    chardelay: false
                """.formatted(mode.layers, number, device, idleSeconds));
        server = new ProcessBuilder("/usr/sbin/ser2net", "-n", "-u", "-c", configuration.toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        Await.until("ser2net listens", () -> hasSocket("0A"));
    }

    public String port(String scheme) {
        return scheme + "://127.0.0.1:" + number;
    }

    public int number() {
        return number;
    }

    public boolean hasClient() {
        return hasSocket("01");
    }

    @Override
    public void close() throws IOException {
        server.destroyForcibly().onExit().join();
        Files.delete(configuration);
    }

    /** Connecting to find out would take the one place that the server has. */
    private boolean hasSocket(String state) {
        String row = String.format(Locale.ROOT, " *\\d+: \\w+:%04X \\S+ %s .*", number, state);
        try {
            return Files.readAllLines(Path.of("/proc/net/tcp")).stream().anyMatch(line -> line.matches(row));
        } catch (IOException failure) {
            throw new AssertionError(failure);
        }
    }
}
