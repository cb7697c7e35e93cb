package org.boardwright.link;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** A serial port, through jSerialComm. */
final class SerialWire implements Wire {
    /** POSIX counts a read's time-out in tenths of a second. */
    private static final Duration READ_STEP = Duration.ofMillis(100);

    private static final Duration SHORTEST_NAP = Duration.ofNanos(250_000);
    private static final Duration LONGEST_NAP = Duration.ofMillis(2);
    /** How much later than asked the system usually ends a sleep. */
    private static final Duration OVERSLEEP = Duration.ofNanos(150_000);

    private static final Duration SYSTEM_CALL_LIMIT = Duration.ofSeconds(2);
    private static final Duration OPENING_LIMIT = Duration.ofSeconds(10);
    private static final Duration EXIT_LIMIT = Duration.ofSeconds(30);
    private static final Set<SerialWire> OPEN = ConcurrentHashMap.newKeySet();

    /** Up to this, a latency timer costs less than the bytes themselves. */
    private static final Duration HARMLESS_TIMER = Duration.ofMillis(2);

    /** The library's handle, and on Linux our own. */
    private record Handles(SerialPort port, Optional<LinuxPort> own) {
        boolean close() {
            boolean closed = port.closePort();
            own.ifPresent(LinuxPort::restoreAndClose);
            return closed;
        }
    }

    private final Handles handles;
    private final SerialPort port;
    private final RoundTrips roundTrips = new RoundTrips();
    private final Optional<Duration> shownTimer;
    private Optional<Consumer<Latency>> whenSlow;
    private final SerialDevice device;
    private final PortClaim claim;
    private final Watchdog watchdog;
    private volatile LineSettings settings;
    private volatile long sentBy = System.nanoTime();
    private long quietSince = System.nanoTime();

    private SerialWire(
            Handles handles, SerialDevice device, PortClaim claim, LineSettings settings, Consumer<Latency> whenSlow) {
        this.handles = handles;
        this.port = handles.port();
        this.shownTimer = SystemTerminal.of(device).latencyTimer();
        this.whenSlow = Optional.of(whenSlow);
        this.device = device;
        this.claim = claim;
        this.settings = settings;
        // Only closing makes a blocked call return, and closing waits for the system's queue unless it is empty.
        this.watchdog = new Watchdog(() -> {
            port.flushIOBuffers();
            port.closePort();
        });
    }

    static SerialWire open(LineSettings settings, Consumer<Latency> whenSlow) throws LinkException {
        SerialDevice device = SerialDevice.named(settings.port());
        NativeLibrary.load();
        PortClaim claim = PortClaim.on(settings.port(), device);
        try {
            SerialWire wire = new SerialWire(openPort(device, settings), device, claim, settings, whenSlow);
            OPEN.add(wire);
            return wire;
        } catch (LinkException failure) {
            claim.release();
            throw failure;
        }
    }

    /** jSerialComm closes every port when the process is told to end; this lets jobs at work stop in order first. */
    static void awaitIdle() {
        long end = System.nanoTime() + EXIT_LIMIT.toNanos();
        while (OPEN.stream().anyMatch(SerialWire::isAtWork) && System.nanoTime() - end < 0) {
            LockSupport.parkNanos(LONGEST_NAP.toNanos());
        }
        OPEN.forEach(wire -> wire.handles.own().ifPresent(LinuxPort::restoreAndClose));
    }

    @Override
    public void write(byte[] bytes) throws LinkException {
        Duration wireTime = settings.wireTime(bytes.length);
        watchdog.arm(wireTime.plus(SYSTEM_CALL_LIMIT));
        roundTrips.sent(System.nanoTime());
        int written = port.writeBytes(bytes, bytes.length);
        watchdog.disarm();
        sentBy = System.nanoTime() + wireTime.toNanos();
        quietSince = sentBy;
        if (watchdog.hasTripped()) {
            throw PortFailures.stuck(settings.port());
        }
        if (written != bytes.length) {
            throw PortFailures.lost(settings.port());
        }
    }

    /** Whole steps are waited in the system, which wakes at the first byte; the rest in naps of half a character. */
    @Override
    public int read(byte[] into, int offset, int most, Duration wait) throws LinkException {
        long start = System.nanoTime();
        long end = start + wait.toNanos();
        long left = wait.toNanos();
        while (most > 0) {
            if (left >= READ_STEP.toNanos() || checked(port.bytesAvailable()) > 0) {
                int count = readStep(into, offset, most);
                if (count > 0) {
                    quietSince = System.nanoTime();
                    roundTrips.received(start, quietSince);
                    tellIfSlow();
                    return count;
                }
            } else if (left <= 0) {
                break;
            } else {
                LockSupport.parkNanos(Math.min(left, napNanos()));
            }
            left = end - System.nanoTime();
        }
        return 0;
    }

    @Override
    public void keepGap(Duration gap) {
        // Bytes that nobody has read yet may have come just now.
        long end = (port.bytesAvailable() > 0 ? System.nanoTime() : quietSince) + gap.toNanos();
        pause(Duration.ofNanos(end - System.nanoTime()).minus(OVERSLEEP));
        while (end - System.nanoTime() > 0) {
            Thread.onSpinWait();
        }
    }

    @Override
    public boolean retune(LineSettings other) {
        awaitSent();
        settings = other;
        return port.setComPortParameters(
                other.baud(), dataBits(device, other), stopBits(other), parity(device, other), other.rtsDirection());
    }

