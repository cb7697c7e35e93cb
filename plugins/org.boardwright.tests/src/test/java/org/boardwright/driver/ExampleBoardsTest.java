package org.boardwright.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.boardwright.cli.Cli;
import org.boardwright.core.driver.BoardException;
import org.boardwright.core.driver.BoardSession;
import org.boardwright.core.driver.Gauge;
import org.boardwright.core.driver.Reading;
import org.boardwright.core.driver.Sample;
import org.boardwright.core.driver.Simulator;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.link.Device;
import org.boardwright.link.LinkException;
import org.boardwright.link.MemoryWire;
import org.boardwright.link.Wire;
import org.boardwright.model.BoardConfig;
import org.boardwright.testkit.Bench;
import org.boardwright.testkit.Fault;
import org.boardwright.testkit.FaultyWire;
import org.boardwright.testkit.Plant;
import org.boardwright.testkit.Tap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds alike for the example's IO485, iPi, /TEMP12 and IP01. */
@ParameterizedClass
@ValueSource(strings = {"pumps", "press", "dryer", "door_display"})
class ExampleBoardsTest {
    @Parameter
    String name;

    private BoardConfig board;

    @BeforeEach
    void findBoard() throws ProjectException {
        board = Project.load(Plant.EXAMPLE).site().orElseThrow().board(name).orElseThrow();
    }

    @Test
    void itIsCommissionedThroughAPseudoTerminal(@TempDir Path folder) throws LinkException, IOException {
        try (Bench bench = Bench.of(simulator(Simulator.Start.FRESH))) {
            Cli cli = Cli.inCopyOfExample(folder);

            Cli.Result result = cli.run(
                    "download",
                    "--yes",
                    "--outputs",
                    "--board",
                    name,
                    "--port",
                    board.bus().name() + "=" + bench.port());

            assertThat(result.status()).as(result.out() + result.err()).isZero();
            assertThat(result.out()).contains(name.equals("door_display") ? "2 sent" : "Written and verified");
        }
    }

    @Test
    void silenceIsReportedInBoundedTimeWithTheBoardAndItsPort(@TempDir Path folder) throws IOException {
        FaultyWire wire = new FaultyWire(value -> new byte[0], Fault.NONE);

        Cli.Result result = Cli.inCopyOfExample(folder).ports(settings -> wire).run("plan", "--board", name);

        assertThat(result.status()).isEqualTo(3);
        assertThat((result.out() + result.err()).replaceAll("\\s+", " "))
                .contains(name + " on " + board.bus().port() + ": no answer at "
                        + board.bus().baud() + " baud; check");
        assertThat(wire.waited()).isLessThan(Duration.ofSeconds(5));
    }

    @Test
    void aLineThatNeverStopsTalkingGivesNoValue() {
        Random random = new Random(1);
        Device babble = new Device() {
            @Override
            public byte[] receive(int value) {
                return elapse(Duration.ZERO);
            }

            @Override
            public byte[] elapse(Duration quiet) {
                byte[] noise = new byte[40];
                random.nextBytes(noise);
                return noise;
            }
        };

        assertThatThrownBy(() -> Rig.session(board, new MemoryWire(babble)).poll(Optional.empty()))
                .isInstanceOf(BoardException.class);
    }

    @Test
    void aProbeFindsTheBoardBehindAStrayByte() throws LinkException {
        Wire wire =
                new FaultyWire(simulator(Simulator.Start.COMMISSIONED), Fault.lasting(Fault.Kind.STRAY_BYTES, 0xFF));

        assertThat(Rig.probe(board, wire).orElseThrow().address().orElse(0)).isEqualTo(board.address());
    }

    @Test
    void aProbeTakesNeitherAnEchoNorSilenceForABoard() throws LinkException {
        assertThat(Rig.probe(board, new MemoryWire(Device.LOOPBACK))).isEmpty();
        assertThat(Rig.probe(board, new MemoryWire(value -> new byte[0]))).isEmpty();
    }

    @Test
    void itsSimulatedInputsMoveAndContradictNothing() throws LinkException {
        BoardSession session = Rig.session(board, new MemoryWire(simulator(Simulator.Start.COMMISSIONED)));
        Set<Map<String, Sample>> polls = new HashSet<>();
        for (int count = 0; count < 200; count++) {
            Map<String, Sample> poll = session.poll(Optional.empty());
            Reading reading = session.read();
            assertThat(poll.values()).noneMatch(Sample.Missing.class::isInstance);
            assertThat(Rig.driver(board).settings(board)).allMatch(setting -> reading.seen(setting.key())
                    .map(setting.value()::sameAs)
                    .orElse(true));
            polls.add(poll);
        }
        assertThat(polls).hasSizeGreaterThan(1);
    }

    @Test
    void onlyAnOutputCanBeSwitched() {
        Tap tap = new Tap(simulator(Simulator.Start.FRESH));
        String input = Rig.driver(board).gauges(board, false).stream()
                .filter(gauge -> gauge.kind() == Gauge.Kind.STATE)
                .findFirst()
                .orElseThrow()
                .signal();

        assertThatThrownBy(() -> Rig.session(board, new MemoryWire(tap)).switchOutput(input, true))
                .hasMessageContaining("is not an output");
        assertThat(tap.heard()).isEmpty();
    }

    private Simulator simulator(Simulator.Start start) {
        return Rig.driver(board).simulate(board, start);
    }
}
