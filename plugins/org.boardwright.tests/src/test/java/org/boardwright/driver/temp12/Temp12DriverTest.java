package org.boardwright.driver.temp12;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.boardwright.core.download.BoardReport;
import org.boardwright.core.driver.Gauge;
import org.boardwright.core.driver.Hold;
import org.boardwright.core.driver.Simulator;
import org.boardwright.driver.Rig;
import org.boardwright.driver.Script;
import org.boardwright.dsl.Texts;
import org.boardwright.link.Device;
import org.boardwright.link.LinkException;
import org.boardwright.link.MemoryWire;
import org.boardwright.model.BoardConfig;
import org.boardwright.testkit.Breach;
import org.boardwright.testkit.Fault;
import org.boardwright.testkit.FaultSweep;
import org.boardwright.testkit.FaultyWire;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Temp12DriverTest {
    private static final String READ = "Bxxxxxxxxxxxx--------";

    /** B0, B2, B4 and B5 are outputs too; the file leaves them alone, or out. */
    private static final String FILE = Texts.board(
            "temp12",
            "pin B0 kept output pin B1 lamp output on label \"LAMP\" pin B3 horn output off pin C0 oven ds18b20");

    private static final BoardConfig MODULE = Rig.board(Texts.board("temp12", """
            pin B0 a output off pin B1 b output off label "LAMP" pin B2 c output off pin B3 d output on pin B4 e output on
            pin B5 f output on pin C0 oven ds18b20
            """));

    private static Temp12Simulator module() {
        return new Temp12Simulator(MODULE.stated(), Simulator.Start.COMMISSIONED);
    }

    private static String states(Temp12Simulator module) {
        return module.outputs().values().stream().map(on -> on ? "1" : "0").collect(Collectors.joining());
    }

    @Test
    void onlyTheOutputsThatDifferAreInTheRequest() {
        Temp12Simulator module = module();
        Rig rig = new Rig(FILE, module);

        assertThat(rig.download(true).summary()).startsWith("2 verified");
        assertThat(rig.sent().replace(READ, "")).isEqualTo("Bx1x0xxxxxxxx--------");
        assertThat(states(module)).isEqualTo("010011");
        rig.download(true);
        assertThat(rig.sent()).isEqualTo(READ.repeat(2));
    }

    @Test
    void aModuleLeftInTheMiddleOfARequestIsBroughtInStepBeforeAWrite() throws LinkException {
        for (int pending = 1; pending < 21; pending++) {
            Temp12Simulator module = module();
            Script.answerOf(module, READ.substring(0, pending));
            Rig rig = new Rig(FILE, module);

            rig.session().switchOutput("kept", true);

            assertThat(rig.sent()).containsOnlyOnce("1");
            assertThat(states(module)).isEqualTo("100111");
            assertThat(Script.answerOf(module, READ.substring(0, 20))).isEmpty();
        }
    }

    @Test
    void aLoopCheckPutsBackTheNeighbourThatAShiftHit() throws LinkException {
        // The request that switches is the third, after a read and a test of the count.
        for (Fault.Kind kind : List.of(Fault.Kind.DROPPED_BYTE, Fault.Kind.EXTRA_BYTE)) {
            Temp12Simulator module = module();
            FaultyWire wire = new FaultyWire(module, new Fault(kind, Fault.Direction.TO_BOARD, 2 * 21 + 1, 0));

            Rig.session(Rig.board(FILE), wire).switchOutput("lamp", true);

            assertThat(new String(wire.traffic(Fault.Direction.TO_BOARD), StandardCharsets.US_ASCII))
                    .contains(kind == Fault.Kind.DROPPED_BYTE ? "B01x" : "Bx10");
            assertThat(states(module)).isEqualTo("010111");
        }
    }

    @Test
    void aHoldWritesOnlyWhatIsWrong() throws LinkException {
        Rig rig = new Rig(FILE, module());
        Optional<Hold> hold = Rig.hold(Map.of("horn", true), Map.of());

        assertThat(rig.poll(hold)).contains(entry("lamp", "on"), entry("horn", "on"), entry("kept", "off"));
        assertThat(rig.sent().replace(READ, "")).isEqualTo("Bx1xxxxxxxxxx--------");
        rig.poll(hold);
        assertThat(rig.sent()).isEqualTo(READ);
    }

    @Test
    void aPinThatIsNoOutputOnTheModuleIsADifference() {
        Device module = Rig.simulator(
                Texts.board("temp12", "pin B1 fan alarm when oven high pin C0 oven ds18b20 high 90"),
                Simulator.Start.FRESH);

        BoardReport result = new Rig(Texts.board("temp12", "pin B1 lamp output on"), module).download(true);

        assertThat(Rig.differences(result)).containsOnly(entry("pin.B1.state", "off"));
        assertThat(Rig.outcome(result, "pin.B1.state").note()).contains("alarm output");
    }

    @ParameterizedTest
    @CsvSource({"soft_reset on, 0", "soft_reset off, 21"})
    void aModuleThatOpeningThePortResetsIsAwaited(String statement, int bytesLost) throws LinkException {
        Booting module = new Booting();

        assertThat(new Rig(Texts.board("temp12", statement + " pin B3 horn output"), module).poll(Optional.empty()))
                .containsOnly(entry("horn", "on"));
        assertThat(module.bytesLost).isEqualTo(bytesLost);
    }

    @Test
    void aProbeWaitsForTheModuleToBoot() throws LinkException {
        assertThat(Rig.probe(MODULE, new MemoryWire(new Booting()))
                        .orElseThrow()
                        .detail())
                .isEqualTo("7 of 12 pins in use");
    }

    @Test
    void aConfigurationInRamWithJ1SetIsWarnedOf() {
        assertThat(new Rig(Texts.board("temp12", "storage ram soft_reset on"), module())
                        .plan(false)
                        .warnings())
                .singleElement()
                .asString()
                .contains("RAM", "J1");
    }

    @Test
    void stepsComeInAnOrderThatCanBeFollowed() {
        Map<String, String> steps = Rig.steps(Texts.board("temp12", """
                soft_reset on diff 4 gap low -0.5 pin B0 fan alarm when gap low
                pin C5 b adc vref 2.5 V pin C4 a adc vref 2.5 V high 2
                """));

        assertThat(steps.keySet())
                .containsSubsequence(
                        "pin.B0.mode",
                        "pin.C4.mode",
                        "pin.C4.vref",
                        "pin.C4.limits",
                        "pin.C5.mode",
                        "diff.4.limits",
                        "pin.B0.alarm",
                        "storage",
                        "soft_reset");
        assertThat(steps.get("pin.C4.vref")).contains("REF input, 2.5 V");
        assertThat(steps.get("diff.4.limits")).contains("LOW = -0.5 and HIGH = 2.5 (the end of the range)");
        assertThat(steps.get("pin.B0.alarm")).contains("CONDITION to DIFF4 LOW");
        assertThat(steps.get("soft_reset")).startsWith("Set jumper J1");
    }

    @Test
    void limitsAreTheGaugesMarks() {
        BoardConfig board = Rig.board(Texts.board("temp12", "pin C0 oven ds18b20 low 35 high 90"));

        assertThat(new Temp12Driver().gauges(board, false))
                .containsExactly(new Gauge(
                        "oven",
                        "°C",
                        Gauge.Kind.ANALOG,
                        List.of(
                                new Gauge.Mark("low limit", new BigDecimal(35)),
                                new Gauge.Mark("high limit", new BigDecimal(90)))));
    }

    @Test
    void everyFaultAtEveryPosition() {
        sweep().run("/TEMP12");
        sweep().withOutputs()
                .except(
                        "a lost or added byte shifts a state onto the next pin, until the repair that follows",
                        Temp12DriverTest::isBriefShift)
                .run("/TEMP12 with outputs");
    }

    private static boolean isBriefShift(Breach breach) {
        return breach.guarantee() == Breach.Guarantee.STILL
                && breach.fault().direction() == Fault.Direction.TO_BOARD
                && Set.of(Fault.Kind.DROPPED_BYTE, Fault.Kind.EXTRA_BYTE)
                        .contains(breach.fault().kind());
    }

    private static FaultSweep<Temp12Simulator> sweep() {
        Function<Temp12Simulator, Map<String, ?>> truth = module -> module.outputs().entrySet().stream()
                .collect(Collectors.toMap(
                        output -> "pin." + output.getKey().getLiteral() + ".state", Map.Entry::getValue));
        return new FaultSweep<>(new Temp12Driver(), Rig.board(FILE), Temp12DriverTest::module, truth, truth);
    }

    /** Deaf for two seconds. */
    private static final class Booting implements Device {
        private final Device module = module();
        private Duration left = Duration.ofSeconds(2);
        private int bytesLost;

        @Override
        public byte[] receive(int value) {
            if (left.isNegative()) {
                return module.receive(value);
            }
            bytesLost++;
            return new byte[0];
        }

        @Override
        public byte[] elapse(Duration quiet) {
            left = left.minus(quiet);
            return new byte[0];
        }
    }
}
