package org.boardwright.link;

import com.fazecast.jSerialComm.SerialPort;
import java.io.File;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.model.ServerAddress;

/** This machine's serial ports, and serial device servers. */
public final class Ports {
    /**
     * A serial port that is present now.
     *
     * @param name as a file's {@code port} statement takes it
     * @param description may be empty
     * @param stableName another name, which survives replugging and restarts
     */
    public record Info(String name, String description, Optional<String> stableName) {}

    private Ports() {}

    /** Opens a device, {@code COM14} or a {@link ServerAddress}, for this caller alone. */
    public static Wire open(LineSettings settings) throws LinkException {
        return open(settings, slow -> {});
    }

    /** Opens as {@link #open} does, and says once for each port how to speed up an adapter that proves slow. */
    public static WireOpener advising(Consumer<String> user) {
        Set<String> told = ConcurrentHashMap.newKeySet();
        return settings -> open(
                settings,
                slow -> slow.advice().filter(advice -> told.add(slow.port())).ifPresent(user));
    }

    /** Whether speed and parity are set from here. */
    public static boolean canRetune(String port) {
        return !isNetwork(port) || ServerAddress.Scheme.RFC2217.isOf(port);
    }

    /** The name of the port's driver, where Linux shows it. */
    public static Optional<String> driver(String port) {
        try {
            return SystemTerminal.of(SerialDevice.named(port)).driver();
        } catch (LinkException noDevice) {
            return Optional.empty();
        }
    }

    public static boolean isNetwork(String port) {
        return ServerAddress.isMeant(port);
    }

    /** In natural order: COM2 comes before COM10. It loads the native library, so never call it on a UI thread. */
    public static List<Info> list() throws LinkException {
        NativeLibrary.load();
        StableNames stable = StableNames.in(Path.of("/dev/serial"));
        return Stream.of(SerialPort.getCommPorts())
                .map(port -> {
                    String name = SerialDevice.plainName(port.getSystemPortPath());
                    return new Info(name, describe(port), stable.of(name));
                })
                // On macOS each port also has a dial-in name, whose opening waits for a modem's carrier.
                .filter(port -> !port.name().startsWith("/dev/tty."))
                .sorted(Comparator.comparing((Info port) -> port.name().replaceAll("\\d+$", ""))
                        .thenComparing(port -> port.name().length())
                        .thenComparing(Info::name))
                .toList();
    }

    /** The other programs that have this serial port open, locked or not, as far as Linux lets this user see them. */
    public static List<String> holders(String port) {
        try {
            return SerialDevice.LINUX && new File(port).exists() ? PortHolders.of(SerialDevice.named(port)) : List.of();
        } catch (LinkException noSerialPort) {
            return List.of();
        }
    }

    /** For the message about a port that is not there. */
    static String alternatives() {
        try {
            List<Info> present = list();
            return present.isEmpty()
                    ? "this machine has no serial port now"
                    : present.stream().map(Info::name).collect(Collectors.joining(", ", "this machine has ", ""));
        } catch (LinkException failure) {
            return failure.getMessage();
        }
    }

    private static Wire open(LineSettings settings, Consumer<Latency> whenSlow) throws LinkException {
        return isNetwork(settings.port())
                ? ServerWire.open(settings, Network.SYSTEM)
                : SerialWire.open(settings, whenSlow);
    }

    private static String describe(SerialPort port) {
        String serialNumber = port.getSerialNumber();
        return Stream.of(
                        port.getPortDescription(),
                        port.getManufacturer(),
                        isKnown(serialNumber) ? "serial number " + serialNumber : "")
                .filter(Ports::isKnown)
                .map(String::strip)
                .collect(Collectors.joining(", "));
    }

    private static boolean isKnown(String detail) {
        return !detail.isBlank() && !detail.equals("Unknown");
    }
}
