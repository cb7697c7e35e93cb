package org.boardwright.cli.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boardwright.driver.Script.bytes;
import static org.boardwright.driver.Script.hex;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.boardwright.cli.Cli;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.line.PortLines;
import org.boardwright.core.line.Progress;
import org.boardwright.core.scan.Import;
import org.boardwright.driver.Rig;
import org.boardwright.link.Device;
import org.boardwright.link.LinkException;
import org.boardwright.link.MemoryWire;
import org.boardwright.link.Trace;
import org.boardwright.link.Wire;
import org.boardwright.model.BoardConfig;
import org.boardwright.testkit.Bench;
import org.boardwright.testkit.Fault;
import org.boardwright.testkit.FaultyWire;
import org.boardwright.testkit.Plant;
import org.boardwright.testkit.Tap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class DiagnoseTest {
    private static final String BUS = "bus b { port \"COM1\" line rs485 baud 9600 }\n";
    private static final String IPI = BUS + "ipi x on b { address 12 output o80 lamp on }";
    private static final String CARD = BUS + "ipc52 x on b { address 129 checksum on channel 8 firing tc_k }";

    @TempDir
    Path folder;

    @Test
    void everyBoardOfTheExampleAnswersInASimulation() throws IOException {
        Cli.Result result = Cli.inCopyOfExample(folder).run("diagnose", "--simulate");

        assertThat(result.status()).as(result.out() + result.err()).isZero();
        assertThat(result.out()).contains("Nothing wrong was found.");
        assertThat(flat(result).split("answered 10 of 10", -1)).hasSize(6 + 1);
    }

    /** A fresh board differs from the file in everything, so any write would show. */
    @ParameterizedTest
    @EnumSource(Simulator.Start.class)
    void noBoardChanges(Simulator.Start start) throws Exception {
        Cli example = Cli.inCopyOfExample(folder);
        List<Path> files = files();
        for (BoardConfig board : Plant.example().site().boards()) {
            Simulator simulator = Plant.DRIVERS.of(board.type()).simulate(board, start);
            List<String> before = settingsOf(board, simulator);

            Cli.Result result = example.ports(line -> new MemoryWire(simulator))
                    .run("diagnose", "--board", board.name(), "--port", "COM1");

            assertThat(flat(result)).as(board.name()).contains("answered 10 of 10", "Nothing wrong");
            assertThat(settingsOf(board, simulator)).isEqualTo(before);
        }
        assertThat(files()).isEqualTo(files);
    }

    @Test
    void aCardInSetUpModeHearsNoRunFrameAndItsNeighbourIsNotCalledGood() throws IOException {
        Tap card = new Tap(Rig.simulator(CARD, Simulator.Start.FRESH));

        Cli.Result result = diagnose(CARD + " ipc52 y on b { address 130 }", new MemoryWire(card));

        assertThat(result.status()).isEqualTo(3);
        assertThat(flat(result)).contains("fault Board y");
        assertThat(card.heard()).doesNotContain(129, 130);
    }

    @Test
    void aSilentBoardIsAFaultWithItsRemedyAndTheOthersAreStillAsked() throws IOException {
        Cli.Result result =
                diagnose(BUS + "ipi gone on b { address 5 } ipi x on b { address 12 }", new MemoryWire(board(IPI)));

        assertThat(result.status()).isEqualTo(3);
        assertThat(flat(result))
                .contains("fault Board gone: The iPi at address 5 answered 0 of 3", "check its power")
                .contains("ok Board x: The iPi at address 12 answered 10 of 10", "Found 1 fault and 0 warnings.");
    }

    @Test
    void aDamagedReplyIsCountedThoughARetryHidesIt() throws IOException {
        Fault flip = new Fault(Fault.Kind.FLIPPED_BIT, Fault.Direction.FROM_BOARD, 4, 0);

        Cli.Result result = diagnose(IPI, new FaultyWire(board(IPI), flip));

        assertThat(result.status()).isZero();
        assertThat(flat(result)).contains("warning Board x", "Damaged replies: 1.", "termination");
    }

    @ParameterizedTest
    @ValueSource(strings = {IPI, CARD})
    void anEchoThatTheBusLeavesOutIsNamed(String file) throws IOException {
        Fault echo = Fault.lasting(Fault.Kind.ECHO, 0);

        assertThat(flat(diagnose(file, new FaultyWire(board(file), echo)))).contains("warning Echo", "Add 'echo on'");
        assertThat(flat(diagnose(file.replace("9600", "9600 echo on"), new FaultyWire(board(file), echo))))
                .contains("Nothing wrong");
        assertThat(flat(diagnose(file, new MemoryWire(value -> new byte[0])))).contains("ok Echo");
    }

    @ParameterizedTest
    @CsvSource({
        "05 03 00 00 00 01 85 8E, warning Another master: 1 frame, ok Noise",
        "00 FF 13 00 55, warning Noise: 5 bytes, ok Another master"
    })
    void whatIsHeardUnaskedIsToldApart(String heard, String found, String notFound) throws IOException {
        Device talker = new Device() {
            private boolean spoken;

            @Override
            public byte[] receive(int value) {
                return new byte[0];
            }

            @Override
            public byte[] elapse(Duration quiet) {
                boolean first = !spoken;
                spoken = true;
                return first ? bytes(hex(heard)) : new byte[0];
            }
        };

        assertThat(flat(diagnose(IPI, new MemoryWire(Device.shared(List.of(talker, board(IPI)))))))
                .contains(found, notFound, "answered 10 of 10");
    }

    @Test
    void aRealPortIsMeasuredAndItsReportHoldsVersionsFindingsAndTrace() throws IOException, LinkException {
        Files.writeString(
                folder.resolve("x.boards"), IPI + " bus c { port \"COM2\" baud 9600 } ipi z on c { address 1 }");
        try (Bench bench = Bench.of(board(IPI))) {
            Process holder = new ProcessBuilder("sleep", "120")
                    .redirectInput(Path.of(bench.port()).toFile())
                    .start();
            try {
                Cli.Result result =
                        Cli.in(folder).run("diagnose", "--bus", "B", "--port", bench.port(), "--out", "line.txt");

                assertThat(result.status()).as(result.out() + result.err()).isZero();
                assertThat(flat(result))
                        .contains("It opened at 9600 baud", "sleep (process " + holder.pid() + ")")
                        .containsPattern("Round trip: .*\\d ms")
                        .doesNotContain("COM2");
                assertThat(Files.readString(folder.resolve("line.txt")))
                        .startsWith("Boardwright ")
                        .contains("Java " + Runtime.version(), "Other programs: The port is also open in sleep")
                        .containsPattern("\\d ms .* > 0C 03 00 00 00 01 85 17  address 12: read the status word");
            } finally {
                holder.destroyForcibly().onExit().join();
            }
        }
    }

    @Test
    void aMissingPortIsAFindingAndAnUnknownBusAMistake() throws IOException {
        Files.writeString(folder.resolve("x.boards"), IPI);

        Cli.Result missing =
                Cli.in(folder).run("diagnose", "--port", folder.resolve("none").toString(), "--out", "line.txt");
        Cli.Result unknown = Cli.in(folder).run("diagnose", "--bus", "kilns");

        assertThat(missing.status()).isEqualTo(3);
        assertThat(Files.readString(folder.resolve("line.txt"))).contains("does not exist", "plug the adapter in");
        assertThat(unknown.status()).isEqualTo(2);
        assertThat(unknown.err()).contains("--bus kilns", "choose from b");
    }

    private Cli.Result diagnose(String file, Wire wire) throws IOException {
        Files.writeString(folder.resolve("x.boards"), file);
        return Cli.in(folder).ports(line -> wire).run("diagnose");
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.sorted().toList();
        }
    }

    /** Comments may hold live values. */
    private static List<String> settingsOf(BoardConfig board, Device device) throws LinkException {
        return Import.text(
                        board, Plant.DRIVERS, new PortLines(line -> new MemoryWire(device), Trace.NONE), Progress.NONE)
                .lines()
                .map(line -> line.replaceAll("//.*", ""))
                .toList();
    }

    private static Device board(String file) {
        return Rig.simulator(file, Simulator.Start.COMMISSIONED);
    }

    private static String flat(Cli.Result result) {
        return (result.out() + result.err()).replaceAll("\\s+", " ");
    }
}
