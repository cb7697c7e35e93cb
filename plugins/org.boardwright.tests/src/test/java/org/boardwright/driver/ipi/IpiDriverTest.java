package org.boardwright.driver.ipi;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.boardwright.driver.Script.hex;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.boardwright.core.download.BoardReport;
import org.boardwright.core.driver.Finder;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.driver.Table;
import org.boardwright.core.store.Status;
import org.boardwright.driver.Rig;
import org.boardwright.driver.Script;
import org.boardwright.link.LinkException;
import org.boardwright.link.MemoryWire;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BusConfig;
import org.boardwright.model.LineFormat;
import org.boardwright.model.elements.FramingKind;
import org.boardwright.testkit.FaultSweep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Frames are worked out from the manual's memory map and the Modbus CRC. */
class IpiDriverTest {
    static final String FILE = """
            bus b { port "COM1" baud 9600 }
            ipi x on b {
                address 12 input_modules 0 output_modules 0
                input i80 start input i81 stop input i05 guard output o80 lamp on output o03 oil off output o81 other
            }
            """;

    private static final String READ_INPUTS = hex("0C 03 00 00 00 03 04 D6");
    private static final String READ_OUTPUTS = hex("0C 03 00 0A 00 02 E5 14");

    /** Status A5; i80 and i05 are on. */
    private static final String INPUTS = hex("0C 03 06 00 A5 00 01 00 20 65 E4");

    private static final String O81_AND_O03 = hex("0C 03 04 00 02 00 08 86 F5");
    private static final String O80_ON = hex("0C 0F 00 A0 00 01 01 01 AE D7");
    private static final String O03_OFF = hex("0C 0F 00 B3 00 01 01 00 EA D4");

    /** It has o81 and o03 on. */
    private static final BoardConfig RUNNING = Rig.board(
            FILE.replace("lamp on", "lamp off").replace("oil off", "oil on").replace("other", "other on"));

    private static Script board() {
        return new Script().on(READ_INPUTS, INPUTS).on(READ_OUTPUTS, O81_AND_O03);
    }

    private static IpiSimulator running() {
        return new IpiSimulator(RUNNING, Simulator.Start.COMMISSIONED);
    }

    @Test
    void aPollTakesOneRequestForEachRunOfWords() throws LinkException {
        Rig rig = new Rig(FILE, board());

        assertThat(rig.poll(Optional.empty()))
                .containsOnly(
                        entry("start", "on"),
                        entry("stop", "off"),
                        entry("guard", "on"),
                        entry("lamp", "off"),
                        entry("other", "on"),
                        entry("oil", "on"),
                        entry("status", "165"));
        assertThat(rig.sent()).isEqualTo(READ_INPUTS + READ_OUTPUTS);
    }

    @Test
    void planAndAPlainDownloadSendOnlyFunction3() {
        Rig rig = new Rig(FILE, running());

        rig.plan(true);
        rig.download(false);

        assertThat(rig.sent()).startsWith(READ_INPUTS + READ_OUTPUTS).matches("(?s)(\\x0C\\x03.{6})+");
    }

    @Test
    void outputsAreWrittenBitByBitAndOnce() {
        IpiSimulator board = running();
        Rig rig = new Rig(FILE, board);

        assertThat(rig.download(true).summary()).startsWith("4 verified");
        assertThat(rig.sent()).endsWith(O80_ON + O03_OFF + READ_INPUTS + READ_OUTPUTS);
        assertThat(board.outputs()).containsOnly(entry(10, 3), entry(11, 0));
        rig.download(true);
        assertThat(rig.sent()).matches("(?s)(\\x0C\\x03.{6})+");
    }

