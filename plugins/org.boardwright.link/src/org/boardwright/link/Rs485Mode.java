package org.boardwright.link;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;

/** Knows where the system cannot switch RTS around each frame. jSerialComm asks for it, but does not report a refusal. */
final class Rs485Mode {
    /** Linux drivers of common USB adapters, none of which takes the request. */
    private static final Set<String> DRIVERS_WITHOUT = Set.of("ftdi_sio", "ch341-uart", "cp210x", "pl2303", "cdc_acm");

    private Rs485Mode() {}

    /** The folder is where Linux describes its terminals. */
    static Optional<String> lack(SerialDevice device, Path terminals) {
        return culprit(device, terminals)
                .map(culprit -> culprit + " has no RS-485 mode, so 'direction rts' has no effect;"
                        + " use an adapter or converter that turns the line round by itself");
    }

    private static Optional<String> culprit(SerialDevice device, Path terminals) {
        if (device.pseudoTerminal() || SerialDevice.WINDOWS) {
            return Optional.empty();
        }
        if (!SerialDevice.LINUX) {
            return Optional.of(System.getProperty("os.name"));
        }
        return SerialDevice.realPath(
                        terminals.resolve(Path.of(device.name()).getFileName()).resolve("device/driver"))
                .map(driver -> driver.getFileName().toString())
                .filter(DRIVERS_WITHOUT::contains)
                .map(driver -> "the port's driver, " + driver + ",");
    }
}
