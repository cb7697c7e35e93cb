package org.boardwright.driver.io485;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.boardwright.core.download.BoardReport;
import org.boardwright.core.driver.Hold;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.driver.Tool;
import org.boardwright.core.line.PortLines;
import org.boardwright.core.store.Status;
import org.boardwright.core.store.Verdict;
import org.boardwright.core.tools.ToolCall;
import org.boardwright.driver.Rig;
import org.boardwright.driver.Script;
import org.boardwright.dsl.Texts;
import org.boardwright.link.Device;
import org.boardwright.link.LinkException;
import org.boardwright.link.MemoryWire;
import org.boardwright.link.Trace;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Site;
import org.boardwright.testkit.FaultSweep;
import org.boardwright.testkit.Plant;
import org.boardwright.testkit.Tap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Frames and checksums are worked out from the manual's rules. */
class Io485DriverTest {
    private static final String READ = ">erF38E\r";

    /** Analog inputs 999 and 800, -0.1 °C and a probe fault, inputs 1 and 3, relays 2 and 8. */
    private static final String STATUS = "<e999800FFFAAA058248\r";

    private static final String STATUS_WITH_RELAYS_1_AND_8 = "<e999800FFFAAA058147\r";
    private static final String COUNTS = "<eZ05_0100_FFFF_999_800_FFF_AAA_AA\r";
    private static final String FULL =
            "watchdog 30 s counter up relay 1 a on relay 2 b off analog_out 1 speed 6.5 V analog_out 2 valve 0 V";

    private static Rig rig(String statements, Device device) {
        return new Rig(Texts.board("io485", statements), device);
    }

    private static Script board() {
        return new Script().on(READ, STATUS);
    }

    @Test
    void planAndAPlainDownloadOnlyRead() {
        Rig rig = rig(FULL, board());

        rig.plan(true);
        assertThat(rig.sent()).isEqualTo(READ);
        assertThat(rig.download(false).count(Status.WAITING)).isEqualTo(5);
        assertThat(rig.sent()).isEqualTo(READ);
    }

    @Test
    void relaysAloneGoByWAndThoseLeftOutKeepTheirState() {
        Rig rig = rig(
                "encoder relay 1 a on relay 2 b off relay 8 c",
                new Script()
                        .on(READ, STATUS, STATUS, STATUS_WITH_RELAYS_1_AND_8)
                        .on(">eW8163\r", "<e9980058149\r"));

        BoardReport result = rig.download(true);

        assertThat(rig.sent()).isEqualTo(READ + READ + ">eW8163\r" + READ);
        assertThat(result.summary()).startsWith("2 verified");
        assertThat(rig.plan(false).warnings()).singleElement().asString().contains("encoder", "0 V");
    }

    @Test
    void analogOutputsAndTheCounterGoByZAndAreOnlySent() {
        Rig rig = rig(
                FULL,
                new Script()
                        .on(READ, STATUS, STATUS, STATUS_WITH_RELAYS_1_AND_8)
                        .on(">eZA81A6007E\r", COUNTS));

        BoardReport result = rig.download(true);

        assertThat(rig.sent()).isEqualTo(READ + READ + ">eZA81A6007E\r" + READ);
        assertThat(result.summary()).startsWith("2 verified, 3 sent");
        assertThat(result.warnings()).singleElement().asString().contains("30 s after the last request");
    }

    @Test
    void anAnalogOutputLeftOutGoesToZeroAndThePlanSaysSo() {
        Rig rig = rig("analog_out 2 valve 10 V", board().on(">eZN8200FFA1\r", COUNTS));

        assertThat(rig.plan(true).warnings()).singleElement().asString().contains("analog output 1", "goes to 0 V");
        assertThat(rig.download(true).verdict()).isEqualTo(Verdict.DONE);
        assertThat(rig.sent()).contains(">eZN8200FFA1\r");
    }

    @Test
    void aRelayThatTheWatchdogDroppedSinceThePlanIsNotSwitchedOnAgain() {
        Rig rig = rig("relay 1 a on", new Script().on(READ, STATUS, "<e2000004B0E0C0000E1\r"));

        rig.download(true);

        assertThat(rig.sent()).startsWith(READ + READ + ">eW015B\r");
    }

    @Test
    void aRelayThatDoesNotFollowIsADifference() {
        BoardReport result =
                rig("relay 1 a on", board().on(">eW8365\r", "<e998005834B\r")).download(true);

        assertThat(Rig.differences(result)).containsExactly(entry("relay.1", "off"));
    }

    @Test
    void oldFirmwareIsNamedAsTheLikelyCauseOfAnUnansweredZ() {
        BoardReport result = rig("counter down", board()).download(true);

        assertThat(result.failure().orElseThrow()).contains("firmware legacy");
    }

