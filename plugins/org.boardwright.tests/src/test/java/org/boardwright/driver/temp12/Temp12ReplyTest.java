package org.boardwright.driver.temp12;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.core.download.BoardReport;
import org.boardwright.core.store.Status;
import org.boardwright.core.store.Verdict;
import org.boardwright.driver.Rig;
import org.boardwright.driver.Script;
import org.boardwright.dsl.Texts;
import org.boardwright.link.LinkException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Replies are written out as the manual describes them. */
class Temp12ReplyTest {
    private static final String READ = "Bxxxxxxxxxxxx--------";
    private static final String ALARM = "pin B0 fan alarm when oven high pin C0 oven ds18b20 high 90 ";

    /** Each channel is its place and both cells, such as "C0: INNEN;  20.9"; the others are unused. */
    private static Rig rig(String statements, String... channels) {
        List<String> places = List.of("B0 B1 B2 B3 B4 B5 C0 C1 C2 C3 C4 C5 D1 D2 D3 D4".split(" "));
        List<String> cells = new ArrayList<>(Collections.nCopies(16, "  --  ;  --  ;"));
        Stream.of(channels)
                .forEach(channel -> cells.set(places.indexOf(channel.substring(0, 2)), channel.substring(3) + ";"));
        String reply = String.join("", cells) + "\r\n";
        assertThat(reply).hasSize(226);
        return new Rig(Texts.board("temp12", statements), new Script().on(READ, reply));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', ignoreLeadingAndTrailingWhitespace = false, textBlock = """
            ds18b20|  20.9|20.9
            ds18b20| 20,9\3|20.9
            ds18b20|-5.5\2C|-5.5
            ds18b20|- 5.5+|-5.5
            ds18b20| 69.6\4|reads "69.6°F"
            ds18b20|-127.0|probe fault
            ds18b20| ERROR|reads "ERROR"
            ds18b20|  2p.9|reads "2p.9"
            ds18b20| 2 0.9|reads "2 0.9"
            ds18b20|  --  |no value
            ds18b20|  EIN |reads "EIN"
            adc| 1.07-|1.07
            adc unit "%" factor 20|96.77%|96.77
            adc unit "bar"|1.25ba|1.25
            adc unit "µS"| 1.2\1S|1.2
            input| EIN  |on
            input|  Off |off
            input|  AUS |off
            output|ON    |on
            output|   OFF|off
            input|  20.9|reads "20.9"
            """)
    void aCellBecomesAValueOnlyIfItIsOne(String mode, String cell, String sample) throws LinkException {

        assertThat(rig("pin C2 it " + mode, "B0:A;B;C;; EIN  ", "C2:C2-ADC;" + cell)
                        .poll(Optional.empty()))
                .containsOnly(entry("it", sample));
    }

    @Test
    void planAndAPlainDownloadLeaveEveryOutputAlone() {
        Rig rig = rig("pin B1 lamp output on", "B1:B1-OUT; AUS  ");

        assertThat(Rig.differences(rig.plan(true))).containsOnly(entry("pin.B1.state", "off"));
        assertThat(rig.download(false).verdict()).isEqualTo(Verdict.DONE);

        assertThat(rig.sent()).isEqualTo(READ.repeat(4));
    }

    @Test
    void whatTheReplyContradictsIsADifference() {
        Rig rig = rig(
                """
                pin B0 a input label "DOOR" pin B1 b ds18b20 pin B2 c output on pin B3 d input
                pin C0 e ds18b20 label "INSIDE" pin C1 f ds18b20 pin C4 g adc unit "%" pin C5 h adc diff 1 rise
                """,
                "B0:  GATE; EIN  ",
                "B1:B1-OUT; EIN  ",
                "B2:    B2;  20.9",
                "C0:INSIDE; 20.9\3",
                "C1:    C1;  18.0",
                "C4:C4-ADC; 4.29V",
                "C5:C5-ADC; 4.38 ",
                "D4: DIFF4; -0.09");

        BoardReport result = rig.download(true);

        assertThat(Rig.differences(result))
                .containsOnly(
                        entry("pin.B0.label", "\"GATE\""),
                        entry("pin.B1.mode", "digital"),
                        entry("pin.B2.mode", "analog"),
                        entry("pin.B2.state", "no state"),
                        entry("pin.B3.mode", "unused"),
                        entry("pin.C4.unit", "\"V\""),
                        entry("diff.1", "off"),
                        entry("diff.4", "on"));
        assertThat(rig.sent()).isEqualTo(READ.repeat(2));
    }

    @Test
    void whatTheReplyConfirmsStaysAStepByHand() {
        BoardReport plan = rig(ALARM + "label \"µ°CÜ\"", "B0:   FAN; AUS  ", "C0:  \1\3\365 ; 20.9\3")
                .plan(false);

        assertThat(plan.outcomes()).allMatch(outcome -> outcome.status() == Status.BY_HAND && outcome.isOpenStep());
    }

    @Test
    void aDiffChannelOnPinsThatTheFileLeavesOutIsOnlyAWarning() {
        BoardReport plan = rig("pin C0 a ds18b20", "C0:    C0;  20.9", "C2:    C2;  20.0", "D2: DIFF2;   0.9")
                .plan(false);

        assertThat(Rig.differences(plan)).isEmpty();
        assertThat(plan.warnings()).singleElement().asString().contains("DIFF2");
    }

    @ParameterizedTest
    @CsvSource({
        "high, 95.0, EIN, ''",
        "high, 90.2, AUS, ''",
        "high, 89.8, EIN, ''",
        "high, 90.3, AUS, off while oven is above 90",
        "high, 89.7, EIN, on while oven is below 90",
        "low, 20.0, EIN, ''",
        "low, 20.0, AUS, off while oven is below 90",
        "low, 95.0, EIN, on while oven is above 90"
    })
    void anAlarmIsCheckedOutsideTheHysteresis(String level, String value, String state, String contradiction) {
        BoardReport plan = rig(ALARM.replace("high", level), "B0:   FAN;  " + state + " ", "C0:  OVEN;  " + value)
                .plan(false);

        assertThat(Rig.differences(plan))
                .isEqualTo(contradiction.isEmpty() ? Map.of() : Map.of("pin.B0.alarm", contradiction));
    }

    @Test
    void aLostSensorContradictsNoAlarm() {
        assertThat(Rig.differences(
                        rig(ALARM, "B0:   FAN;  EIN ", "C0:  OVEN;-127.0").plan(false)))
                .isEmpty();
    }

    @Test
    void anImportHoldsAllThatTheReplyReveals() throws LinkException {
        Rig rig = rig(
                "",
                "B0: ALARM; EIN  ",
                "B1:\3\3\3\3  ; 70.1\4",
                "B2:  A\7B ; ERROR",
                "C0: INNEN;  20.9",
                "C1: TANK ;96.77%",
                "C4:C4-ADC; 4.29 ",
                "C5:      ; 4.38 ",
                "D4: DIFF4; -0.09");

        assertThat(rig.imported().lines().map(String::strip))
                .containsSequence(
                        "pin B0 pin_b0 input label \"ALARM\"",
                        "pin B1 pin_b1 ds18b20 unit \"°F\" factor 1.8 offset 32 // labelled \"°C°C°C°C\"",
                        "// pin B2 is labelled \"A\uFFFDB\" and is unreadable.",
                        "pin C0 pin_c0 ds18b20 label \"INNEN\"",
                        "pin C1 pin_c1 adc unit \"%\" label \"TANK\"",
                        "pin C4 pin_c4 adc label \"C4-ADC\"",
                        "pin C5 pin_c5 adc",
                        "diff 4 diff_4");
    }

    @Test
    void aShortReplyIsRetriedThenReported() {
        Rig rig = new Rig(Texts.board("temp12", ALARM), new Script().on(READ, "   FAN;  EIN ;"));

        assertThat(rig.plan(false).failure().orElseThrow())
                .startsWith("x on COM1: ")
                .contains("a short reply (14 of 226 bytes)");
        assertThat(rig.sent()).isEqualTo(READ.repeat(3));
    }
}
