package org.boardwright.link;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import org.boardwright.model.ServerAddress;
import org.boardwright.model.ServerAddress.Scheme;

/**
 * The line behind a device server, over as many connections as it takes. Nothing is ever sent twice from here: a
 * connection that is lost inside an exchange looks like a board's silence, and each driver knows what is safe then.
 */
final class ServerWire implements Wire {
    /** A server greets as soon as it has accepted. The time that connecting took is added, for a slow network. */
    private static final Duration GREETING_WAIT = Duration.ofMillis(100);

    private static final Duration LONGEST_GREETING_WAIT = Duration.ofSeconds(2);
    /** A server that takes one client needs a moment to notice that the last one has gone. */
    private static final Duration BETWEEN_TRIES = Duration.ofMillis(250);

    private static final int MOST_TRIES = 4;
    private static final int LONGEST_TEXT = 512;

    private record Connection(TcpWire wire, Optional<ComPortControl> control) {}

    private final ServerAddress server;
    private final InetSocketAddress found;
    private final Network network;
    private final PortClaim claim;
    private final RoundTrips roundTrips = new RoundTrips();
    private final ByteBuffer sinceRequest = ByteBuffer.allocate(LONGEST_TEXT);
    private LineSettings settings;
    private Connection connection;
    private Optional<String> lastText = Optional.empty();
    private boolean everAnswered;
    private boolean asked;
    private boolean lostLastTime;
    private boolean closed;

    private ServerWire(
            LineSettings settings, ServerAddress server, InetSocketAddress found, Network network, PortClaim claim)
            throws LinkException {
        this.settings = settings;
        this.server = server;
        this.found = found;
        this.network = network;
        this.claim = claim;
        this.connection = connect();
    }

    static ServerWire open(LineSettings settings, Network network) throws LinkException {
        ServerAddress server = Network.address(settings.port());
        InetSocketAddress found = network.find(server);
        PortClaim claim = PortClaim.on(settings.port(), found);
        try {
            return new ServerWire(settings, server, found, network, claim);
        } catch (LinkException failure) {
            claim.release();
            throw failure;
        }
    }

    @Override
    public boolean reconnect() throws LinkException {
        if (!connection.wire().inbox().hasEnded()) {
            return false;
        }
        if (closed) {
            throw new ConnectionLost(settings.port(), "");
        }
        noteText(unread(connection.wire()));
        connection.wire().close();
        asked = false;
        try {
            connection = connect();
        } catch (LinkException failure) {
            throw new ConnectionLost(
                    settings.port(),
                    lastText.map(text -> " after the server said " + text).orElse("") + ", and now "
                            + failure.getMessage());
        }
        return true;
    }

    @Override
    public void write(byte[] bytes) throws LinkException {
        reconnect();
        refuseLateTelnet();
        noteText(new byte[0]);
        asked = true;
        roundTrips.sent(System.nanoTime());
        try {
            connection.wire().write(bytes);
        } catch (ConnectionLost fateUnknown) {
            survive();
        }
    }

    @Override
    public int read(byte[] into, int offset, int most, Duration wait) throws LinkException {
        try {
            long start = System.nanoTime();
            int count = connection.wire().read(into, offset, most, wait);
            if (count > 0) {
                refuseLateTelnet();
                roundTrips.received(start, System.nanoTime());
                sinceRequest.put(into, offset, Math.min(count, sinceRequest.remaining()));
                everAnswered = true;
            }
            lostLastTime &= count == 0 && (wait.isZero() || !asked);
            return count;
        } catch (ConnectionLost lost) {
            if (!wait.isZero()) {
                survive();
            }
            return 0;
        }
    }

    @Override
    public boolean retune(LineSettings other) throws LinkException {
        if (connection.control().isEmpty() || other.equals(settings)) {
            return true;
        }
        reconnect();
        LineSettings before = settings;
        try {
            connection.control().orElseThrow().set(other);
            settings = other;
            return true;
        } catch (ComPortControl.Refusal refusal) {
            connection.control().orElseThrow().set(before);
            return false;
        }
    }

    @Override
    public Optional<Latency> latency() {
        return roundTrips.usual().map(usual -> new Latency(settings.port(), usual, Optional.empty(), false));
    }

    @Override
    public Optional<String> caveat() {
        noteText(new byte[0]);
        if (lastText.isPresent()) {
            return lastText.map(text -> "the device server said " + text);
        }
        if (lostLastTime) {
            return Optional.of(
                    "the connection to the device server was lost meanwhile; check the network" + gatewayHint());
        }
        if (settings.rtsDirection()) {
            return Optional.of(
                    "RTS cannot be switched in time over a network; switch on the device server's own RS-485 mode");
        }
        if (connection.control().isPresent()) {
            // Once a board has answered, its converter works as it is.
            return connection.control().filter(any -> !everAnswered).flatMap(ComPortControl::caveat);
        }
        if (answersInModbusTcp()) {
            return Optional.of(
                    "the server answers as a Modbus TCP gateway does; write " + server.as(Scheme.MODBUS_TCP));
        }
        return everAnswered
                ? Optional.empty()
                : Optional.of(
                        "nothing at all came from the server; check its own serial settings, and that it is not serving another client"
                                + gatewayHint());
    }