    @Test
    void valuesAreScaledAndAFaultIsNoNumber() throws LinkException {
        String signals = """
                input 1 one input 2 two relay 8 eight temperature 1 cold temperature 2 broken
                analog_in 1 level current_4_20 scale 0 to 3.5 "m" analog_in 2 volts voltage
                """;

        assertThat(rig(signals, board()).poll(Optional.empty()))
                .containsOnly(
                        entry("one", "on"),
                        entry("two", "off"),
                        entry("eight", "on"),
                        entry("cold", "-0.1"),
                        entry("broken", "probe fault"),
                        entry("level", "1.750"),
                        entry("volts", "5.001"));
        assertThat(rig(signals, new Script().on(READ, "<e2000004B0E0C0000E1\r")).poll(Optional.empty()))
                .contains(
                        entry("level", "probe fault"),
                        entry("volts", "0.000"),
                        entry("cold", "120.0"),
                        entry("broken", "-50.0"));
    }

    @Test
    void countersAreHexadecimalAndReadOnlyWithAHold() throws LinkException {
        Script board = board().on(">eZI82000070\r", COUNTS).on(">eZN82000075\r", COUNTS);
        Optional<Hold> hold = Rig.hold(Map.of(), Map.of());

        assertThat(rig("counter down", board).poll(Optional.empty())).isEmpty();
        assertThat(rig("counter down", board).poll(hold)).containsOnly(entry("counter", "65535"));
        assertThat(rig("encoder input 3 encoder", board).poll(hold))
                .containsOnly(entry("encoder_", "256"), entry("encoder", "on"));
    }

    @Test
    void aHoldPrefersWhatWasSwitchedByHand() throws LinkException {
        Rig rig = rig("relay 1 a off relay 2 b on", board().on(">eW8365\r", "<e998005834B\r"));

        rig.poll(Rig.hold(Map.of(), Map.of()));
        assertThat(rig.sent()).isEqualTo(READ);
        rig.poll(Rig.hold(Map.of("a", true), Map.of()));
        assertThat(rig.sent()).isEqualTo(READ + ">eW8365\r" + READ);
    }

    @Test
    void aLoopCheckMovesOneRelayAndReadsItBack() {
        Rig rig = rig(FULL, board().on(">eW8365\r", "<e998005834B\r"));

        assertThatThrownBy(() -> rig.session().switchOutput("A", true)).hasMessageContaining("did not switch on");
        assertThat(rig.sent()).isEqualTo(READ + ">eW8365\r" + READ);
    }

    @ParameterizedTest
    @CsvSource({
        "<e999800FFFAAA058249, a wrong checksum",
        "<e999800FFFAAA0582, a malformed reply",
        "<f999800FFFAAA058249, a malformed reply",
        "<e9980058149, a malformed reply",
        "<e999800FFFAAA0582??, a malformed reply"
    })
    void aBadReplyIsRetriedThenReported(String reply, String fault) {
        Rig rig = rig(FULL, new Script().on(READ, reply + "\r"));

        assertThat(rig.plan(false).failure().orElseThrow())
                .startsWith("x on COM1: ")
                .contains(fault, "termination");
        assertThat(rig.sent()).isEqualTo(READ.repeat(3));
    }

    @Test
    void aShortReplyIsNamedAsSuch() {
        assertThat(rig(FULL, new Script().on(READ, "<e9998"))
                        .plan(false)
                        .failure()
                        .orElseThrow())
                .contains("a short reply (6 of 21 bytes)");
    }

    @Test
    void theHighestAddressIsOneByte() {
        Rig rig = new Rig(Texts.board("io485", "").replace("address 1", "address 127"), new Script());

        rig.plan(false);

        assertThat(rig.sent()).startsWith(Script.hex("3E E3 72 46 33 30 43 0D"));
    }

    @Test
    void aProbeIsTheManualsChecksumExample() throws LinkException {
        Script board = new Script().on(">eRF5\r", "<e9980058149\r");

        assertThat(Rig.probe(Rig.board(Texts.board("io485", "")), new MemoryWire(board)))
                .isPresent();
    }

    @Test
    void keypadStepsFollowTheMenu() {
        Map<String, String> steps = Rig.steps(Texts.board("io485", """
                counter up low_filter 200 ms high_filter 60 ms input_filter 40 ms watchdog 30.0 s
                analog_in 2 b voltage analog_in 1 a current temperature 2 t offset -0.9 °F temperature 1 u
                """));

        assertThat(steps.values())
                .extracting(step -> step.replaceAll(".*go to (.*), press OK, (.*), and press.*", "$1 $2"))
                .containsExactly(
                        "\"Indirizzo 485\" set 1",
                        "\"Velocità 485\" set 3 (9600 baud)",
                        "\"timeout uscite\" set 30",
                        "\"offset temp.2\" set -0.5",
                        "\"An1 mA selezione\" tick it (current input)",
                        "\"An2 mA selezione\" clear its tick (voltage input)",
                        "\"mS filtro In.1-8\" set 40",
                        "\"mS imp.Alto\" set 60",
                        "\"mS imp.Basso\" set 200");
    }

