package org.boardwright.core.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import org.boardwright.core.driver.Sample;
import org.boardwright.testkit.Plant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpectationTest {
    private static final List<Loop> LOOPS = Plant.site("""
            bus a { port "COM1" baud 19200 }
            ipc52 kiln on a {
                address 130 channel 8 roof tc_k channel 17 raw voltage
                channel 16 draught current_4_20 scale 0 to 250 "Pa"
                channel 18 falling current_4_20 scale 100 to 0 "%"
            }
            bus b { port "COM2" line rs485 baud 9600 }
            io485 pumps on b { address 1 input 1 full relay 1 pump }
            """).boards().stream()
            .flatMap(board -> Loop.of(board, Plant.DRIVERS.of(board.type())).stream())
            .toList();

    private static Expectation parse(String signal, String text) throws LoopException {
        return Expectation.parse(
                LOOPS.stream()
                        .filter(loop -> loop.signal().equals(signal))
                        .findFirst()
                        .orElseThrow(),
                text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            roof    | 20,5              | 20.5 ± 2 °C
            roof    | −5.5°C ± 0,5      | -5.5 ± 0.5 °C
            roof    | 100 c +- 1 ºC     | 100 ± 1 °C
            roof    | 212 °F +/- 1.8 F  | 100 ± 1 °C (212 °F)
            roof    | 800 +- 1%         | 800 ± 8 °C
            draught | 12 mA             | 125 ± 2.5 Pa (12 mA)
            draught | 12ma ± 0,16 mA    | 125 ± 2.5 Pa (12 ma)
            draught | 20 mA ± 2 %       | 250 ± 5 Pa (20 mA)
            draught | 12 mA +- 0.16     | 125 ± 2.5 Pa (12 mA)
            draught | 12 +- 0.16 mA     | 125 ± 2.5 Pa (12 mA)
            draught | 12                | 12 ± 2.5 Pa
            draught | 1,125 Pa          | 1.125 ± 2.5 Pa
            falling | 8 mA ± 0.16 mA    | 75 ± 1 % (8 mA)
            falling | 50 % ± 2 %        | 50 ± 2 %
            raw     | 500 mV ± .01 V    | 0.5 ± 0.01 V (500 mV)
            full    | ON                | on
            full    | 0                 | off
            """)
    void aValueIsReadAsPeopleTypeIt(String signal, String typed, String meant) throws LoopException {
        assertThat(parse(signal, typed).text()).isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            roof    | 1,050     | give 1050 or 1.05
            roof    | 1 050     | is not a number
            roof    | 1.050,5   | is not a number
            roof    | warm      | is not a number
            roof    | 1e3       | does not measure 'e3'
            roof    | 12 mA     | give the value in °C
            roof    | 20 +- -1  | cannot be negative
            draught | 5 V       | in Pa or in mA
            full    | 12        | give on or off
            full    | on +- 1   | takes no tolerance
            pump    | on        | is an output
            """)
    void whatIsDoubtfulIsRefused(String signal, String typed, String advice) {
        assertThatThrownBy(() -> parse(signal, typed))
                .isInstanceOf(LoopException.class)
                .hasMessageContaining(advice);
    }

    @Test
    void theToleranceIncludesItsEndsAndNoFault() throws LoopException {
        Expectation expected = parse("roof", "20 +- 0.5");

        assertThat(List.of("19.4", "19.5", "20.5", "20.6"))
                .map(value -> expected.isMetBy(new Sample.Measured(new BigDecimal(value))))
                .containsExactly(false, true, true, false);
        assertThat(expected.isMetBy(new Sample.Missing("20"))).isFalse();
    }
}