    @Test
    void aMissingModuleIsADifferenceAndItsOutputsWait() throws LinkException {
        Rig rig = new Rig(
                FILE,
                Rig.simulator(
                        "bus b { port \"COM1\" baud 9600 } ipi y on b { address 12 input_modules 0 5 }",
                        Simulator.Start.FRESH));

        BoardReport result = rig.download(true);

        assertThat(Rig.differences(result)).containsOnly(entry("output_module.0", "absent"));
        assertThat(Rig.outcome(result, "output.o03").note()).contains("output module 0, which is not fitted");
        assertThat(Rig.outcome(result, "output.o80").status()).isEqualTo(Status.VERIFIED);
        assertThat(rig.plan(false).warnings()).singleElement().asString().contains("input module 5");
        assertThat(rig.poll(Rig.hold(Map.of(), Map.of())))
                .contains(entry("oil", "module not fitted"), entry("lamp", "on"));
    }

    @Test
    void anOutputThatTheProgramOverwritesIsNotFought() {
        IpiSimulator board = running();

        Rig wantsOn = new Rig(FILE.replace("oil off", "oil on"), value -> {
            byte[] answer = board.receive(value);
            if (answer.length > 0) {
                Script.answerOf(board, O03_OFF);
            }
            return answer;
        });

        BoardReport result = wantsOn.download(true);

        assertThat(Rig.differences(result)).containsOnly(entry("output.o03", "off"));
        assertThat(Rig.outcome(result, "output.o03").note()).contains("own program");
        assertThat(wantsOn.sent()).containsOnlyOnce(hex("0C 0F 00 B3"));
    }

    @Test
    void aRefusedWriteIsExplainedAndNamesTheOutput() {
        Rig rig = new Rig(FILE, board().on(O80_ON, hex("0C 8F 03 95 F2")));

        assertThatThrownBy(() -> rig.poll(Rig.hold(Map.of(), Map.of())))
                .hasMessageContainingAll("o80 lamp", "exception 3", "incorrect data");
        assertThat(rig.sent()).isEqualTo(READ_INPUTS + READ_OUTPUTS + O80_ON);
    }

    @Test
    void theAcknowledgementOfAnotherWriteIsNone() {
        Rig rig = new Rig(FILE, board().on(O80_ON, hex("0C 0F 00 B3 00 01 64 F1")));

        assertThatThrownBy(() -> rig.poll(Rig.hold(Map.of(), Map.of()))).hasMessageContaining("another write");
    }

    @ParameterizedTest
    @CsvSource({
        "0C 03 06 00 A5 00 01 00 21 65 E4, a wrong CRC",
        "0C 03 06 00 A5 00 01, a short reply (7 of 11 bytes)",
        "0D 03 06 00 A5 00 01 00 20 68 74, a malformed reply",
        "0C 03 04 00 02 00 08 86 F5, a malformed reply",
        "0C 83 01 11 33, exception 1 (unknown function",
        "0C 83 04 D1 30, exception 4 (an iPi sends no such code"
    })
    void aBadReplyIsNoValue(String reply, String fault) {
        Rig rig = new Rig(FILE, board().on(READ_INPUTS, hex(reply)));

        assertThat(rig.plan(false).failure().orElseThrow())
                .startsWith("x on COM1: ")
                .contains(fault);
    }

    @Test
    void address255IsFoundBehindAStrayByteThatLooksLikeIt() throws LinkException {
        Script board = new Script().on(hex("FF 03 00 00 00 01 91 D4"), hex("FF FF 03 02 00 00 91 90"));

        assertThat(Rig.probe(Rig.board(FILE.replace("address 12", "address 255")), new MemoryWire(board)))
                .contains(new Finder.Find(OptionalInt.of(255), ""));
    }

    @Test
    void aLoopCheckMovesOneOutput() throws LinkException {
        IpiSimulator board = running();

        new Rig(FILE, board).session().switchOutput("other", false);

        assertThat(board.outputs()).containsOnly(entry(10, 0), entry(11, 8));
    }

