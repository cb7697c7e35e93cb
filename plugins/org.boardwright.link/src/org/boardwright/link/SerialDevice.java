package org.boardwright.link;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A serial device, identified without opening it: opening alone disturbs tapes, watchdogs and pipes.
 *
 * @param name the system's own name, with links followed
 */
record SerialDevice(String name, boolean pseudoTerminal) {
    static final boolean WINDOWS = System.getProperty("os.name", "").startsWith("Windows");
    static final boolean LINUX = System.getProperty("os.name", "").startsWith("Linux");

    /** With one leading backslash or two, since a file's string takes two as an escape. */
    private static final Pattern WINDOWS_DRESSING = Pattern.compile("^\\\\{1,2}\\.\\\\|:$");

    private static final Pattern COM_PORT = Pattern.compile("(?i)COM[1-9]\\d*");
    private static final Pattern PSEUDO_TERMINAL = Pattern.compile("/dev/(pts/|ttys)\\d+");
    private static final Pattern USUAL_SERIAL_NAME = Pattern.compile("/dev/(cu.+|rfcomm\\d+|tty\\D.*)");
    private static final int FILE_TYPE = 0xF000;
    private static final int CHARACTER_DEVICE = 0x2000;

    static SerialDevice named(String port) throws LinkException {
        return WINDOWS ? onWindows(port) : onUnix(port);
    }

    /** {@code \\.\COM14}, {@code com14:} and {@code COM14} are one port. */
    static String plainName(String port) {
        String bare = WINDOWS_DRESSING.matcher(port.strip()).replaceAll("");
        return COM_PORT.matcher(bare).matches() ? bare.toUpperCase(Locale.ROOT) : port.strip();
    }

    static SerialDevice onWindows(String port) throws LinkException {
        String name = plainName(port);
        if (!COM_PORT.matcher(name).matches()) {
            throw PortFailures.missing(port);
        }
        return new SerialDevice(name, false);
    }

    static Optional<Path> realPath(Path path) {
        try {
            return Optional.of(path.toRealPath());
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    /** Whether Linux's table of terminal drivers gives this device number to a serial port or a pseudo-terminal. */
    static boolean isSerial(List<String> driverTable, long major, long minor) {
        for (String row : driverTable) {
            String[] cells = row.strip().split("\\s+");
            int last = cells.length - 1;
            if (last >= 2
                    && cells[last].matches("serial.*|pty:slave")
                    && cells[last - 2].equals(Long.toString(major))) {
                String[] minors = cells[last - 1].split("-");
                if (Long.parseLong(minors[0]) <= minor && minor <= Long.parseLong(minors[minors.length - 1])) {
                    return true;
                }
            }
        }
        return false;
    }

    private static SerialDevice onUnix(String port) throws LinkException {
        Path device = locate(port).orElseThrow(() -> PortFailures.missing(port));
        try {
            if (!isSerial(device)) {
                throw PortFailures.notSerial(port);
            }
        } catch (IOException unplugged) {
            throw PortFailures.missing(port);
        }
        if (isOwnTerminal(device)) {
            throw PortFailures.ownTerminal(port);
        }
        return new SerialDevice(
                device.toString(), PSEUDO_TERMINAL.matcher(device.toString()).matches());
    }

    static Optional<Path> locate(String port) {
        try {
            return port.isBlank() ? Optional.empty() : realPath(Path.of(port.strip()));
        } catch (InvalidPathException impossible) {
            return Optional.empty();
        }
    }

    private static boolean isSerial(Path device) throws IOException {
        if (((Integer) Files.getAttribute(device, "unix:mode") & FILE_TYPE) != CHARACTER_DEVICE) {
            return false;
        }
        Path driverTable = Path.of("/proc/tty/drivers");
        if (!Files.isReadable(driverTable)) {
            return USUAL_SERIAL_NAME.matcher(device.toString()).matches()
                    || PSEUDO_TERMINAL.matcher(device.toString()).matches();
        }
        long number = (Long) Files.getAttribute(device, "unix:rdev");
        long major = number >> 8 & 0xFFF;
        long minor = number & 0xFF | number >> 12 & 0xFFF00;
        return isSerial(Files.readAllLines(driverTable), major, minor);
    }

    private static boolean isOwnTerminal(Path device) {
        return Stream.of("/dev/stdin", "/dev/stdout", "/dev/stderr")
                .flatMap(stream -> realPath(Path.of(stream)).stream())
                .anyMatch(device::equals);
    }
}
