package org.boardwright.driver.modbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boardwright.driver.Script.hex;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.cli.Cli;
import org.boardwright.core.download.BoardReport;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.store.Status;
import org.boardwright.driver.Rig;
import org.boardwright.driver.Script;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.dsl.starter.LibraryDevice;
import org.boardwright.link.LinkException;
import org.boardwright.link.MemoryWire;
import org.boardwright.model.device.DevicePoint;
import org.boardwright.model.device.PointValue;
import org.boardwright.model.device.ValueFormat;
import org.boardwright.testkit.Tap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The shipped descriptions, against the frames that their vendors and other sources publish. */
class LibraryTest {
    @TempDir
    Path folder;

    static String site(String description, String name, String bus, String board) {
        return description + "\nbus line1 { port \"/dev/ttyUSB0\" line rs485 " + bus
                + " }\nmodbus one on line1 { device " + name + " " + board + " }\n";
    }

    static Rig simulated(String site) {
        return new Rig(site, Rig.simulator(site, Simulator.Start.FRESH));
    }

    private static String site(LibraryDevice device, String board) {
        return site(device.text(), device.id(), "baud 9600", board);
    }

    @ParameterizedTest
    @EnumSource(LibraryDevice.class)
    void everyDescriptionValidatesAndCommissionsEachOfItsPoints(LibraryDevice device) throws IOException {
        assertThat(device.text()).contains("two of these sources", "No hardware was tried");
        List<DevicePoint> points = device.type().description().points().stream()
                .filter(DevicePoint::isSettable)
                .toList();
        String site = site(
                device,
                points.stream()
                        .map(point -> "set " + point.name() + " " + otherThanZero(point.format()))
                        .collect(Collectors.joining("\n", "address 7\n", "")));
        assertThat(Project.of(List.of(SourceFile.of(folder.resolve("a.boards"), site)))
                        .problems())
                .isEmpty();

        Rig rig = simulated(site);
        BoardReport report = rig.download(true);
        assertThat(Rig.differences(report)).isEmpty();
        assertThat(points).isNotEmpty().allSatisfy(point -> assertThat(
                        Rig.outcome(report, point.name()).status())
                .isEqualTo(Status.VERIFIED));
        assertThat(rig.backup()).isPresent();
        assertThat(rig.plan(true).changes()).isEmpty();
    }

