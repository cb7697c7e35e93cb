package org.boardwright.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.ProblemCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemsTest {
    @ParameterizedTest
    @MethodSource("org.boardwright.dsl.ProblemCase#all")
    void oneMistakeGivesOneProblemAtItsPlace(ProblemCase example) {
        example.verify();
    }

    @Test
    void everyCodeHasACase() throws IOException {
        List<String> testedElsewhere = List.of(
                "no-files",
                "unreadable-file",
                "not-text",
                "doubtful-encoding",
                "file-too-large",
                "link-loop",
                "template-depth",
                "too-many-boards");
        assertThat(Stream.concat(ProblemCase.all().map(ProblemCase::code), testedElsewhere.stream())
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(ProblemCode.values()).map(ProblemCode::id).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ipc52  | channel 0 current pt100 channel 1 low off channel 2 on off channel 3 Öfen_炉 pt1000
            ipc52  | logger 10 s channel 23 a off adjust -65535 counts channel 16 b voltage adjust 65535 counts
            ipc52  | logger 2560 s ramp 255 channel 0 a pt100 adjust 3640.8 °C channel 1 b pt100 adjust -6553.5 °F
            ipc52  | thermostat 7 follows 23 setpoint -6553.5 °F hysteresis -5 °C limit 65535 counts unused
            ipc52  | pb_lines soft_start thermostat 0 unused follows 0 setpoint 0 °F hysteresis 0 °F
            ipc52  | pb_lines thermostat channel 8 a tc_k thermostat 0 follows A setpoint 2501.6 °F hysteresis 0 °C limit 1372 °C
            ipc52  | pb_lines thermostat channel 16 a current thermostat 0 follows a setpoint 8191 counts hysteresis 9 counts
            ipc52  | output_lines user pb_lines inputs output 0 a on output 7 b pb 0 c
            temp12 | pin C0 a adc vref 1.235 V factor -0.125 low -0.15 high 0 pin B0 b alarm when a low label "µ°€abc"
            temp12 | pin C0 a adc vref 0,512 V factor 0,001 offset -0,125
            ipc52  | channel 0 a pt100 adjust 0.125 °C channel 1 b pt100 adjust -0,250 °C
            temp12 | pin C0 a ds18b20 pin C3 b ds18b20 factor 1.0 diff 3 c low -180 high 180
            io485  | watchdog 0 s analog_out 1 a 10 V analog_out 2 b 6.125 V temperature 2 c offset 306 °F encoder
            ip01   | dots fixed 4 6 top "1234" bottom ""
            temp12 | pin C0 a adc pin C1 b adc vref supply diff 1 c pin C4 d adc vref 5 V pin C5 e adc vref 5.0 V diff 4 f
            ipi    | input_modules 7 input I77 a input i85 b output o83 c answer_time 155 ms
            ip01   | dots fixed 3 minus e top "-12.5" bottom shows x.a decimals 0 opto input a
            """)
    void theLimitsThemselvesPass(String family, String statements) {
        assertThat(Texts.project(Texts.board(family, statements)).problems()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            127 |                        | 'b' has 128 boards, but a line of IPC 52 boards takes at most 127; move some to another bus
            32  | converter ilph pairs 1 | 'b' has 33 boards, but the ILPH drives at most 32; move some to another bus
            """)
    void aBusTakesOnlySoManyBoards(int most, String converter, String message) {
        StringBuilder text = new StringBuilder(
                "bus b { port \"COM1\" line rs485 baud 9600 " + Objects.toString(converter, "") + " }\n");
        IntStream.range(0, most)
                .forEach(card -> text.append("ipc52 k" + card + " on b { address " + (128 + card) + " }\n"));
        assertThat(Texts.project(text.toString()).problems()).isEmpty();
        assertThat(Texts.project(text + "ipc52 z on b { address 255 }").problems())
                .singleElement()
                .extracting(Problem::code, Problem::message, Problem::line, Problem::column)
                .containsExactly(ProblemCode.TOO_MANY_BOARDS, message, most + 2, 12);
    }

    @Test
    void boardsWithConvertersOfTheirOwnAreLimitedByThem() {
        String bus = "bus b { port \"COM1\" line rs485 baud 9600 }\n";
        List<String> units = IntStream.rangeClosed(1, 40)
                .mapToObj(unit -> "ipi u" + unit + " on b { address " + unit + " }\n")
                .toList();

        assertThat(Texts.project(bus + String.join("", units.subList(0, 32))).problems())
                .isEmpty();
        assertThat(Texts.project(bus + String.join("", units)).problems())
                .singleElement()
                .extracting(Problem::message, Problem::line)
                .containsExactly("'b' has 40 boards, but the ILPH drives at most 32; move some to another bus", 34);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pin B", "pin C0 b ad", "pin C0 b adc factor 1,", "pin C0 b adc vref 2 Vo"})
    void aFileCutOffAfterABadValueHasASyntaxError(String end) {
        Project project = Texts.project("bus b { port \"COM1\" } temp12 x on b { pin B0 a alarm when c high " + end);
        assertThat(project.files().get(0).hasSyntaxErrors()).isTrue();
        assertThat(project.problems()).isNotEmpty().allMatch(Problem::isError);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            io485  | analog_out 1 a 5 %
            io485  | analog_out 1 a 5%
            io485  | analog_out 1 a 5 mA
            io485  | analog_out 1 a 5 bar
            io485  | analog_out 1 a 5 mvolt
            io485  | watchdog 5 days
            io485  | watchdog 500 msecs
            io485  | input_filter 500 usec
            io485  | temperature 1 a offset 2 %
            ipc52  | pb_lines thermostat channel 8 a tc_k thermostat 0 follows a setpoint 850 bar hysteresis 5 °C
            ipc52  | ramp 20 s
            temp12 | pin C0 a ds18b20 high 90 °F
            temp12 | pin C0 a adc high 5 %
            """)
    void noFixKeepsANumberAndChangesItsUnit(String family, String statements) {
        assertThat(Texts.project(Texts.board(family, statements)).problems())
                .singleElement()
                .extracting(Problem::code, Problem::fixes)
                .containsExactly(ProblemCode.WRONG_UNIT, List.of());
    }

    @Test
    void templatesGo32Deep() {
        assertThat(Texts.project(chain(32)).problems()).isEmpty();
        assertThat(Texts.project(chain(3000)).problems())
                .singleElement()
                .extracting(Problem::code, Problem::message, Problem::line, Problem::column)
                .containsExactly(
                        ProblemCode.TEMPLATE_DEPTH, "templates are more than 32 deep here; merge some of them", 33, 25);
    }

    @Test
    void severalMistakesAreAllReported() {
        Project project = Texts.project("""
                bus b { port "COM1" line rs485 baud 9601 }
                ipc52 one on b {
                    adress 130
                    channel 0 a tc_k
                    channel 1
                    logger 15 s
                }
                ipc52 two on b { address 1 }
                """, "ipc52 three on c { address 131 }");
        assertThat(project.problems())
                .extracting(it -> it.file().getFileName() + ":" + it.line() + " "
                        + it.code().id())
                .containsExactly(
                        "a.boards:1 unsupported-baud",
                        "a.boards:3 unknown-keyword",
                        "a.boards:4 probe-group",
                        "a.boards:5 syntax",
                        "a.boards:6 logger-step",
                        "a.boards:8 out-of-range",
                        "b.boards:1 unknown-name");
    }

    private static String chain(int templates) {
        return "template ipc52 t1 { address 130 }\n"
                + IntStream.rangeClosed(2, templates)
                        .mapToObj(level -> "template ipc52 t" + level + " from t" + (level - 1) + " { }\n")
                        .collect(Collectors.joining())
                + "bus b { port \"COM1\" baud 9600 } ipc52 x on b from t" + templates + " { }";
    }
}
