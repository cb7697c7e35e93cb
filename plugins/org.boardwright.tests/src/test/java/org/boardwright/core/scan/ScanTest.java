package org.boardwright.core.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.line.PortLines;
import org.boardwright.core.line.Progress;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.link.Device;
import org.boardwright.link.LineSettings;
import org.boardwright.link.MemoryWire;
import org.boardwright.link.Trace;
import org.boardwright.link.Wire;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.io485.Io485Type;
import org.boardwright.model.ipc52.Ipc52Type;
import org.boardwright.model.ipi.IpiType;
import org.boardwright.testkit.Fault;
import org.boardwright.testkit.FaultyWire;
import org.boardwright.testkit.Plant;
import org.boardwright.testkit.Tap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScanTest {
    private static final String PORT = "bench";

    private final List<Found> heard = new ArrayList<>();
    private final List<String> reports = new ArrayList<>();
    private final Progress progress = (port, doing, done, total) -> reports.add(doing);
    private final Plant plant = Plant.example();

    ScanTest() throws ProjectException {}

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kiln1        | IPC 52 at address 129, 19200 baud; IPC 52 at address 130, 19200 baud
            dryer        | /TEMP12, 57600 baud
            pumps        | IO485 at address 1, 9600 baud
            press        | iPi at address 12, 9600 baud, even parity
            door_display | IP01, 4800 baud
            """)
    void findsEachFamilyWithItsSettingsAndOffersValidText(String board, String expected) {
        Findings findings = scan(Search.everything(PORT), lineOf(board));

        assertThat(summaries(findings)).isEqualTo(expected);
        assertThat(heard).hasSameSizeAs(findings.boards());
        assertThat(findings.failure()).isEmpty();
        assertThat(Plant.site(findings.text()).boards())
                .extracting(BoardConfig::address)
                .isEqualTo(plant.site().boardsOn(plant.board(board).bus()).stream()
                        .map(BoardConfig::address)
                        .toList());
        assertThat(reports).allMatch(report -> report.matches("up to \\d+ (s|min) left; .*"));
    }

    @Test
    void aCardInSetUpModeHearsNothingButItsOwnHarmlessCommands() {
        Tap card = new Tap(Plant.DRIVERS.of(Ipc52Type.TYPE).simulate(plant.board("kiln1"), Simulator.Start.FRESH));
        SpeedBound line = new SpeedBound(card, LineSettings.plain(PORT, 1200));

        Findings findings = scan(
                new Search(
                        LineSettings.plain(PORT, 9600), List.of(Io485Type.TYPE), List.of(9600), List.of(), List.of()),
                line);

        assertThat(findings.boards())
                .singleElement()
                .extracting(Found::summary)
                .asString()
                .contains("IPC 52", "1200 baud", "SET-UP");
        // Read the cold junction, read the name.
        assertThat(line.sent.toByteArray()).containsOnly(74, 65);
    }

    @Test
    void aPanelNeverHearsItsOutputCommandsEvenInAScanForModbus() {
        SpeedBound line = lineOf("door_display");

        Findings findings = scan(
                new Search(
                        LineSettings.plain(PORT, 9600),
                        List.of(IpiType.TYPE),
                        List.of(4800),
                        List.of(),
                        List.of(16, 17)),
                line);

        assertThat(summaries(findings)).isEqualTo("IP01, 4800 baud");
        assertThat(line.sent.toByteArray()).doesNotContain(0x10, 0x11);
    }

    @Test
    void anAdaptersEchoIsNoBoard() {
        Findings findings = scan(Search.everything(PORT), new MemoryWire(Device.LOOPBACK));

        assertThat(findings.boards()).isEmpty();
        assertThat(findings.failure()).isEmpty();
        assertThat(findings.notes()).singleElement().asString().contains("'echo on'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pumps", "kiln1"})
    void boardsBehindAnEchoingAdapterAreFound(String board) {
        Findings findings = scan(
                Search.everything(PORT), new MemoryWire(Device.shared(List.of(Device.LOOPBACK, plant.busOf(board)))));

        BoardConfig first = Plant.site(findings.text()).boards().get(0);
        assertThat(first.address()).isEqualTo(plant.board(board).address());
        assertThat(first.bus().echo()).isTrue();
    }

    @Test
    void noiseIsNoBoard() {
        Random random = new Random(5);
        Device noise = value -> random.nextInt(40) == 0 ? new byte[] {(byte) random.nextInt()} : new byte[0];

        Findings findings = scan(Search.everything(PORT), new MemoryWire(noise));

        assertThat(findings.boards()).isEmpty();
        assertThat(findings.failure().orElse("")).doesNotContain("Two boards");
    }

    /** Two transmitters garble each other; two simulators on a virtual line answer one after the other. */
    @ParameterizedTest
    @CsvSource({"kiln1, IPC 52 at address 129", "pumps, IO485 at address 1", "press, iPi at address 12"})
    void twoBoardsOnOneAddressAreALikelyClash(String name, String place) {
        BoardConfig board = plant.board(name);
        Supplier<Device> twin = () -> Plant.DRIVERS.of(board.type()).simulate(board, Simulator.Start.COMMISSIONED);
        Device first = twin.get();
        Device garbled = value -> {
            byte[] answer = first.receive(value);
            for (int at = answer.length / 2; at < answer.length; at++) {
                answer[at] &= answer[at] << 1;
            }
            return answer;
        };
        LineSettings own = PortLines.settingsOf(board.bus());
        Search search = new Search(
                own,
                List.of(board.type()),
                List.of(own.baud()),
                List.of(board.bus().parity()),
                List.of());

        Findings collided = scan(search, new SpeedBound(keepingTime(garbled, first), own));
        Findings inTurn = scan(search, new SpeedBound(Device.shared(List.of(twin.get(), twin.get())), own));

        assertThat(collided.boards()).isEmpty();
        assertThat(collided.failure().orElse(""))
                .contains(place + ",", "Two boards probably have that address")
                .containsOnlyOnce(" at address ");
        assertThat(inTurn.notes() + " " + inTurn.failure()).containsIgnoringCase("two boards");
    }

    private static Device keepingTime(Device answers, Device clock) {
        return new Device() {
            @Override
            public byte[] receive(int value) {
                return answers.receive(value);
            }

            @Override
            public byte[] elapse(Duration quiet) {
                return clock.elapse(quiet);
            }
        };
    }

    @Test
    void cancellingKeepsWhatWasFound() {
        Progress untilFirst = new Progress() {
            @Override
            public void report(String subject, String doing, int done, int total) {
                assertThat(done).isLessThan(total);
            }

            @Override
            public boolean isCancelled() {
                return !heard.isEmpty();
            }
        };

        Findings findings = Scan.run(
                Search.everything(PORT),
                Plant.DRIVERS,
                settings -> lineOf("kiln1"),
                Trace.NONE,
                heard::add,
                untilFirst);

        assertThat(findings.cancelled()).isTrue();
        assertThat(summaries(findings)).isEqualTo("IPC 52 at address 129, 19200 baud");
    }

    @Test
    void aLostPortEndsTheScan() {
        Wire wire =
                new FaultyWire(value -> new byte[0], new Fault(Fault.Kind.UNPLUGGED, Fault.Direction.TO_BOARD, 200, 0));

        assertThat(scan(Search.everything(PORT), wire).failure()).contains("the port was lost");
    }

    @Test
    void behindADeviceServerNoSpeedIsClaimed() {
        Findings findings = scan(Search.everything("tcp://127.0.0.1:1"), new MemoryWire(plant.busOf("pumps")));

        assertThat(summaries(findings)).isEqualTo("IO485 at address 1");
        assertThat(findings.text()).contains("// The device server sets speed and parity");
    }

    private Findings scan(Search search, Wire wire) {
        return Scan.run(search, Plant.DRIVERS, settings -> wire, Trace.NONE, heard::add, progress);
    }

    private SpeedBound lineOf(String board) {
        return new SpeedBound(
                plant.busOf(board), PortLines.settingsOf(plant.board(board).bus()));
    }

    private static String summaries(Findings findings) {
        return findings.boards().stream()
                .map(found -> found.summary().replaceAll(" \\(.*", ""))
                .collect(Collectors.joining("; "));
    }

    /** A line on which the boards hear only what is sent at their own speed and parity. */
    private static final class SpeedBound implements Wire {
        final ByteArrayOutputStream sent = new ByteArrayOutputStream();
        private final MemoryWire wire;
        private final LineSettings own;
        private boolean understood;

        SpeedBound(Device device, LineSettings own) {
            this.wire = new MemoryWire(device);
            this.own = own;
        }

        @Override
        public boolean retune(LineSettings other) {
            understood = other.speed().equals(own.speed());
            return true;
        }

        @Override
        public void write(byte[] bytes) {
            sent.writeBytes(bytes);
            if (understood) {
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