    private static String otherThanZero(ValueFormat format) {
        PointValue value = format.choices().isEmpty()
                ? PointValue.of(3)
                : new PointValue.Chosen(format.choices().get(1).name());
        return format.literal(value).orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            R4DCB08 | temperature[1] | 01 03 00 00 00 01 84 0A | 01 03 02 00 DB F8 1F       | 21.9
            R4DCB08 | temperature[2] | 01 03 00 01 00 01 D5 CA | 01 03 02 FF 90 F9 D8       | -11.2
            SDM120  | voltage        | 01 04 00 00 00 02 71 CB | 01 04 04 43 66 33 34 1B 38 | 230.20001
            """)
    void aPublishedReplyGivesItsValue(LibraryDevice device, String point, String request, String reply, String value)
            throws LinkException {
        Rig rig = new Rig(site(device, "address 1 signal " + point + " x"), new Script().on(hex(request), hex(reply)));
        assertThat(rig.poll(Optional.empty())).containsEntry("x", value);
        assertThat(rig.sent()).isEqualTo(hex(request));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            R4DCB08       | set correction[2] -3.0 °C | 01 06 00 09 FF E2 98 71
            WAVESHARE_AI8 | set mode[1] "4-20 mA"     | 01 06 10 00 00 03 CD 0B
            WAVESHARE_AI8 | set mode[1] "4-20 mA"     | 01 03 10 00 00 08 40 CC
            SDM120        | set pulse_width 60 ms     | 01 10 00 0C 00 02 04 42 70 00 00
            DELTA_DTB     | set decimal_point on      | 01 05 08 12 FF 00
            DELTA_DTB     | set decimal_point on      | 01 02 08 10
            """)
    void aDownloadSendsThePublishedFrame(LibraryDevice device, String statement, String frame) {
        Rig rig = simulated(site(device, "address 1 " + statement));
        assertThat(Rig.differences(rig.download(false))).isEmpty();
        assertThat(rig.sent()).contains(hex(frame));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            WAVESHARE_AI8 | ''                                      | 01 04 00 00 00 08 F1 CC
            DELTA_DTB     | signal temperature pv signal setpoint sv | 01 03 10 00 00 02 C0 CB
            """)
    void aPollSendsThePublishedFrame(LibraryDevice device, String signals, String frame) throws LinkException {
        Rig rig = simulated(site(device, "address 1 " + signals));
        rig.poll(Optional.empty());
        assertThat(rig.sent()).contains(hex(frame));
    }

    @Test
    void theDeltaInAsciiHasThePublishedCheckByte() throws LinkException {
        Rig rig = simulated(site(
                LibraryDevice.DELTA_DTB.text(),
                "delta_dtb",
                "baud 9600 framing ascii",
                "address 1 signal temperature pv signal setpoint sv"));
        rig.poll(Optional.empty());
        assertThat(rig.sent()).isEqualTo(":010310000002EA\r\n");
    }

    @Test
    void theWaveshareGetsItsSpeedAtItsOwnAddressAndNeverByBroadcast() {
        String text = LibraryDevice.WAVESHARE_AI8.text();
        Rig rig = new Rig(
                site(text, "waveshare_ai8", "baud 115200", "address 1"),
                Rig.simulator(site(text, "waveshare_ai8", "baud 9600", "address 1"), Simulator.Start.COMMISSIONED));
        rig.download(false);
        assertThat(rig.sent()).contains(hex("01 06 20 00 00 05")).doesNotContain(hex("00 06 20 00"));
    }

    @Test
    void aNewR4dcb08GetsItsAddressWithThePublishedFrame() throws IOException {
        Tap tap = new Tap(Rig.simulator(site(LibraryDevice.R4DCB08, "address 1"), Simulator.Start.COMMISSIONED));
        Files.writeString(folder.resolve("a.boards"), site(LibraryDevice.R4DCB08, "address 3"));
        Cli.Result result = Cli.in(folder)
                .ports(settings -> new MemoryWire(tap))
                .run("download", "--board", "one", "--from-address", "1", "--yes");
        assertThat(result.status()).as(result.toString()).isZero();
        assertThat(tap.heard()).containsSequence(Script.bytes(hex("01 06 00 FE 00 03 A8 3B")));
    }

    @Test
    void noFileCanSendTheR4dcb08ItsFactoryReset() {
        List<DevicePoint> atBaudRegister = LibraryDevice.R4DCB08.type().description().points().stream()
                .filter(point -> point.isWritable() && point.writtenAt().address() + point.width() > 0xFF)
                .toList();
        assertThat(atBaudRegister).singleElement().satisfies(point -> {
            assertThat(point.isSettable()).isFalse();
            assertThat(point.format().choices())
                    .extracting(code -> code.raw().intValue())
                    .containsExactly(0, 1, 2, 3, 4);
            assertThat(Stream.of(PointValue.of(5), new PointValue.Chosen("5"), point.value(BigInteger.valueOf(5), 0)))
                    .allMatch(value -> point.format().literal(value).isEmpty());
        });
        String text = LibraryDevice.R4DCB08.text();
        assertThat(Stream.of(
                        site(text, "r4dcb08", "baud 9600", "address 1 set speed 5"),
                        site(text, "r4dcb08", "baud 5", "address 1"),
                        site(text, "r4dcb08", "baud 38400", "address 1")))
                .allMatch(site -> Project.of(List.of(SourceFile.of(folder.resolve("a.boards"), site)))
                        .hasErrors());
    }
}
