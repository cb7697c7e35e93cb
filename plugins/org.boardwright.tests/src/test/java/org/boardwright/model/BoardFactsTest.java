package org.boardwright.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boardwright.dsl.Texts;
import org.boardwright.model.elements.Pin;
import org.boardwright.model.elements.Probe;
import org.boardwright.model.io485.Io485Facts;
import org.boardwright.model.ip01.PanelText;
import org.boardwright.model.ipc52.ChannelGroup;
import org.boardwright.model.ipc52.Ipc52Facts;
import org.boardwright.model.ipc52.ProbeFacts;
import org.boardwright.model.ipi.IpiFacts;
import org.boardwright.model.ipi.IpiPoint;
import org.boardwright.model.temp12.Temp12Facts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are the manuals'. */
class BoardFactsTest {
    @Test
    void probeCodesAndGroups() {
        assertThat(IntStream.rangeClosed(0, 14)
                        .mapToObj(code ->
                                ProbeFacts.byCode(code).map(Probe::getLiteral).orElse("-")))
                .containsExactly(
                        "off",
                        "pt100",
                        "tc_j_din",
                        "tc_j_usa",
                        "tc_k",
                        "tc_s",
                        "tc_t",
                        "voltage",
                        "current",
                        "pt100_wide",
                        "pt1000",
                        "mv50",
                        "mv25",
                        "mv85",
                        "-");
        assertThat(ChannelGroup.of(16).probes())
                .containsExactly(Probe.VOLTAGE, Probe.CURRENT, Probe.CURRENT_420, Probe.OFF);
        assertThat(ChannelGroup.of(15).channels()).hasToString("8 to 15");
        assertThat(ProbeFacts.of(Probe.CURRENT_420).range()).hasToString("1638.2 to 8191");
        assertThat(Probe.VALUES)
                .filteredOn(probe -> ProbeFacts.of(probe).needsShunt())
                .containsExactly(Probe.CURRENT, Probe.CURRENT_420);
    }

    @ParameterizedTest
    @CsvSource({"10, 0", "60, 5", "2560, 255"})
    void loggerRate(int seconds, int constant) {
        assertThat(Ipc52Facts.loggerConstant(seconds)).isEqualTo(constant);
        assertThat(Ipc52Facts.loggerSeconds(constant)).isEqualTo(seconds);
    }

    @Test
    void dipSwitches() {
        assertThat(Ipc52Facts.dipSwitches(Texts.stated("ipc52", "checksum on"), 19200, false))
                .containsExactly(false, false, true, false, false, false, true, false);
        assertThat(Ipc52Facts.dipSwitches(Texts.stated("ipc52", "unit fahrenheit"), 2400, true))
                .containsExactly(false, false, false, false, true, true, false, true);
    }

    @Test
    void temp12RangesFollowTheScaling() {
        List<Pin> pins = Texts.stated(
                        "temp12",
                        "pin C0 a adc factor -20 offset 100 pin C1 b adc vref internal pin C2 c adc vref 1.1 V")
                .all(Pin.class);
        assertThat(Temp12Facts.scaledRange(pins.get(0))).hasToString("0 to 100");
        assertThat(Temp12Facts.diffRange(pins.get(1))).hasToString("-1.1 to 1.1");
        assertThat(Temp12Facts.areAlike(pins.get(1), pins.get(2)))
                .as("the internal reference is not the REF input")
                .isFalse();
        assertThat(Temp12Facts.areAlike(pins.get(1), pins.get(1))).isTrue();
        assertThat(Temp12Facts.areAlike(pins.get(0), pins.get(1))).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "5, 128", "6.5, 166", "10, 255"})
    void io485OutputCodes(BigDecimal volts, int code) {
        assertThat(Io485Facts.outputCode(volts)).isEqualTo(code);
    }

    @ParameterizedTest
    @CsvSource({"i80, 16", "i05, 37", "I77, 151", "o80, 160", "o03, 179", "i86,", "o84,", "i08,", "i90,", "x00,"})
    void ipiBitAddresses(String point, Integer address) {
        assertThat(IpiPoint.parse(point).map(IpiPoint::bitAddress)).isEqualTo(Optional.ofNullable(address));
    }

    @Test
    void ipiPointsAreThoseOfTheBaseUnitAndTheModules() {
        assertThat(IpiFacts.points(Texts.stated("ipi", "output_modules 2"), true))
                .extracting(IpiPoint::toString)
                .hasSize(12)
                .startsWith("o80")
                .endsWith("o27");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dots software | 85.0  | _85.0
            minus E       | -1,5  | _E1.5
            dots software | .a    | ___.A
            dots fixed 3  | 12.5  | _12.5
            dots fixed 7  | 12.5  | unshowable
            dots software | -1    | unshowable
            """)
    void panelTextIsRightAligned(String setting, String text, String shown) {
        PanelText laid = PanelText.layOut(text, Texts.stated("ip01", setting), true);
        assertThat(
                        laid instanceof PanelText.Cells row
                                ? row.cells().stream()
                                        .map(cell -> cell.glyph() + (cell.dot() ? "." : ""))
                                        .collect(Collectors.joining())
                                        .replace(' ', '_')
                                : "unshowable")
                .isEqualTo(shown);
    }
}
