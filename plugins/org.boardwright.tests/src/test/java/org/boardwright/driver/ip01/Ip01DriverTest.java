package org.boardwright.driver.ip01;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.boardwright.driver.Script.hex;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.boardwright.core.download.BoardReport;
import org.boardwright.core.driver.Drawing;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.store.Status;
import org.boardwright.driver.Rig;
import org.boardwright.driver.Script;
import org.boardwright.dsl.Texts;
import org.boardwright.link.Device;
import org.boardwright.link.LinkException;
import org.boardwright.model.Configuration;
import org.boardwright.testkit.Breach;
import org.boardwright.testkit.Fault;
import org.boardwright.testkit.FaultSweep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Frames are worked out from the manual's tables of glyphs and attributes. */
class Ip01DriverTest {
    private static final String OFF = hex("10");
    private static final String ON = hex("11");
    private static final String READ = hex("12");
    private static final String ETX = hex("03");
    private static final String OPTO = "dots fixed 3 top \"12.5\" opto output horn on ";
    private static final String SOURCE = "bus s { port \"COM2\" } temp12 oven on s { pin C0 heat ds18b20 }\n";

    private static String file(String statements) {
        return SOURCE + Texts.board("ip01", statements);
    }

    private static Ip01Simulator panel(String statements) {
        return new Ip01Simulator(Rig.board(file(statements)).stated(), Simulator.Start.COMMISSIONED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            top "85.0" bottom "1234"                   | 20 2F 38 2F 35 2B 30 2F 31 2F 32 2F 33 2F 34 2F
            top "1,5" blink bottom ".a"                | 20 21 20 21 31 2D 35 21 20 2F 20 2F 20 2B 41 2F
            dots fixed 3 top "1.5" bottom "7" blink    | 20 3D 20 3D 31 3D 35 3D 20 2A 20 2A 20 2A 37 2A
            minus C bottom "-3"                        | 20 2F 20 2F 20 2F 20 2F 20 2F 20 2F 43 2F 33 2F
            top shows oven.heat bottom "0"             | 38 21 38 21 38 21 38 21 20 2F 20 2F 20 2F 30 2F
            """)
    void bothRowsGoInOneFrame(String statements, String cells) {
        Rig rig = new Rig(file(statements), panel(statements));

        assertThat(rig.download(true).summary()).startsWith("2 sent");
        assertThat(rig.sent()).isEqualTo(READ + hex("02 " + cells + " 03"));
    }

    @Test
    void planAndAPlainDownloadOnlyRead() {
        Rig rig = new Rig(file(OPTO), panel("dots fixed 3 opto output horn off"));

        rig.plan(true);
        rig.download(false);

        assertThat(rig.sent()).isEqualTo(READ.repeat(4));
    }

    @Test
    void aRowLeftOutGoesBlankAndThePlanSaysSo() {
        assertThat(new Rig(file(OPTO), panel(OPTO)).plan(true).warnings())
                .singleElement()
                .asString()
                .contains("bottom row", "blank");
    }

    @Test
    void theOptoOutputIsSentAndItsLevelOnlyContradicts() {
        String statements = "dots fixed 8 opto output horn on";
        Rig rig = new Rig(file(statements), panel(statements.replace(" on", " off")));
        Rig miswired = new Rig(file(statements), panel("dots fixed 8"));

        assertThat(Rig.outcome(rig.download(true), "opto.output").status()).isEqualTo(Status.SENT);
        assertThat(rig.sent()).isEqualTo(READ + READ + ON);
        BoardReport result = miswired.download(true);
        assertThat(Rig.differences(result)).containsOnly(entry("opto.output", "off"));
        assertThat(Rig.outcome(result, "opto.output").note()).contains("ISO1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            top shows oven.heat decimals 1              | 62.55  | ' 62.6'
            top shows oven.heat                         | 62.5   | '  63'
            top shows oven.heat decimals 1              | -0.04  | '  0.0'
            top shows oven.heat decimals 1 minus E      | -12.3  | 'E12.3'
            top shows oven.heat decimals 1              | -12.3  | '8888*'
            top shows oven.heat decimals 1              | 999.95 | '8888*'
            top shows oven.heat decimals 1              |        | '8888*'
            top shows oven.heat dots fixed 2            | 7.5    | ' 750'
            """)
    void aLiveValueShowsRightOrNotAtAll(String statements, String value, String row) throws LinkException {
        Ip01Simulator panel = panel(statements);

        new Rig(file(statements), panel)
                .poll(Rig.hold(Map.of(), value == null ? Map.of() : Map.of("oven.heat", value)));

        assertThat(panel.row(0)).isEqualTo(row);
        assertThat(new Ip01Driver().sources(Rig.board(file(statements)))).containsExactly("oven");
    }

    @ParameterizedTest
    @CsvSource({
        "E3, on on off",
        "10, off off on",
        "12, off on on",
        "00, off off off",
        "FF, on on on",
        "00 03, on on off",
        "FF 00, off off off"
    })
    void inputsIgnoreReservedBitsAndStrayBytes(String answer, String states) throws LinkException {
        Rig rig = new Rig(file("dots fixed 4 opto input a input 2 b input 5 c"), new Script().on(READ, hex(answer)));

        assertThat(String.join(" ", rig.poll(Optional.empty()).values())).isEqualTo(states);
    }

    @Test
    void aSingleWrongAnswerIsNoValue() throws LinkException {
        Rig rig = new Rig(file("input 2 b"), new Script().on(READ, hex("22"), hex("20")));

        assertThat(rig.poll(Optional.empty())).containsOnly(entry("b", "off"));
    }

    @Test
    void anEchoGetsNoFrameAndNoCommand() {
        Rig rig = new Rig(file(OPTO), Device.LOOPBACK);

        assertThatThrownBy(() -> rig.poll(Rig.hold(Map.of(), Map.of()))).hasMessageContaining("echo on");
        assertThat(rig.sent()).doesNotContain(ETX, ON, OFF);
    }

    @Test
    void aLoopCheckSendsNoFrame() throws LinkException {
        Ip01Simulator panel = panel(OPTO);
        Rig rig = new Rig(file(OPTO), panel);

        rig.session().switchOutput("horn", false);

        assertThat(rig.sent().replace(READ, "")).isEqualTo(OFF);
        assertThat(panel.output()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "'', CB9, 13",
        "dots fixed 3 7 opto input a, CB3 CB7 CB10 CB14 CB13 CB14, 15",
        "dots fixed 1 opto output a, CB1 CB10, 14"
    })
    void theBridgesFollowTheManualsTable(String statements, String closed, int drawn) {
        List<Drawing.Jumper> bridges = new Ip01Driver()
                .settings(Rig.board(file(statements))).stream()
                        .flatMap(setting -> ((Drawing.Jumpers) ((Route.ByHand) setting.route())
                                        .drawing()
                                        .orElseThrow())
                                .jumpers().stream())
                        .toList();

        assertThat(bridges)
                .hasSize(drawn)
                .filteredOn(bridge -> !bridge.bridges().isEmpty())
                .extracting(Drawing.Jumper::name)
                .containsExactly(closed.split(" "));
    }

    @Test
    void everyFaultAtEveryPosition() {
        String frame = "nothing checks a frame's cells, and they cannot be read back";
        String command = "one wrong bit turns the read command into 'switch off'";
        Predicate<Breach> inFrame = breach -> breach.key().startsWith("row.") && isFlipToBoard(breach);
        Predicate<Breach> readAsOff = breach -> breach.key().equals("opto.output")
                && isFlipToBoard(breach)
                && breach.fault().value() == 1;

        sweep(OPTO, "off").run("IP01");
        sweep(OPTO, "on").except(command, readAsOff).run("IP01 with its opto output on");
        sweep(OPTO, "off").withOutputs().except(frame, inFrame).run("IP01 with outputs");
    }

    private static boolean isFlipToBoard(Breach breach) {
        return breach.fault().kind() == Fault.Kind.FLIPPED_BIT
                && breach.fault().direction() == Fault.Direction.TO_BOARD;
    }

    private static FaultSweep<Ip01Simulator> sweep(String statements, String opto) {
        Configuration before =
                Rig.board(file("dots fixed 3 opto output horn " + opto)).stated();
        Function<Ip01Simulator, Map<String, ?>> truth =
                panel -> Map.of("row.top", panel.row(0), "row.bottom", panel.row(1), "opto.output", panel.output());
        return new FaultSweep<>(
                        new Ip01Driver(),
                        Rig.board(file(statements)),
                        () -> new Ip01Simulator(before, Simulator.Start.COMMISSIONED),
                        truth,
                        truth)
                .everyBit();
    }

    @Test
    void aHoldSaysThatARowLeftOutGoesBlank() {
        assertThat(new Ip01Driver().holdWarnings(Rig.board(file("top \"1\"")), Map.of()))
                .singleElement()
                .asString()
                .contains("bottom row", "blank");
        assertThat(new Ip01Driver().holdWarnings(Rig.board(file("input 2 a")), Map.of()))
                .isEmpty();
    }

    @Test
    void goingBackToFixedDotsClosesTheOptoInputsBridgeAgain() {
        assertThat(Rig.steps(file("dots fixed 2 opto input door")).get("dots")).contains("solder CB2, CB10, CB14;");
    }
}
