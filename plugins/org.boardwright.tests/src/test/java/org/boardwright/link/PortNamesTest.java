package org.boardwright.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What depends on a system or on hardware that a test cannot have, tried on copies of what the system tells. */
class PortNamesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"COM14", "com14", "COM14:", " COM14 ", "\\\\.\\COM14", "\\.\\COM14"})
    void windowsPortsHaveManySpellings(String spelling) throws LinkException {
        assertThat(SerialDevice.onWindows(spelling).name()).isEqualTo("COM14");
    }

    @ParameterizedTest
    @CsvSource({"188,3,true", "4,64,true", "136,9,true", "4,1,false", "5,1,false", "10,130,false"})
    void onlySerialDriversCount(int major, int minor, boolean serial) {
        List<String> table = List.of(
                "/dev/console         /dev/console    5       1 system:console",
                "usbserial            /dev/ttyUSB   188 0-511 serial",
                "serial               /dev/ttyS       4      64 serial",
                "pty_slave            /dev/pts      136 0-1048575 pty:slave",
                "unknown              /dev/tty        4 1-63 console");
        assertThat(SerialDevice.isSerial(table, major, minor)).isEqualTo(serial);
    }

    @ParameterizedTest
    @CsvSource({
        "false,2,does not exist",
        "false,13,'sudo usermod -aG dialout $USER), then log out and in again'",
        "false,16,is in use by",
        "false,22,cannot be set to 300 baud (system error 22)",
        "true,2,does not exist",
        "true,5,is in use by"
    })
    void eachRefusalHasItsRemedy(boolean windows, int code, String words) {
        String port = folder.resolve("ttyUSB0").toString();
        assertThat(PortFailures.refused(LineSettings.plain(port, 300), new SerialDevice(port, false), code, windows))
                .hasMessageContainingAll(port, words);
    }

    @Test
    void aSerialNumberBeatsAUsbSocket() throws IOException {
        Path numbered = Files.createFile(folder.resolve("ttyUSB0")).toRealPath();
        Path nameless = Files.createFile(folder.resolve("ttyUSB1")).toRealPath();
        Path byId = link("by-id/usb-FTDI_A1", numbered);
        link("by-path/pci-1", numbered);
        Path byPath = link("by-path/pci-2", nameless);
        link("by-id/gone", folder.resolve("ttyUSB2"));

        StableNames names = StableNames.in(folder);

        assertThat(names.of(numbered.toString())).contains(byId.toString());
        assertThat(names.of(nameless.toString())).contains(byPath.toString());
        assertThat(names.of(folder.resolve("ttyUSB2").toString())).isEmpty();
    }

    @Test
    void aDriverWithoutAnRs485ModeIsNamed() throws IOException {
        link("ttyUSB0/device/driver", Files.createDirectory(folder.resolve("ftdi_sio")));
        link("ttyAMA0/device/driver", Files.createDirectory(folder.resolve("uart-pl011")));

        assertThat(Rs485Mode.lack(
                                new SerialDevice("/dev/ttyUSB0", false),
                                new SystemTerminal(folder.resolve("ttyUSB0")),
                                Optional.empty())
                        .orElseThrow())
                .contains("ftdi_sio", "RTS would stay on", "remove 'direction rts'");
        assertThat(Rs485Mode.lack(
                        new SerialDevice("/dev/ttyAMA0", false),
                        new SystemTerminal(folder.resolve("ttyAMA0")),
                        Optional.empty()))
                .isEmpty();
    }

    @Test
    void aDamagedNativeLibraryIsReplaced() throws IOException {
        Path library = NativeLibrary.unpack(folder).orElseThrow().resolve("libjSerialComm.so");
        byte[] whole = Files.readAllBytes(library);
        Files.write(library, new byte[10]);

        NativeLibrary.unpack(folder);

        assertThat(library).hasBinaryContent(whole);
    }

    private Path link(String name, Path target) throws IOException {
        Path link = folder.resolve(name);
        Files.createDirectories(link.getParent());
        return Files.createSymbolicLink(link, target);
    }
}
