package org.boardwright.core.loop;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.line.PortLines;
import org.boardwright.core.monitor.Monitor;
import org.boardwright.core.monitor.Poll;
import org.boardwright.core.store.CheckResult;
import org.boardwright.core.store.MemoryStore;
import org.boardwright.driver.ipc52.simulator.Ipc52Simulator;
import org.boardwright.link.LinkException;
import org.boardwright.link.MemoryWire;
import org.boardwright.link.Trace;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Site;
import org.boardwright.testkit.Plant;
import org.boardwright.testkit.WiredBoard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LoopCheckTest {
    private static final String FILE = """
            bus a { port "COM1" baud 19200 }
            ipc52 kiln on a {
                address 130 channel 8 roof tc_k
                output_lines user output 0 horn off output 1 fan on output 2 light
                pb_lines inputs pb 0 door
            }
            bus b { port "COM2" line rs485 baud 9600 }
            io485 pumps on b {
                address 1 input 1 full relay 1 pump_a on relay 2 pump_b off temperature 1 water
                analog_out 1 inverter 5 V
            }
            bus c { port "COM3" }
            temp12 dryer on c { pin B1 lamp output on pin C0 chamber ds18b20 pin B2 hatch input }
            bus d { port "COM4" baud 9600 }
            ipi press on d { address 12 input i80 start output o80 ready on }
            bus e { port "COM5" }
            ip01 panel on e { dots fixed input 2 call opto output buzzer off }
            device controller {
                reading model input 0x100 text 4
                reading temperature input 0 s16 factor 0.1 unit "°C" count 2
                reading phase input 2 choices { idle = 0 heating = 1 }
                output run coil 0
                output power holding 1 unit "%"
            }
            bus f { port "COM6" baud 9600 }
            modbus oven on f {
                device controller address 3 set run on
                signal temperature[1] bench signal phase step signal run heater signal power demand signal model make
            }
            bus g { port "COM7" baud 9600 }
            modbus plain on g { device controller address 4 }
            """;
    private static final Site SITE = Plant.site(FILE);

    private final Plant plant = new Plant(SITE, Simulator.Start.COMMISSIONED);
    private final MemoryStore store = new MemoryStore();

    static Stream<String> boards() {
        return SITE.boards().stream().map(BoardConfig::name);
    }

    private LoopCheck visit(String board) {
        return new LoopCheck(SITE, plant.board(board), Plant.DRIVERS, plant.lines(Trace.NONE), store);
    }

    private static Loop loop(LoopCheck check, String signal) throws Exception {
        return check.states().stream()
                .map(LoopState::loop)
                .filter(loop -> loop.signal().equals(signal))
                .findFirst()
                .orElseThrow();
    }

    private Poll poll(Site site, String name) throws LinkException {
        BoardConfig board = site.board(name).orElseThrow();
        try (Monitor monitor = new Monitor(
                new Monitor.Request(site, List.of(board), Duration.ZERO, 1, false),
                Plant.DRIVERS,
                plant.lines(Trace.NONE),
                store)) {
            monitor.watchUnnamed(board);
            return monitor.pollNow(board);
        }
    }

    private String value(String board, String signal) throws LinkException {
        return poll(SITE, board).live(signal).orElseThrow().text();
    }

    @ParameterizedTest
    @MethodSource("boards")
    void everyLoopOfEveryFamilyCanPassButNotWhileItsBoardIsSilent(String board) throws Exception {
        try (LoopCheck check = visit(board)) {
            for (LoopState state : check.states()) {
                Loop loop = state.loop();
                check.begin(loop);
                if (check.canMove(loop)) {
                    check.move(loop, check.question(loop).on());
                }
                plant.tap(board).power(false);
                Observation silent = check.observe(loop, Optional.empty());
                assertThatThrownBy(() -> check.record(silent, CheckResult.PASS, ""))
                        .hasMessageContaining("cannot pass");
                plant.tap(board).power(true);
                check.record(check.observe(loop, Optional.empty()), CheckResult.PASS, "");
                assertThat(check.moved()).isEmpty();
            }
            assertThat(check.states()).isNotEmpty().noneMatch(LoopState::isOpen);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "pumps,pump_a,on,off",
        "pumps,pump_b,off,on",
        "dryer,lamp,on,off",
        "press,ready,on,off",
        "panel,buzzer,off,on",
        "oven,heater,on,off"
    })
    void anOutputTakesItsOtherStateAndIsPutBackOnClosing(String board, String signal, String rest, String other)
            throws Exception {
        LoopCheck check = visit(board);
        Loop output = loop(check, signal);
        check.move(output, rest.equals("on"));
        assertThat(check.observe(output, Optional.empty()).obstacle())
                .contains("It has not been switched to its other state.");
        LoopCheck.Question question = check.question(output);
        assertThat(question.consequences()).containsExactly("Afterwards it is put back to " + rest + ".");

        check.move(output, question.on());
        check.move(output, question.on());
        assertThat(value(board, signal)).isEqualTo(other);
        check.close();

        assertThatThrownBy(() -> check.move(output, question.on())).hasMessageContaining("has ended");
        assertThat(value(board, signal)).isEqualTo(rest);
    }

    @Test
    void aDescribedDevicesChoiceIsExpectedByNameAndItsTextHasNoCheck() throws Exception {
        try (LoopCheck check = visit("oven")) {
            Loop step = loop(check, "step");

            assertThat(check.states())
                    .map(state -> state.loop().signal())
                    .containsExactlyInAnyOrder("bench", "step", "heater", "demand");
            assertThat(check.checkOnce(step, Expectation.parse(step, "Idle"), "")
                            .result())
                    .isEqualTo(CheckResult.PASS);
            assertThat(check.checkOnce(step, Expectation.parse(step, "heating"), "")
                            .result())
                    .isEqualTo(CheckResult.FAIL);
        }
    }

    @Test
    void aPointThatNoSignalNamesCanBeCheckedButIsNoOpenWork() throws Exception {
        BoardConfig board = plant.board("plain");
        assertThat(LoopStates.of(board, Plant.DRIVERS, store.record(board))).isEmpty();
        try (LoopCheck check = visit("plain")) {
            Loop probe = loop(check, "temperature[2]");
            check.checkOnce(probe, Expectation.parse(probe, "-500 °C"), "");
        }

        assertThat(LoopStates.of(board, Plant.DRIVERS, store.record(board)))
                .map(LoopState::words)
                .containsExactly("failed");
    }

    @Test
    void anOutputGoesBackToWhatTheBoardHadBeforeTheNextOneMoves() throws Exception {
        Plant fresh = new Plant(SITE, Simulator.Start.FRESH);
        try (LoopCheck check =
                new LoopCheck(SITE, fresh.board("pumps"), Plant.DRIVERS, fresh.lines(Trace.NONE), store)) {
            check.move(loop(check, "pump_a"), true);
            check.move(loop(check, "pump_b"), true);
        }

        // The file has pump_a on, but the board had it off.
        assertThat(new String(fresh.tap("pumps").heard(), ISO_8859_1).lines().filter(line -> !line.startsWith(">er")))
                .map(line -> line.substring(0, 5))
                .containsExactly(">eW01", ">eW00", ">eW02", ">eW00");
    }

    @Test
    void anAnalogOutputIsSetOnlyAfterItsSideEffectsWereToldAndMovesNoRelay() throws Exception {
        Plant fresh = new Plant(SITE, Simulator.Start.FRESH);
        try (LoopCheck check =
                new LoopCheck(SITE, fresh.board("pumps"), Plant.DRIVERS, fresh.lines(Trace.NONE), store)) {
            Loop inverter = loop(check, "inverter");
            assertThat(String.join(" ", check.question(inverter).consequences()))
                    .contains("cannot be put back", "analog output 2 no voltage, so it goes to 0 V");
            assertThat(new String(fresh.tap("pumps").heard(), ISO_8859_1)).doesNotContain("Z");

            check.move(inverter, true);
            assertThat(check.observe(inverter, Optional.empty()).reading()).isEqualTo("5 V (sent)");
        }
        // No relay, 5 V of 10 V as 128 of 255, and 0 V.
        assertThat(new String(fresh.tap("pumps").heard(), ISO_8859_1))
                .containsOnlyOnce(">eZ")
                .contains(">eZN008000");
    }

    @Test
    void anUnnamedInputThatMovesBeforeTheWatchBeginsIsNoticed() throws Exception {
        WiredBoard pumps = new WiredBoard(plant.board("pumps"));
        PortLines lines = new PortLines(settings -> new MemoryWire(pumps), Trace.NONE);
        try (LoopCheck check = new LoopCheck(SITE, plant.board("pumps"), Plant.DRIVERS, lines, store)) {
            check.reach();
            check.begin(loop(check, "full"));
            pumps.inputs = "10";

            assertThat(check.observe(loop(check, "full"), Optional.empty()).elsewhere())
                    .contains("moved instead: input 5");
        }
    }

    @Test
    void anOutputThatCannotBeReadEndsAsTheFileSays() throws Exception {
        Ipc52Simulator card = Ipc52Simulator.of(plant.board("kiln"), Simulator.Start.COMMISSIONED);
        PortLines lines = new PortLines(settings -> new MemoryWire(card), Trace.NONE);
        try (LoopCheck check = new LoopCheck(SITE, plant.board("kiln"), Plant.DRIVERS, lines, store)) {
            Loop horn = loop(check, "horn");
            assertThat(String.join(" ", check.question(horn).consequences()))
                    .contains(
                            "does not report its present state",
                            "it is switched off",
                            "keep them: fan on, light.",
                            "light off");

            check.move(horn, true);
            assertThat(card.memory().outputs).isEqualTo(0b11);
        }
        assertThat(card.memory().outputs).isEqualTo(0b10);
    }

    @Test
    void anOutputThatCannotBePutBackIsReportedAndTriedAgain() throws Exception {
        try (LoopCheck check = visit("pumps")) {
            check.move(loop(check, "pump_b"), true);
            plant.tap("pumps").power(false);
            assertThatThrownBy(check::putBack).hasMessageContaining("pump_b was NOT put back, and may still be on");
            assertThatThrownBy(() -> check.move(loop(check, "pump_a"), false))
                    .hasMessageContaining("pump_b was NOT put back");
            plant.tap("pumps").power(true);
        }
        assertThat(List.of(value("pumps", "pump_a"), value("pumps", "pump_b"))).containsExactly("on", "off");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kiln  | channel 8 roof tc_k    | channel 8    | 8
            pumps | temperature 1 water    | temperature 1 | 11
            dryer | pin C0 chamber ds18b20 | C0           | 1
            press | input i80 start        | i80          | 6
            oven  | signal temperature[1] bench | temperature[1] | 2
            panel | input 2 call           | IN2          | 4
            """)
    void everyFamilyReportsTheInputsThatTheFileLeavesOut(String board, String statement, String terminal, int count)
            throws LinkException {
        assertThat(poll(SITE, board).unnamed())
                .noneMatch(live -> live.gauge().signal().endsWith(terminal));

        assertThat(poll(Plant.site(FILE.replace(statement, "")), board).unnamed())
                .hasSize(count)
                .anyMatch(live -> live.gauge().signal().endsWith(terminal));
    }
}
