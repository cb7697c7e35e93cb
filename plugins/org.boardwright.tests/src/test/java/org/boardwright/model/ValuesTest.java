package org.boardwright.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.LongStream;
import org.boardwright.dsl.values.Strings;
import org.boardwright.model.elements.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
    @Test
    void literalsAreReadBackAsTheyWere() {
        assertThat(Literals.quantity(new BigDecimal("1.20E+3"), Unit.METRE)).isEqualTo("1200 m");
        assertThat(Literals.quantity(new BigDecimal("0.50"), Unit.NONE)).isEqualTo("0.5");
        for (String text : List.of("", "\\\\.\\COM14", "5\" pipe", "ends with \\")) {
            assertThat(Strings.value(Literals.quoted(text))).isEqualTo(text);
        }
    }

    @Test
    void namesIgnoreCaseAndHowAccentsAreComposed() {
        assertThat(Names.same("Kühler", "KU\u0308HLER")).isTrue();
        assertThat(Names.same("ΟΔΟΣ", "οδοσ")).isTrue();
        assertThat(Names.same("Kühler", "Kuhler")).isFalse();
        assertThat(Names.same(null, null)).isFalse();
    }

    @Test
    void rangesHoldTheirEnds() {
        Range range = Range.between(BigDecimal.TEN, new BigDecimal("-2.0"));
        assertThat(LongStream.rangeClosed(-3, 11).filter(range::contains))
                .hasSize(13)
                .startsWith(-2L)
                .endsWith(10L);
        assertThat(range.nearest(new BigDecimal("10.1"))).isEqualByComparingTo("10");
        assertThat(range).hasToString("-2 to 10");
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, 10, 0.000",
        "4095, 0, 10, 10.000",
        "2048, 0, 10, 5.001",
        "1365, 300, 0, 200.00",
        "8190, 0, 50000, 100000"
    })
    void scalesKeepTheDecimalsThatOneCountNeeds(int reading, BigDecimal from, BigDecimal to, String shown) {
        assertThat(Scales.apply(Range.of(0, 4095), from, to, reading).toPlainString())
                .isEqualTo(shown);
    }

    @Test
    void blocksDropNeedlessBlankLines() {
        assertThat(Blocks.text("bus b", List.of("", "one", "", "", "two", "")))
                .isEqualTo("bus b {\n    one\n\n    two\n}\n");
    }
}