    @Test
    void theSimulatorFollowsTheManual() {
        Simulator board = Rig.simulator(Texts.board("io485", "firmware legacy watchdog 2 s"), Simulator.Start.FRESH);

        assertThat(Script.answerOf(board, ">eRF4\r>fRF6\r>eZN82000075\r")).isEmpty();
        assertThat(Script.answerOf(board, ">eW05??!")).matches("<e\\p{XDigit}{6}05\\p{XDigit}{2}\r");
        board.elapse(Duration.ofMillis(1999));
        assertThat(Script.answerOf(board, ">er0176\r")).isEqualTo("<e0506\r");
        board.elapse(Duration.ofSeconds(2));
        assertThat(Script.answerOf(board, ">er0176\r")).isEqualTo("<e0001\r");
    }

    @Test
    void everyFaultAtEveryPosition() {
        sweep(FULL).run("IO485");
        sweep(FULL).withOutputs().run("IO485 with outputs, by Z");
        sweep("firmware legacy relay 1 a on relay 2 b off").withOutputs().run("IO485 with outputs, by W");
    }

    private static FaultSweep<Io485Simulator> sweep(String statements) {
        BoardConfig before =
                Rig.board(Texts.board("io485", "watchdog 30 s relay 2 b on relay 8 c on analog_out 2 valve 4 V"));
        return new FaultSweep<>(
                        new Io485Driver(),
                        Rig.board(Texts.board("io485", statements)),
                        () -> new Io485Simulator(before, Simulator.Start.COMMISSIONED),
                        Io485DriverTest::outputs,
                        Io485DriverTest::outputs)
                .everyBit();
    }

    static Map<String, ?> outputs(Io485Simulator board) {
        String outputs = board.outputs();
        Map<String, Object> state = new HashMap<>(Map.of(
                "counter.mode",
                outputs.charAt(0),
                "analog_out.1",
                outputs.substring(3, 5),
                "analog_out.2",
                outputs.substring(5)));
        int relays = HexFormat.fromHexDigits(outputs, 1, 3);
        IntStream.range(0, 8).forEach(bit -> state.put("relay." + (bit + 1), relays >> bit & 1));
        return state;
    }

    @Test
    void clearingTheCountsKeepsTheRelaysAndRestoresTheCountersMode() throws Exception {
        Tap board = new Tap(board().on(">eZC82A60081\r", COUNTS).on(">eZA82A6007F\r", COUNTS));
        List<String> told = new ArrayList<>();

        assertThat(clearCounts(FULL, board, told::add)).contains("counter now reads 65535", "30 s");

        assertThat(told).singleElement().asString().contains("speed goes to 6.5 V", "valve goes to 0 V");
        assertThat(new String(board.heard(), StandardCharsets.ISO_8859_1))
                .isEqualTo(READ + ">eZC82A60081\r>eZA82A6007F\r");
    }

    @Test
    void nothingIsClearedWithoutConsentOrWithoutACount() {
        Tap board = new Tap(board());

        assertThatThrownBy(() -> clearCounts(FULL, board, instruction -> false))
                .isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> clearCounts("relay 1 a", board, instruction -> true))
                .hasMessageContaining("no 'counter' or 'encoder'");
        assertThat(board.heard()).isEmpty();
    }

    private static String clearCounts(String statements, Device device, Predicate<String> agrees) throws Exception {
        BoardConfig board = Rig.board(Texts.board("io485", statements));
        Tool.Operator operator = new Tool.Operator() {
            @Override
            public boolean confirm(String instruction) {
                return agrees.test(instruction);
            }

            @Override
            public void report(String doing, int done, int total) {}

            @Override
            public boolean isCancelled() {
                return false;
            }
        };
        return ToolCall.of(Plant.DRIVERS, board, "clear-counts", Map.of())
                .run(new Site(List.of(board)), new PortLines(settings -> new MemoryWire(device), Trace.NONE), operator)
                .message();
    }

    @Test
    void relaysAreNotReadAgainWhenTheFileStatesAllEight() {
        Rig rig = rig(
                "relay 1 a on relay 2 b off relay 3 c off relay 4 d off relay 5 e off relay 6 f off relay 7 g off relay 8 h on",
                new Script().on(READ, STATUS, STATUS_WITH_RELAYS_1_AND_8).on(">eW8163\r", "<e9980058149\r"));

        assertThat(rig.download(true).summary()).startsWith("8 verified");
        assertThat(rig.sent()).isEqualTo(READ + ">eW8163\r" + READ);
    }
}
