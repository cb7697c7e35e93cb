package org.boardwright.link;

import java.util.Optional;
import java.util.Set;

/**
 * Finds out whether the system switches RTS around each frame. jSerialComm asks for that, but does not report a refusal;
 * RTS then stays on, and the converter never stops sending.
 */
final class Rs485Mode {
    /** Linux drivers of common USB adapters, for when the port itself cannot be asked. */
    private static final Set<String> DRIVERS_WITHOUT = Set.of("ftdi_sio", "ch341-uart", "cp210x", "pl2303", "cdc_acm");

    private Rs485Mode() {}

    /** Why the open port cannot do 'direction rts', with the remedy. */
    static Optional<String> lack(SerialDevice device, SystemTerminal terminal, Optional<LinuxPort> asked) {
        return culprit(device, terminal, asked)
                .map(culprit -> culprit + " has no RS-485 mode, so RTS would stay on and the converter would never stop"
                        + " sending; use an adapter or converter that switches between sending and receiving by itself, and remove"
                        + " 'direction rts'");
    }

    private static Optional<String> culprit(SerialDevice device, SystemTerminal terminal, Optional<LinuxPort> asked) {
        boolean hasNoRts =
                device.pseudoTerminal() && asked.filter(LinuxPort::isHardware).isEmpty();
        if (hasNoRts || SerialDevice.WINDOWS) {
            return Optional.empty();
        }
        if (!SerialDevice.LINUX) {
            return Optional.of(System.getProperty("os.name"));
        }
        Optional<String> driver = terminal.driver();
        boolean lacks = asked.map(port -> !port.isInRs485Mode())
                .orElse(driver.filter(DRIVERS_WITHOUT::contains).isPresent());
        return lacks
                ? Optional.of(
                        "its driver" + driver.map(name -> ", " + name + ",").orElse(""))
                : Optional.empty();
    }
}
