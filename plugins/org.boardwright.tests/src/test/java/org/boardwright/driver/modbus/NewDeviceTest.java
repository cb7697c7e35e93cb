package org.boardwright.driver.modbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boardwright.driver.Script.hex;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.boardwright.cli.Cli;
import org.boardwright.driver.Script;
import org.boardwright.link.Device;
import org.boardwright.link.LineSettings;
import org.boardwright.link.MemoryWire;
import org.boardwright.link.Wire;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code download --from-address}, against a slave that hears only its own speed. */
class NewDeviceTest {
    @TempDir
    Path folder;

    private final PlainSlave slave = Kiln.slave().holding(64, 1, 2);
    private Device line = slave.device();
    private int slaveBaud = 9600;

    @BeforeEach
    void leaveTheFactory() {
        slave.address = 1;
        slave.onWrite = (first, values) -> {
            slave.store(first, values);
            powerUp();
        };
    }

    private void powerUp() {
        slave.address = slave.cells.get(64);
        slaveBaud = slave.cells.get(65) == 3 ? 19_200 : 9600;
    }

    private Cli.Result run(String file, String words) throws IOException {
        Files.writeString(folder.resolve("x.boards"), file);
        return Cli.in(folder).ports(Cable::new).run(words.split(" "));
    }

    private Cli.Result move(String file) throws IOException {
        return run(file, "download --yes --board x --from-address 1 --from-baud 9600");
    }

    @Test
    void theRolesComeLastAndTheStepsFollowTheDevice() throws IOException {
        Cli.Result result = move(
                Kiln.file("set late 4 set limit 2 °C").replace("output run", "setting late holding 70 output run"));

        assertThat(result.status()).as(result.out() + result.err()).isZero();
        assertThat(slave.writes()).containsExactly("900=77", "50=0,16384", "70=4", "64=11", "65=3", "901=1", "900=0");
        assertThat(run(Kiln.file(""), "plan").status()).isZero();
    }

    /** From the new address; the same with a wrong CRC; and noise. */
    @ParameterizedTest
    @ValueSource(strings = {"0B 06 00 40 00 0B C9 73", "0B 06 00 40 00 0B C9 D9", "FF"})
    void theAcknowledgementMayComeFromTheNewAddressOrBeGarbled(String answer) throws IOException {
        Device own = line;
        line = value -> {
            int before = slave.address;
            byte[] reply = own.receive(value);
            return before == slave.address ? reply : Script.bytes(hex(answer));
        };

        assertThat(move(Kiln.file("")).status()).isZero();
        assertThat(slave.writes()).containsExactly("900=77", "64=11", "65=3", "901=1", "900=0");
    }

    @Test
    void withRestartItWaitsForAPowerCycle() throws IOException {
        slave.onWrite = slave::store;
        String file =
                Kiln.file("").replace("role address", "role address restart").replace("role baud", "restart role baud");

        Cli.Result first = move(file);
        Cli.Result impatient = move(file);
        powerUp();

        assertThat(first.out()).contains("Cycle the device's power", "2 waiting");
        assertThat(first.status()).isEqualTo(4);
        assertThat(impatient.out()).contains("Nothing was written", "Cycle the device's power");
        assertThat(run(file, "download --yes").out()).contains("2 verified");
        assertThat(slave.writes()).containsOnlyOnce("64=11", "65=3");
    }

    @Test
    void aResetInTheStepsIsAPowerCycle() throws IOException {
        slave.onWrite = (first, values) -> {
            slave.store(first, values);
            if (first == 900 && values.get(0) == 0) {
                powerUp();
            }
        };

        assertThat(move(Kiln.file("").replace("role ", "restart role ")).status())
                .isZero();
    }

    @Test
    void aRegisterAloneDoesNotVerifyTheAddress() throws IOException {
        slave.onWrite = slave::store;

        Cli.Result result = move(Kiln.file(""));

        assertThat(result.status()).isEqualTo(4);
        assertThat(result.out()).contains("still answers at the old one", "2 different");
    }

    /** The only request that it answers reads input register 7 at address 1. */
    @Test
    void aScanForANamedDeviceFindsOneThatIgnoresOtherRegisters() throws IOException {
        List<Integer> heard = new ArrayList<>();
        List<Integer> request = List.of(0x01, 0x04, 0x00, 0x07, 0x00, 0x01, 0x80, 0x0B);
        line = value -> {
            heard.add(value);
            return heard.subList(Math.max(0, heard.size() - request.size()), heard.size())
                            .equals(request)
                    ? Script.bytes(hex("01 04 02 00 00 B9 30"))
                    : new byte[0];
        };
        String file = "device shy { reading level input 7 }";
        String scan = "scan --port COM1 --type modbus --baud 9600 --parity none --address 1";

        assertThat(run(file, scan).status()).isEqualTo(3);
        assertThat(run(file, scan + " --device shy").out()).contains("address 1");
    }

    @Test
    void aTakenAddressIsRefused() throws IOException {
        PlainSlave owner = Kiln.slave();
        line = Device.shared(List.of(line, owner.device()));

        Cli.Result result = move(Kiln.file("set band 5 °C"));

        assertThat(result.err()).contains("already answers at address 11");
        assertThat(slave.writes()).isEmpty();
        assertThat(owner.writes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --board x --from-address 0                     | broadcast
            --board x --from-baud 9600                     | --from-address is missing
            --board x --from-address 1 --from-baud 300     | no speed of 300
            --board x --from-address 1 --from-parity odd   | 'role parity'
            --from-address 1                               | choose one board with --board
            --board y --from-address 1                     | cannot give the iPi
            --board x --from-address 1 --from-baud 9600 --port b=tcp://127.0.0.1:1 | sets speed and parity itself
            """)
    void whatCannotWorkIsRefusedAtTheDesk(String options, String message) throws IOException {
        Cli.Result result = run(
                Kiln.file("") + "bus c { port \"COM2\" baud 9600 } ipi y on c { address 2 }",
                "download --yes " + options);

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(message);
        assertThat(slave.log).isEmpty();
    }

    private final class Cable implements Wire {
        private final MemoryWire wire = new MemoryWire(line);
        private int baud;

        Cable(LineSettings settings) {
            baud = settings.baud();
        }

        @Override
        public boolean retune(LineSettings other) {
            baud = other.baud();
            return true;
        }

        @Override
        public void write(byte[] bytes) {
            if (baud == slaveBaud) {
                wire.write(bytes);
            }
        }

        @Override
        public int read(byte[] into, int offset, int most, Duration wait) {
            return wire.read(into, offset, most, wait);
        }

        @Override
        public void pause(Duration time) {
            wire.pause(time);
        }

        @Override
        public void close() {
            wire.close();
        }
    }
}