    @Override
    public void close() {
        closed = true;
        connection.wire().close();
        claim.release();
    }

    /** One loss costs an exchange. A second in a row ends the job. */
    private void survive() throws LinkException {
        boolean again = lostLastTime && asked;
        lostLastTime |= asked;
        if (again) {
            noteText(unread(connection.wire()));
            throw new ConnectionLost(
                    settings.port(),
                    " twice in a row"
                            + lastText.map(text -> ", and the server said " + text)
                                    .orElse("")
                            + "; check the device server and the network, and that nobody else is connected"
                            + gatewayHint());
        }
        reconnect();
    }

    /** A serial frame can pass for a Modbus TCP header. The gateway then refuses what it takes for the request. */
    private boolean answersInModbusTcp() {
        byte[] first = connection.wire().inbox().opening();
        return server.scheme() == Scheme.TCP
                && first.length >= 9
                && ByteBuffer.wrap(first).getInt(2) == 3
                && first[7] < 0;
    }

    private String gatewayHint() {
        return server.scheme() == Scheme.TCP && !everAnswered
                ? ". If it is a Modbus TCP gateway, write " + server.as(Scheme.MODBUS_TCP)
                : "";
    }

    private Connection connect() throws LinkException {
        for (int tried = 1; ; tried++) {
            long start = System.nanoTime();
            Socket socket = network.connect(server, found);
            Duration connecting = Duration.ofNanos(System.nanoTime() - start);
            Connection made = over(socket);
            try {
                greet(made, connecting);
                return made;
            } catch (ConnectionLost turnedAway) {
                made.wire().close();
                Optional<String> text = ServerText.quote(made.wire().inbox().opening());
                boolean taken = text.map(ServerText::saysTaken).orElse(true);
                if (!taken || tried == MOST_TRIES) {
                    throw turnedAway(text, taken);
                }
                pause(BETWEEN_TRIES);
            } catch (LinkException failure) {
                made.wire().close();
                throw failure;
            }
        }
    }

    private Connection over(Socket socket) throws LinkException {
        try {
            if (server.scheme() != Scheme.RFC2217) {
                return new Connection(TcpWire.raw(settings.port(), socket), Optional.empty());
            }
            ComPortControl control = new ComPortControl(server, network.limit());
            return new Connection(control.attach(socket), Optional.of(control));
        } catch (IOException reset) {
            PortClaim.close(socket);
            throw turnedAway(Optional.empty(), true);
        }
    }

    /** Sends nothing to the boards. */
    private void greet(Connection made, Duration connecting) throws LinkException {
        Inbox inbox = made.wire().inbox();
        if (made.control().isPresent()) {
            made.control().get().negotiate();
            made.control().get().set(settings);
        } else {
            Duration wait = GREETING_WAIT.plus(connecting.multipliedBy(2)).plus(settings.extraWait());
            if (inbox.await(
                    inbox::hasBytes, wait.compareTo(LONGEST_GREETING_WAIT) < 0 ? wait : LONGEST_GREETING_WAIT)) {
                inbox.await(() -> ServerText.isTelnetGreeting(inbox.opening()), GREETING_WAIT);
            }
            if (ServerText.isTelnetGreeting(inbox.opening())) {
                throw telnet();
            }
        }
        if (inbox.hasEnded()) {
            throw new ConnectionLost(settings.port(), "");
        }
        if (ServerText.quote(inbox.opening()).isPresent()) {
            lastText = ServerText.quote(unread(made.wire()));
        }
    }

    /** Every job reads before it sets anything, so even a greeting that comes late is seen in time. */
    private void refuseLateTelnet() throws LinkException {
        if (server.scheme() == Scheme.TCP
                && !everAnswered
                && ServerText.isSurelyTelnet(connection.wire().inbox().opening())) {
            throw telnet();
        }
    }

    private LinkException telnet() {
        return new LinkException(
                "the device server at " + server + " is in telnet mode, which changes some bytes; write "
                        + server.as(Scheme.RFC2217) + ", or switch the server to raw mode");
    }

    private LinkException turnedAway(Optional<String> text, boolean taken) {
        return new LinkException("the device server at " + server + " closed the connection at once"
                + text.map(said -> ", and said " + said).orElse("")
                + (taken
                        ? "; it seems to take one client at a time, so close the other program that uses it"
                        : "; check the server's serial port and its settings"));
    }

    /** Keeps what the server said since the last request. A board's reply shows that earlier words are out of date. */
    private void noteText(byte[] unread) {
        sinceRequest.put(unread, 0, Math.min(unread.length, sinceRequest.remaining()));
        if (sinceRequest.position() > 0) {
            lastText = ServerText.quote(Arrays.copyOf(sinceRequest.array(), sinceRequest.position()));
            sinceRequest.clear();
        }
    }

    private static byte[] unread(TcpWire wire) {
        byte[] bytes = new byte[LONGEST_TEXT];
        return Arrays.copyOf(bytes, Math.max(0, wire.inbox().take(bytes, 0, bytes.length, Duration.ZERO)));
    }
}
