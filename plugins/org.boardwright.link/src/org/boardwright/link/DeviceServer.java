package org.boardwright.link;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.boardwright.model.ServerAddress;

/** Answers on a port as a device would, on a thread of its own, until it is closed. */
public final class DeviceServer implements AutoCloseable {
    /** Long enough for a serial port to wait in the system, which answers soonest and costs nothing. */
    private static final Duration IDLE_WAIT = Duration.ofMillis(100);
    /** While the device may be about to speak unprompted. */
    private static final Duration BRISK_WAIT = Duration.ofMillis(5);

    private interface Service {
        void run(DeviceServer server) throws LinkException;
    }

    private final String port;
    private final Device device;
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private volatile boolean closed;
    private long lastEvent = System.nanoTime();

    private DeviceServer(String port, Device device) {
        this.port = port;
        this.device = device;
    }

    /**
     * Returns once the port is open. {@code tcp://127.0.0.1:PORT} listens there for one client at a time, and port 0
     * takes a free one.
     */
    public static DeviceServer start(LineSettings settings, Device device) throws LinkException {
        if (Ports.isNetwork(settings.port())) {
            return listen(settings.port(), withAdapter(settings, device));
        }
        boolean virtual = SerialDevice.named(settings.port()).pseudoTerminal();
        Wire wire = Ports.open(settings);
        return virtual
                ? on(settings.port(), wire, withAdapter(settings, device))
                : on(settings.port(), settings.echo() ? new EchoingAdapter(wire, settings, Trace.NONE) : wire, device);
    }

    /** With the number that was taken, if the port was 0. */
    public String port() {
        return port;
    }

    /** Looks at the device, or changes it, between two bytes. */
    public synchronized <T> T between(Supplier<T> action) {
        return action.get();
    }

    /** Blocks until the server is closed, or throws when its port fails. */
    public void await() throws LinkException {
        try {
            ended.join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof LinkException cause) {
                throw cause;
            }
            throw failure;
        }
    }

    /** Returns once the port is free. */
    @Override
    public void close() {
        closed = true;
        ended.exceptionally(failure -> false).join();
    }

    private static DeviceServer on(String port, Wire wire, Device device) {
        return new DeviceServer(port, device).run(server -> server.answer(wire));
    }

    /** No adapter sits on a virtual line, so the echo that the file announces is made here. */
    private static Device withAdapter(LineSettings settings, Device device) {
        return settings.echo() ? Device.shared(List.of(Device.LOOPBACK, device)) : device;
    }

    private static DeviceServer listen(String port, Device device) throws LinkException {
        ServerAddress named = Network.address(port);
        if (named.scheme() == ServerAddress.Scheme.RFC2217) {
            throw new LinkException("a simulation has no serial port to set, so it cannot listen on " + port
                    + "; write " + named.as(ServerAddress.Scheme.TCP));
        }
        InetSocketAddress address = Network.SYSTEM.find(named);
        try {
            ServerSocket socket = new ServerSocket(address.getPort(), 1, address.getAddress());
            socket.setSoTimeout((int) IDLE_WAIT.toMillis());
            return new DeviceServer(named.at(socket.getLocalPort()).toString(), device)
                    .run(server -> server.accept(socket));
        } catch (IOException failure) {
            throw new LinkException(
                    "cannot listen on " + port + "; choose a free port above 1023, on an address of this machine",
                    failure);
        }
    }

    private DeviceServer run(Service service) {
        Thread thread = new Thread(
                () -> {
                    try {
                        service.run(this);
                        ended.complete(true);
                    } catch (LinkException | RuntimeException | Error failure) {
                        ended.completeExceptionally(failure);
                    }
                },
                "device on " + port);
        thread.setDaemon(true);
        thread.start();
        return this;
    }

    private void accept(ServerSocket socket) throws LinkException {
        try (socket) {
            while (!closed) {
                try {
                    answer(TcpWire.raw(port, socket.accept()));
                } catch (SocketTimeoutException | LinkException nobodyThere) {
                    elapse();
                }
            }
        } catch (IOException failure) {
            throw new LinkException("cannot listen on " + port + " any longer; start again", failure);
        }
    }

    private void answer(Wire wire) throws LinkException {
        try (wire) {
            byte[] heard = new byte[256];
            long briskUntil = System.nanoTime();
            while (!closed) {
                int count =
                        wire.read(heard, 0, heard.length, System.nanoTime() - briskUntil < 0 ? BRISK_WAIT : IDLE_WAIT);
                ByteArrayOutputStream answer = new ByteArrayOutputStream();
                answer.writeBytes(elapse());
                boolean unprompted = answer.size() > 0;
                for (int index = 0; index < count; index++) {
                    answer.writeBytes(receive(heard[index]));
                }
                if (answer.size() > 0) {
                    wire.write(answer.toByteArray());
                }
                if (unprompted || count > 0) {
                    briskUntil = System.nanoTime() + (unprompted || answer.size() == 0 ? IDLE_WAIT.toNanos() : 0);
                }
            }
        }
    }

    private synchronized byte[] receive(byte value) {
        return device.receive(Byte.toUnsignedInt(value));
    }

    private synchronized byte[] elapse() {
        long before = lastEvent;
        lastEvent = System.nanoTime();
        return device.elapse(Duration.ofNanos(lastEvent - before));
    }
}
