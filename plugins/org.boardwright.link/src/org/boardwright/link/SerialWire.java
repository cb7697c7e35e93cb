package org.boardwright.link;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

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

    private final SerialPort port;
    private final SerialDevice device;
    private final PortClaim claim;
    private final Watchdog watchdog;
    private volatile LineSettings settings;
    private volatile long sentBy = System.nanoTime();
    private long quietSince = System.nanoTime();

    private SerialWire(SerialPort port, SerialDevice device, PortClaim claim, LineSettings settings) {
        this.port = port;
        this.device = device;
        this.claim = claim;
        this.settings = settings;
        // Only closing makes a blocked call return, and closing waits for the system's queue unless it is empty.
        this.watchdog = new Watchdog(() -> {
            port.flushIOBuffers();
            port.closePort();
        });
    }

    static SerialWire open(LineSettings settings) throws LinkException {
        SerialDevice device = SerialDevice.named(settings.port());
        NativeLibrary.load();
        PortClaim claim = PortClaim.on(settings.port(), device);
        try {
            SerialWire wire = new SerialWire(openPort(device, settings), device, claim, settings);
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
    }

    @Override
    public void write(byte[] bytes) throws LinkException {
        Duration wireTime = settings.wireTime(bytes.length);
        watchdog.arm(wireTime.plus(SYSTEM_CALL_LIMIT));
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
        long end = System.nanoTime() + wait.toNanos();
        long left = wait.toNanos();
        while (most > 0) {
            if (left >= READ_STEP.toNanos() || checked(port.bytesAvailable()) > 0) {
                int count = readStep(into, offset, most);
                if (count > 0) {
                    quietSince = System.nanoTime();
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
    public Optional<String> caveat() {
        return settings.rtsDirection() ? Rs485Mode.lack(device, Path.of("/sys/class/tty")) : Optional.empty();
    }

    @Override
    public void close() {
        if (!OPEN.contains(this)) {
            return;
        }
        awaitSent();
        watchdog.stop();
        Watchdog.within(SYSTEM_CALL_LIMIT, port::closePort)
                .exceptionally(hung -> false)
                .join();
        claim.release();
        OPEN.remove(this);
    }

    private static SerialPort openPort(SerialDevice device, LineSettings settings) throws LinkException {
        // Most terminal programs take no lock, and would steal every other reply.
        List<String> holders = device.pseudoTerminal() ? List.of() : PortHolders.of(device);
        if (!holders.isEmpty()) {
            throw PortFailures.busy(settings.port(), holders);
        }
        try {
            SerialPort port = configured(device, settings);
            if (!Watchdog.within(OPENING_LIMIT, () -> port.openPort(0)).join()) {
                throw PortFailures.refused(settings, device, port.getLastErrorCode(), SerialDevice.WINDOWS);
            }
            return port;
        } catch (SerialPortInvalidPortException unplugged) {
            throw PortFailures.missing(settings.port());
        } catch (CompletionException hung) {
            throw new LinkException(
                    "the port " + settings.port() + " did not open in time; plug the adapter in again", hung);
        }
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
