package org.boardwright.link;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.boardwright.model.ServerAddress;

/** A raw TCP connection to or from a serial device server. */
final class TcpWire implements Wire {
    private static final Duration NETWORK_LIMIT = Duration.ofSeconds(5);

    private final String port;
    private final Socket socket;
    private final Runnable afterClosing;
    private final Watchdog watchdog;

    TcpWire(String port, Socket socket, Runnable afterClosing) throws IOException {
        this.port = port;
        this.socket = socket;
        this.afterClosing = afterClosing;
        // A handshake that sends one byte at a time would wait for an acknowledgement after each.
        socket.setTcpNoDelay(true);
        socket.setKeepAlive(true);
        this.watchdog = new Watchdog(() -> PortClaim.close(socket));
    }

    static TcpWire connect(String port) throws LinkException {
        InetSocketAddress server = address(port);
        PortClaim claim = PortClaim.on(port, server);
        Socket socket = new Socket(Proxy.NO_PROXY);
        try {
            socket.connect(server, (int) NETWORK_LIMIT.toMillis());
            return new TcpWire(port, socket, claim::release);
        } catch (IOException failure) {
            PortClaim.close(socket);
            claim.release();
            throw new LinkException(
                    "the device server at " + port
                            + (failure instanceof ConnectException
                                    ? " refused the connection; check the port number, that the server is in raw TCP mode, and that nobody else is connected"
                                    : " cannot be reached; check its address, its power and the network"),
                    failure);
        }
    }

    static InetSocketAddress address(String port) throws LinkException {
        ServerAddress server = ServerAddress.parse(port)
                .filter(address -> address.scheme() != ServerAddress.Scheme.RFC2217)
                .orElseThrow(() -> new LinkException(
                        port + " is no device server's address; write tcp://HOST:PORT, with a port up to "
                                + ServerAddress.HIGHEST_NUMBER));
        String host = server.host();
        int number = server.number();
        InetSocketAddress address = Watchdog.within(NETWORK_LIMIT, () -> new InetSocketAddress(host, number))
                .exceptionally(slow -> InetSocketAddress.createUnresolved(host, number))
                .join();
        if (address.isUnresolved()) {
            throw new LinkException("the host in " + port + " is unknown; check its spelling, or give its IP address");
        }
        return address;
    }

    @Override
    public void write(byte[] bytes) throws LinkException {
        watchdog.arm(NETWORK_LIMIT);
        try {
            socket.getOutputStream().write(bytes);
        } catch (IOException failure) {
            throw watchdog.hasTripped() ? PortFailures.stuck(port) : lost();
        } finally {
            watchdog.disarm();
        }
    }

    @Override
    public int read(byte[] into, int offset, int most, Duration wait) throws LinkException {
        try {
            if (wait.isZero() && socket.getInputStream().available() == 0) {
                return 0;
            }
            socket.setSoTimeout((int) TimeUnit.NANOSECONDS.toMillis(wait.toNanos()) + 1);
            int count = socket.getInputStream().read(into, offset, most);
            if (count < 0) {
                throw lost();
            }
            return count;
        } catch (SocketTimeoutException quiet) {
            return 0;
        } catch (IOException failure) {
            throw lost();
        }
    }

    @Override
    public void close() {
        watchdog.stop();
        PortClaim.close(socket);
        afterClosing.run();
    }

    private LinkException lost() {
        return new LinkException("the connection to " + port
                + " was lost; check the device server and the network, and that nobody else is connected");
    }
}