    @Test
    void theRegisterMapCountsFromOneForModbusAndFromZeroForJbus() {
        List<Table> tables = new IpiDriver().tables(Rig.board(FILE));

        assertThat(tables.get(0).rows())
                .contains(
                        List.of("base unit", "i80 to i85", "2", "1", "read"),
                        List.of("output module 0", "o00 to o07", "12", "11", "read, write"));
        assertThat(tables.get(1).rows())
                .contains(List.of("start", "i80", "17", "16", "read"), List.of("guard", "i05", "38", "37", "read"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rs485 converter ilph pairs 1 | R ON/OFF, E ON/OFF, Rt 120 Ω | M to L | R ON/OFF, E ON/OFF, wire M to L
            rs485 direction rts converter ilph pairs 2 termination 220 ohm | R ON, E ON/OFF, Rt 220 Ω | RTS to L | R ON, E ON/OFF, wire M to L
            rs422 converter ilph pairs 2 termination none | R ON, E ON, Rt none | CTRL IN open | R ON, E ON, and
            """)
    void theConvertersFollowFromTheBus(String line, String jumpers, String control, String atTheIpi) {
        Map<String, String> steps = Rig.steps(FILE.replace("baud 9600", "baud 300 parity odd line " + line));

        assertThat(steps.get("converter.jumpers")).contains(jumpers);
        assertThat(steps.get("converter.wiring")).contains(control, "P+ (J1.1) to 5 V (J1.4)");
        assertThat(steps.get("own_converter")).contains(atTheIpi);
        assertThat(steps.get("parity")).contains("\"Communication parity\" to 8b/1a/odd parity");
    }

    @ParameterizedTest
    @CsvSource({
        "rs232, false",
        "current_loop, false",
        "rs485, true",
        "rs422, true",
        "rs485 converter ilph pairs 1, false",
        "rs485 converter ilph pairs 2, true"
    })
    void thePairOnWhichItReceivesIsPolarisedOnce(String line, boolean atABoard) {
        Map<String, String> steps = Rig.steps(FILE.replace("baud 9600", "baud 9600 line " + line));

        assertThat(steps.getOrDefault("converter.polarisation", "").contains("P+ (J1.1) to 5 V (J1.4)"))
                .isEqualTo(atABoard);
    }

    @ParameterizedTest
    @CsvSource({
        "0C 06 00 0A 00 01 69 15, 0C 86 01 12 63",
        "0C 10 00 0A 00 01 02 01 00 FF FA, 0C 90 03 9D C2",
        "0C 10 00 01 00 01 02 00 01 3E D1, 0C 90 02 5C 02",
        "0C 03 00 0A 00 02 E5 15, ''"
    })
    void theSimulatorRefusesWhatTheManualRefuses(String request, String reply) {
        assertThat(Script.answerOf(running(), hex(request))).isEqualTo(hex(reply));
    }

    @Test
    void everyFaultAtEveryPosition() {
        sweep(bus -> bus).run("iPi");
        sweep(bus -> bus).withOutputs().splittingReplies().run("iPi with outputs");
    }

    @Test
    void everyFaultOverModbusTcp() {
        sweep(bus -> bus.onPort("modbus-tcp://bench"))
                .withOutputs()
                .splittingReplies()
                .run("iPi over Modbus TCP");
    }

    /** No iPi speaks ASCII, and no file may say so. Its driver only carries the framing through a whole download. */
    @Test
    void everyFaultInModbusAscii() {
        sweep(bus -> bus.withFormat(new LineFormat(7, 1, FramingKind.ASCII)))
                .withOutputs()
                .splittingReplies()
                .run("Modbus ASCII");
    }

    private static BoardConfig on(BoardConfig board, UnaryOperator<BusConfig> line) {
        return new BoardConfig(board.name(), board.type(), line.apply(board.bus()), board.stated());
    }

    private static FaultSweep<IpiSimulator> sweep(UnaryOperator<BusConfig> line) {
        Function<IpiSimulator, Map<String, ?>> truth = board -> {
            Map<Integer, Integer> words = board.outputs();
            return Map.of(
                    "input_module.0",
                    true,
                    "output_module.0",
                    true,
                    "output.o80",
                    words.get(10) & 1,
                    "output.o03",
                    words.get(11) & 8,
                    "others",
                    List.of(words.get(10) & ~1, words.get(11) & ~8));
        };
        return new FaultSweep<>(
                new IpiDriver(),
                on(Rig.board(FILE), line),
                () -> new IpiSimulator(on(RUNNING, line), Simulator.Start.COMMISSIONED),
                truth,
                truth);
    }
}
