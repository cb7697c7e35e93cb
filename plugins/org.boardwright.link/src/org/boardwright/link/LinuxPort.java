package org.boardwright.link;

import com.sun.jna.NativeLong;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/**
 * A second handle on a serial port, for what jSerialComm leaves undone on Linux. It keeps the settings that the port
 * had, puts them back on closing, and holds the port's lock until then.
 */
final class LinuxPort {
    /** Others number the requests in their own way. */
    private static final Set<String> PROCESSORS = Set.of("amd64", "i386", "arm", "aarch64", "riscv64");

    /** O_RDWR, O_NOCTTY, O_NONBLOCK and O_CLOEXEC. */
    private static final int OPEN_FLAGS = 0x80902;
    /** LOCK_EX and LOCK_NB. */
    private static final int LOCK_AT_ONCE = 6;

    /** Room for the largest of the three structures. */
    private static final int STRUCTURE_BYTES = 128;

    /** One of the kernel's structures, with the requests that get and set it, and the place of its flags. */
    private enum Settings {
        TERMIOS2(0x802C542AL, 0x402C542BL, 12),
        SERIAL(0x541E, 0x541F, 16),
        RS485(0x542E, 0x542F, 0);

        private final long get;
        private final long set;
        private final int flagsAt;

        Settings(long get, long set, int flagsAt) {
            this.get = get;
            this.set = set;
            this.flagsAt = flagsAt;
        }
    }

    private static final int ECHO = 0x8;
    private static final int ASYNC_LOW_LATENCY = 0x2000;
    private static final int SER_RS485_ENABLED = 0x1;

    private final int handle;
    private final Optional<byte[]> termios;
    private final Optional<byte[]> serial;
    private final Optional<byte[]> rs485;
    private boolean closed;

    private LinuxPort(int handle) {
        this.handle = handle;
        termios = get(Settings.TERMIOS2);
        // A port starts as a terminal, which would send back to the boards whatever it hears.
        termios.ifPresent(found -> set(Settings.TERMIOS2, withFlag(Settings.TERMIOS2, found, ECHO, false)));
        serial = get(Settings.SERIAL);
        rs485 = get(Settings.RS485);
    }

    /** Starts loading JNA, which then goes on beside jSerialComm's loading. A failure shows in {@link #open}. */
    static CompletableFuture<?> prepare() {
        if (!isSupported()) {
            return CompletableFuture.completedFuture(0);
        }
        // Otherwise JNA runs ldconfig to list the system's libraries, and none is needed by name.
        System.getProperties().putIfAbsent("jna.platform.library.path", "");
        return Watchdog.within(Duration.ofMinutes(1), () -> call("getpid")).exceptionally(failure -> 0);
    }

    /** Empty where it cannot be had. jSerialComm then opens the port alone, or reports why it cannot. */
    static Optional<LinuxPort> open(SerialDevice device) {
        if (!isSupported()) {
            return Optional.empty();
        }
        try {
            int handle = call("open", device.name(), OPEN_FLAGS);
            if (handle >= 0 && call("flock", handle, LOCK_AT_ONCE) == 0) {
                return Optional.of(new LinuxPort(handle));
            }
            if (handle >= 0) {
                call("close", handle);
            }
            return Optional.empty();
        } catch (LinkageError noNativeAccess) {
            return Optional.empty();
        }
    }

    /**
     * Sets an FTDI adapter's latency timer to 1 ms. jSerialComm asks for the same flag, but changes the port's closing
     * time in that request, and so Linux refuses all of it to every user but root.
     */
    void lowerLatency() {
        get(Settings.SERIAL)
                .ifPresent(now -> set(Settings.SERIAL, withFlag(Settings.SERIAL, now, ASYNC_LOW_LATENCY, true)));
    }

    boolean isHardware() {
        return serial.isPresent();
    }

    boolean isInRs485Mode() {
        return get(Settings.RS485)
                .filter(now -> (view(now).getInt(Settings.RS485.flagsAt) & SER_RS485_ENABLED) != 0)
                .isPresent();
    }

    synchronized void restoreAndClose() {
        if (!closed) {
            closed = true;
            restore(Settings.RS485, rs485);
            restore(Settings.SERIAL, serial);
            restore(Settings.TERMIOS2, termios);
            call("close", handle);
        }
    }

    private static boolean isSupported() {
        return SerialDevice.LINUX && PROCESSORS.contains(System.getProperty("os.arch", ""));
    }

    private void restore(Settings settings, Optional<byte[]> found) {
        found.filter(before -> !get(settings).map(ByteBuffer::wrap).equals(Optional.of(ByteBuffer.wrap(before))))
                .ifPresent(before -> set(settings, before));
    }

    private Optional<byte[]> get(Settings settings) {
        byte[] structure = new byte[STRUCTURE_BYTES];
        return call("ioctl", handle, new NativeLong(settings.get, true), structure) == 0
                ? Optional.of(structure)
                : Optional.empty();
    }

    /** A refusal leaves the port as it was. What depends on a setting reads it back or measures it. */
    private void set(Settings settings, byte[] structure) {
        call("ioctl", handle, new NativeLong(settings.set, true), structure.clone());
    }

    private static byte[] withFlag(Settings settings, byte[] structure, int flag, boolean on) {
        ByteBuffer changed = view(structure.clone());
        int flags = changed.getInt(settings.flagsAt);
        return changed.putInt(settings.flagsAt, on ? flags | flag : flags & ~flag)
                .array();
    }

    private static ByteBuffer view(byte[] structure) {
        return ByteBuffer.wrap(structure).order(ByteOrder.nativeOrder());
    }

    private static int call(String function, Object... arguments) {
        return com.sun.jna.NativeLibrary.getProcess().getFunction(function).invokeInt(arguments);
    }
}
