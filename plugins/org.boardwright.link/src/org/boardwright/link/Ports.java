package org.boardwright.link;

import com.fazecast.jSerialComm.SerialPort;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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

    /** Opens a device, {@code COM14} or {@code tcp://HOST:PORT}, for this caller alone. */
    public static Wire open(LineSettings settings) throws LinkException {
        return isNetwork(settings.port()) ? TcpWire.connect(settings.port()) : SerialWire.open(settings);
    }

    /** A device server's speed and parity are set on the server, and cannot be changed from here. */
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
