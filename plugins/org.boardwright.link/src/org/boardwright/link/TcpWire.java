package org.boardwright.link;

import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.time.Duration;

/** One TCP connection, to or from a device server. A thread reads ahead, so that its end is known before a write. */
final class TcpWire implements Wire {
    static final Duration NETWORK_LIMIT = Duration.ofSeconds(5);

    private static final Duration LAST_WORDS_WAIT = Duration.ofSeconds(1);

    /** Blocks until it has a byte, and returns how many; less than 0 at the end. */
    @FunctionalInterface
    interface Source {
        int read(byte[] into) throws IOException;
    }

    @FunctionalInterface
    interface Sending {
        void run() throws IOException;
    }

    private final String port;
    private final Socket socket;
    private final OutputStream output;
    private final Inbox inbox = new Inbox();
    private final Watchdog watchdog;

    /** The source and the output are the socket's own, or a protocol's on top of them. */
    TcpWire(String port, Socket socket, Source source, OutputStream output) throws IOException {
        this.port = port;
        this.socket = socket;
        this.output = output;
        // A handshake that sends one byte at a time would wait for an acknowledgement after each.
        socket.setTcpNoDelay(true);
        socket.setKeepAlive(true);
        this.watchdog = new Watchdog(() -> PortClaim.close(socket));
        Thread reader = new Thread(() -> inbox.fillFrom(source), "reading " + port);
        reader.setDaemon(true);
        reader.start();
    }

    static TcpWire raw(String port, Socket socket) throws IOException {
        return new TcpWire(port, socket, socket.getInputStream()::read, socket.getOutputStream());
    }

    Inbox inbox() {
        return inbox;
    }

    @Override
    public void write(byte[] bytes) throws LinkException {
        send(() -> {
            output.write(bytes);
            output.flush();
        });
    }

    /** Puts a deadline on whatever writes to the socket. */
    void send(Sending sending) throws LinkException {
        watchdog.arm(NETWORK_LIMIT);
        try {
            sending.run();
        } catch (IOException failure) {
            // The server's last words may still be on their way to the inbox.
            inbox.await(inbox::hasEnded, LAST_WORDS_WAIT);
            inbox.end();
            throw watchdog.hasTripped() ? PortFailures.stuck(port) : new ConnectionLost(port, "");
        } finally {
            watchdog.disarm();
        }
    }

    @Override
    public int read(byte[] into, int offset, int most, Duration wait) throws ConnectionLost {
        int count = inbox.take(into, offset, most, wait);
        if (count < 0) {
            throw new ConnectionLost(port, "");
        }
        return count;
    }

    @Override
    public void close() {
        watchdog.stop();
        PortClaim.close(socket);
        inbox.end();
    }
}