    @Override
    public Optional<Latency> latency() {
        Optional<Duration> timer =
                shownTimer.or(() -> Optional.of(RoundTrips.BEAT).filter(beat -> roundTrips.keepsBeat()));
        return roundTrips.usual().map(usual -> new Latency(settings.port(), usual, timer, isSlow()));
    }

    @Override
    public void close() {
        if (!OPEN.contains(this)) {
            return;
        }
        awaitSent();
        watchdog.stop();
        Watchdog.within(SYSTEM_CALL_LIMIT, handles::close)
                .exceptionally(hung -> false)
                .join();
        claim.release();
        OPEN.remove(this);
    }

    private static Handles openPort(SerialDevice device, LineSettings settings) throws LinkException {
        // Most terminal programs take no lock, and would steal every other reply.
        List<String> holders = device.pseudoTerminal() ? List.of() : PortHolders.of(device);
        if (!holders.isEmpty()) {
            throw PortFailures.busy(settings.port(), holders);
        }
        try {
            SerialPort port = configured(device, settings);
            Handles handles = Watchdog.within(OPENING_LIMIT, () -> openBoth(port, device))
                    .join()
                    .orElseThrow(() ->
                            PortFailures.refused(settings, device, port.getLastErrorCode(), SerialDevice.WINDOWS));
            Optional<String> lack = settings.rtsDirection()
                    ? Rs485Mode.lack(device, SystemTerminal.of(device), handles.own())
                    : Optional.empty();
            if (lack.isPresent()) {
                handles.close();
                throw new LinkException("the port " + settings.port()
                        + " cannot use RTS to switch between sending and receiving: " + lack.get());
            }
            return handles;
        } catch (SerialPortInvalidPortException unplugged) {
            throw PortFailures.missing(settings.port());
        } catch (CompletionException hung) {
            throw new LinkException(
                    "the port " + settings.port() + " did not open in time; plug the adapter in again", hung);
        }
    }

    private static Optional<Handles> openBoth(SerialPort port, SerialDevice device) {
        Optional<LinuxPort> own = LinuxPort.open(device);
        if (own.isPresent()) {
            port.disableExclusiveLock();
        }
        if (!port.openPort(0)) {
            own.ifPresent(LinuxPort::restoreAndClose);
            return Optional.empty();
        }
        own.ifPresent(LinuxPort::lowerLatency);
        return Optional.of(new Handles(port, own));
    }

    private static SerialPort configured(SerialDevice device, LineSettings settings) {
        SerialPort port = SerialPort.getCommPort(device.name());
        port.setComPortParameters(
                settings.baud(), dataBits(device, settings), stopBits(settings), parity(device, settings));
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, (int) READ_STEP.toMillis(), 0);
        port.setFlowControl(SerialPort.FLOW_CONTROL_DISABLED);
        if (settings.rtsDirection()) {
            port.setRs485ModeParameters(true, true, false, settings.echo(), 0, 0);
        } else {
            // Otherwise opening would switch off an RS-485 mode that the system has set up.
            port.disableRs485ModeControl();
        }
        return port;
    }

    /** A pseudo-terminal always carries eight. */
    private static int dataBits(SerialDevice device, LineSettings settings) {
        return device.pseudoTerminal() ? 8 : settings.dataBits();
    }

    private static int stopBits(LineSettings settings) {
        return settings.stopBits() == 2 ? SerialPort.TWO_STOP_BITS : SerialPort.ONE_STOP_BIT;
    }

    /** A pseudo-terminal has no parity bit, and some systems refuse to pretend. */
    private static int parity(SerialDevice device, LineSettings settings) {
        return switch (device.pseudoTerminal() ? LineSettings.Parity.NONE : settings.parity()) {
            case NONE -> SerialPort.NO_PARITY;
            case EVEN -> SerialPort.EVEN_PARITY;
            case ODD -> SerialPort.ODD_PARITY;
        };
    }

    /** The step is the port's own time-out, which any program can take away, as "stty raw" does. */
    private int readStep(byte[] into, int offset, int most) throws LinkException {
        watchdog.arm(SYSTEM_CALL_LIMIT);
        int count = port.readBytes(into, most, offset);
        watchdog.disarm();
        if (watchdog.hasTripped()) {
            throw PortFailures.timeless(settings.port());
        }
        return checked(count);
    }

    /** Closing or retuning drops what has not left yet. */
    private void awaitSent() {
        pause(Duration.ofNanos(Math.min(sentBy - System.nanoTime(), SYSTEM_CALL_LIMIT.toNanos())));
    }

    private boolean isSlow() {
        return shownTimer.isPresent() ? shownTimer.get().compareTo(HARMLESS_TIMER) > 0 : roundTrips.keepsBeat();
    }

    private void tellIfSlow() {
        if (whenSlow.isPresent() && isSlow()) {
            latency().ifPresent(slow -> {
                whenSlow.orElseThrow().accept(slow);
                whenSlow = Optional.empty();
            });
        }
    }

    private boolean isAtWork() {
        return System.nanoTime() - sentBy
                < settings.extraWait().plus(SYSTEM_CALL_LIMIT).toNanos();
    }

    private long napNanos() {
        return Math.max(SHORTEST_NAP.toNanos(), Math.min(settings.wireTime(1).toNanos() / 2, LONGEST_NAP.toNanos()));
    }

    private int checked(int count) throws LinkException {
        if (count < 0) {
            throw PortFailures.lost(settings.port());
        }
        return count;
    }
}
