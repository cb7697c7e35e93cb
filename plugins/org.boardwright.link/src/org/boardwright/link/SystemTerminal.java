package org.boardwright.link;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/** What Linux shows of a serial port to every user. On other systems the folder does not exist, and nothing is known. */
record SystemTerminal(Path folder) {
    private static final String USUAL_NAME = "ttyUSB0";

    static SystemTerminal of(SerialDevice device) {
        return new SystemTerminal(Path.of("/sys/class/tty", device.name().replaceAll(".*/", "")));
    }

    /** For advice: the name under which Linux knows the port, or would. */
    static String nameOf(String port) {
        return SerialDevice.locate(port)
                .map(Path::getFileName)
                .map(Path::toString)
                .filter(name -> name.matches("tty\\w+"))
                .orElse(USUAL_NAME);
    }

    Optional<String> driver() {
        return SerialDevice.realPath(folder.resolve("device/driver"))
                .map(driver -> driver.getFileName().toString());
    }

    /** Only FTDI's driver has one. */
    Optional<Duration> latencyTimer() {
        try {
            return Optional.of(Duration.ofMillis(Integer.parseInt(
                    Files.readString(folder.resolve("device/latency_timer")).strip())));
        } catch (IOException | NumberFormatException none) {
            return Optional.empty();
        }
    }
}
