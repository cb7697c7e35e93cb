package org.boardwright.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boardwright.dsl.Texts;
import org.boardwright.dsl.edit.UntidyText;
import org.boardwright.dsl.ide.format.Formatter;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.model.Blocks;
import org.boardwright.model.elements.SiteFile;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatterTest {
    @Test
    void theExampleAndGeneratedBlocksAreInShape() {
        assertThat(Editor.example().files()).hasSize(4).allSatisfy(file -> assertThat(Formatter.format(file))
                .contains(List.of()));
        String generated = Blocks.text("bus a", List.of()) + "\n"
                + Blocks.text("ipi b on a", List.of("", "// Why", "address 1", "", "", "input i80 x // here", ""));
        assertThat(formatted(generated)).isEqualTo(generated);
    }

    @Test
    void laysOutBlocksAndKeepsCommentsWhereTheyWere() {
        assertThat(formatted("""


                  # Site\t


                // The line
                bus  a{   // first

                \tport"x"baud
                9600   /* fast */


                // last

                }  // end
                // The panel
                ip01 p
                on a
                {top shows k . t // why
                decimals 1}bus b{}
                  /* kept
                       as is */""")).isEqualTo("""
                # Site

                // The line
                bus a { // first
                    port "x"
                    baud 9600 /* fast */

                    // last
                } // end

                // The panel
                ip01 p on a {
                    top shows k.t // why
                        decimals 1
                }

                bus b {
                }

                /* kept
                       as is */
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            ipc52 => CHANNEL 0 LOW PT100 ADJUST −1,5ºc => channel 0 LOW pt100 adjust -1.5 °C
            ipc52 => thermostat 0 setpoint 850℃ limit 5 ° F hysteresis 2 degC => thermostat 0 setpoint 850 °C limit 5 °F hysteresis 2 degC
            ipc52 => thermostat 0 setpoint 1,200 °X => thermostat 0 setpoint 1,200 ° X
            ipc52 => address 0X8a => address 0X8a
            ipc52 => channel 0 a PT10 => channel 0 a PT10
            temp12 => pin C0 a adc unit « % » factor 0,125 => pin C0 a adc unit "%" factor 0.125
            temp12 => pin c0 a ADC unit „%“ vref 2.50v => pin C0 a adc unit "%" vref 2.50 V
            ipi => output O80 a ON => output o80 a on
            ipi => input_modules 1,0 => input_modules 1,0
            """)
    void spellsWordsTheUsualWay(String family, String before, String after) {
        assertThat(formatted(family + " b { " + before + " }")).isEqualTo(family + " b {\n    " + after + "\n}\n");
    }

    @Test
    void anEmptyFileStaysEmptyAndAByteOrderMarkStays() {
        assertThat(formatted(" \n\n")).isEmpty();
        assertThat(formatted("\uFEFF bus a{}")).isEqualTo("\uFEFFbus a {\n}\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bus a {",
                "bus a { baud }",
                "bus a { port \"x }",
                "bus a {} /*",
                "<<<<<<< HEAD\nbus a {}\n=======\n>>>>>>> b\n"
            })
    void leavesSyntaxErrorsAlone(String text) {
        assertThat(Editor.of(text).assistant().format()).isEmpty();
    }

    @Test
    void keepsMeaningCommentsAndLineEndsAndIsIdempotent() {
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed);
            UntidyText untidy = new UntidyText(random);
            String before = "\u00A0" + untidy.lineEnd()
                    + IntStream.range(0, 3)
                            .mapToObj(index -> block(untidy, "b" + index, random))
                            .collect(Collectors.joining());
            String after = formatted(before);

            assertThat(EcoreUtil.equals(model(before), model(after)))
                    .as("%s%nmeans the same as%n%s", before, after)
                    .isTrue();
            assertThat(problems(after)).as(before).isEqualTo(problems(before));
            assertThat(comments(after)).isEqualTo(comments(before));
            assertThat(after.replace(untidy.lineEnd(), "")).doesNotContain("\r", "\n", "\t", "\u00A0");
            assertThat(formatted(after)).isEqualTo(after);
        }
    }

    @Test
    void anySpacingOfTheExampleGivesOneLayout() {
        Random random = new Random(6);
        for (ParsedFile file : Editor.example().files()) {
            String plain = file.source()
                    .text()
                    .replaceAll("(?m)^ *//.*\n", "")
                    .replaceAll("\n\n(?= )", "\n")
                    .stripLeading();
            for (int round = 0; round < 20; round++) {
                String scrambled = Pattern.compile("\\s+" + Texts.OUTSIDE_QUOTES)
                        .matcher(plain)
                        .replaceAll(gap -> List.of(" ", "\n", "\t ", " \n  ").get(random.nextInt(4)));
                assertThat(formatted(scrambled)).isEqualTo(plain);
            }
        }
    }

    private static String block(UntidyText untidy, String name, Random random) {
        String kind = untidy.pick(List.copyOf(UntidyText.STATEMENTS.keySet()));
        List<String> statements = new ArrayList<>(UntidyText.STATEMENTS.get(kind).stream()
                .filter(group -> random.nextInt(3) > 0)
                .map(untidy::pick)
                .toList());
        Collections.shuffle(statements, random);
        return untidy.block(
                kind.equals("bus")
                        ? "bus " + name
                        : untidy.pick(List.of("", "template ")) + kind + " " + name
                                + untidy.pick(List.of("", " on b0", " from b1 on b2")),
                statements);
    }

    private static String formatted(String text) {
        Editor editor = Editor.of(text);
        return SourceFile.of(editor.file(), text)
                .apply(editor.assistant().format().orElseThrow(() -> new AssertionError("syntax errors in " + text)))
                .text();
    }

    private static SiteFile model(String text) {
        return Editor.of(text).project().files().get(0).model();
    }

    private static List<ProblemCode> problems(String text) {
        return Editor.of(text).project().problems().stream().map(Problem::code).toList();
    }

    /** Found without the lexer, which the formatter relies on. */
    private static List<String> comments(String text) {
        return Pattern.compile("(?s)/\\*.*?\\*/|(//|#)<[^\r\n]*")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }
}
