package org.boardwright.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.boardwright.dsl.ide.complete.Proposal;
import org.boardwright.dsl.ide.names.Occurrence;
import org.boardwright.dsl.ide.syntax.Word;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.source.Replacement;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.model.boards.Catalogue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            bus b { | } => port line baud parity data_bits stop_bits framing length direction echo timeout converter
            bus b { port "x" baud 9600 line rs232 | echo on } => parity data_bits stop_bits framing length direction timeout
            bus b { p| } => port parity
            bus b { PA| } => parity
            bus b { port | } => "/dev/ttyACM7"
            bus b { port "acm| => "/dev/ttyACM7"
            bus b { port "|" } => "/dev/ttyACM7"
            bus b { baud | } io485 x on b {} => 4800 9600 19200
            bus b { baud 1| } ipc52 x on b {} => 1200 19200
            bus b { baud | } => 300 600 1200 2400 4800 9600 19200 57600
            bus b { line | } io485 x on b {} => rs485
            bus b { line | } ipi x on b {} ipi y on b {} => rs485 current_loop
            bus b { parity | } ipc52 x on b {} => none
            bus b { parity | } ipi x on b {} => none even odd
            bus b { echo | } => off on
            bus b { length 20 | } => m
            bus b { converter ilph | } => pairs termination
            bus b { converter ilph | pairs 1 } => termination
            bus b { line rs422 converter ilph pairs | } => 2
            bus b { converter ilph termination n| } => none
            bus b { converter ilph termination 220 | } => ohm
            ipc52 k | => on from tag description
            ipc52 k on kilns | { } => from tag description
            template | => ipc52 temp12 io485 ipi ip01 modbus
            template ipc52 t | => from tag description
            ipc52 | =>
            ipc52 k on | => kilns
            io485 k on | { } => water
            bus spare { } ipi k on | { } => spare
            ipc52 k from | => kiln_card
            io485 k from | =>
            template ipc52 t from | { } template ipc52 u from t { } => kiln_card
            ipc52 k on kilns { address 13| } => 131 132 133 134 135 136 137 138 139
            ipc52 k on kilns { address 12|8 } => 128
            ipc52 k { channel 0 a | } => off pt100 pt100_wide pt1000
            ipc52 k { channel 9 a | } => off tc_j_din tc_j_usa tc_k tc_s tc_t mv25 mv50 mv85
            ipc52 k { channel 16 low | } => off voltage current current_4_20
            ipc52 k { channel 9 a tc_j|_usa } => tc_j_din tc_j_usa
            ipc52 k { channel 9 | } =>
            ipc52 k { channel 20 a off channel 2| channel 22 b off } => 2 21 23
            ipc52 k from kiln_card { channel 1| } => 10 11 12 13 14 15 17 18 19 1 16
            ipc52 k { channel 9 a tc_k | } => adjust idle tag description
            ipc52 k { channel 16 a voltage idle | } => adjust scale tag description
            ipc52 k { channel 16 a voltage scale 0 | } => to
            ipc52 k { channel 16 a voltage adjust 3 | } => counts
            ipc52 k { channel 9 a tc_k adjust 3 | } => °C °F
            ipc52 k { unit fahrenheit channel 9 a tc_k adjust 3°| } => °F °C
            ipc52 k { channel 9 a tc_k adjust 3 c| } => °C
            ipc52 k { logger 60 | } => s
            ipc52 k { pb_lines t| } => thermostat
            ipc52 k from kiln_card { channel 1 flue off thermostat 2 follows | } => inlet preheat firing draught
            ipc52 k from kiln_card { thermostat 2 follows draught setpoint 900 | } => counts
            ipc52 k from kiln_card { thermostat 2 follows inlet | } => setpoint hysteresis limit unused
            ipc52 k { pb_lines thermostat thermostat 2 setpoint 5 °C | } => follows hysteresis unused
            ipc52 k from kiln_card { o| } => output_lines
            ipc52 k { output_lines user o| } => output
            ipc52 k { output 1 a | } => off on tag description
            temp12 t { pin B0 a | } => ds18b20 input output alarm
            temp12 t { pin C0 a | } => ds18b20 adc input output alarm
            temp12 t { pin C1 a adc pin c| } => C0 C2 C3 C4 C5
            temp12 t { pin C0 low adc | } => label unit factor offset low high vref tag description
            temp12 t { pin B0 a output | } => off on label tag description
            temp12 t { pin B0 a alarm | } => when label tag description
            temp12 t { pin C0 a adc vref | } => supply internal
            temp12 t { pin C0 a adc vref 2.5 | } => V
            temp12 t { pin B0 a alarm when | pin C0 b adc high 3 pin C1 c adc diff 1 d low 0 pin B1 e input } => b d
            temp12 t { pin C0 b adc high 3 pin B0 a alarm when b | } => high
            temp12 t { pin C0 a adc pin C1 b ds18b20 pin C4 c input diff | } => 2 3
            io485 b { analog_out 1 a analog_out 2 b an| } => analog_in
            io485 b { encoder c| } =>
            io485 b { firmware legacy e| } =>
            io485 b { counter up | } => high_filter low_filter
            io485 b { relay 1 a relay | } => 2 3 4 5 6 7 8
            ipi p { output o80 a output | } => o81 o82 o83
            ipi p { input_modules 3 input i3| } => i30 i31 i32 i33 i34 i35 i36 i37
            ipi p { input_modules 0 1 2 3 | } => 4 5 6 7
            ip01 p { top shows | } => pumps press dryer door_display kiln1 kiln2
            ip01 p { top shows kiln2.| } => inlet flue preheat firing draught
            ip01 p { top shows dryer.h| decimals 1 } => hall humidity
            ip01 p { top "1" | } => blink
            ip01 p { opto | } => input output
            ip01 p { opto input | } =>
            ip01 p { input | } => 2 3 4 5
            bus b { /* p| */ } =>
            bus b { // | =>
            ip01 p { top "1|" } =>
            """)
    void offersOnlyWhatIsValid(String text, String labels) {
        assertThat(String.join(" ", Editor.besideExample(text).labels())).isEqualTo(labels == null ? "" : labels);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ipc52 k {\n channel 0 a pt100\n thermostat 0 follows |\n ramp 20\n channel 8 b tc_k\n}",
                "ipc52 k {\n channel 0 a pt100\n channel 8 b tc_k\n thermostat 0 follows |",
                "ipc52 k {\n channel 0 a pt100\n thermostat 0 follows |\n channel 8 b tc_k\n\nbus next {\n}",
                "bus open {\n\nipc52 k on {\n channel 0 a pt100\n chanel 3\n channel 8 b tc_k\n logger\n thermostat 0 follows |\n}",
                "ipc52 k {\r\n channel 0 a pt100 // }\r\n channel 8 b tc_k\r\n thermostat 0\r\n setpoint 5 °C\r\n follows /* { */ |\r\n}",
                "TEMPLATE IPC52 k {\r CHANNEL 0 a PT100\r CHANNEL 8 b TC_K\r THERMOSTAT 0 FOLLOWS |\r}"
            })
    void worksInHalfTypedText(String text) {
        assertThat(Editor.of(text).labels()).containsExactly("a", "b");
    }

    @Test
    void everyWordOfTheExampleIsOfferedAtItsPlaceAndNoOtherValueIsRefusedThere() {
        Project example = Editor.example();
        for (ParsedFile file : example.files()) {
            for (Word word : Word.allOf(file.model())) {
                Editor editor = new Editor(example, file.path(), word.offset() + 1);
                boolean declared = editor.assistant()
                        .nameAt(editor.caret())
                        .filter(Occurrence::declaration)
                        .isPresent();
                if (!declared
                        && !Set.of(Word.Role.NUMBER, Word.Role.STRING, Word.Role.SIGN)
                                .contains(word.role())) {
                    assertThat(editor.labels())
                            .as("at %d of %s", word.offset(), file.path())
                            .contains(word.text());
                }
                if (word.role() == Word.Role.CHOICE) {
                    for (Proposal proposal : new Editor(example, file.path(), word.offset()).proposals()) {
                        if (proposal.kind() == Proposal.Kind.KEYWORD
                                && Set.of("tag", "description").contains(proposal.label())) {
                            continue;
                        }
                        assertThat(editor.accept(proposal).project().problems(file.path()))
                                .as("%s for %s", proposal.label(), word.text())
                                .noneMatch(problem -> problem.offset() == word.offset()
                                        && problem.code() != ProblemCode.MISSING_SETTING);
                    }
                }
            }
        }
    }

    @Test
    void aNewLineStartsAStatementUnlessOnlyAnOptionMatches() {
        String card = "ipc52 k {\n address 128\n thermostat 0 follows a\n %s\n unit celsius\n}";
        assertThat(Editor.of(card.formatted("|")).labels())
                .containsExactly(
                        "checksum",
                        "logger",
                        "channel",
                        "output_lines",
                        "pb_lines",
                        "ramp",
                        "thermostat",
                        "output",
                        "pb");
        assertThat(Editor.of(card.formatted("se|")).labels()).containsExactly("setpoint");
    }

    @Test
    void saysWhatAnInheritedPlaceReplaces() {
        assertThat(Editor.besideExample("ipc52 k from kiln_card { channel 8| }").proposals())
                .extracting(Proposal::detail)
                .containsExactly("replaces preheat of kiln_card");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            ipc52 k { channel 9 a tc_j|_usa idle } => ipc52 k { channel 9 a tc_j_din idle }
            ipc52 k { channel 9 a tc_k adjust 3º|F } => ipc52 k { channel 9 a tc_k adjust 3°C }
            bus b { port "/dev/ttyA|x" } => bus b { port "/dev/ttyACM7" }
            """)
    void replacesTheWholeWord(String before, String after) {
        Editor editor = Editor.of(before);
        assertThat(editor.accept(editor.proposals().get(0)).text()).isEqualTo(after);
    }

    @Test
    void asksForPortsOnlyWhereOneFits() {
        Editor editor = Editor.of("bus b { line | }");
        assertThat(editor.assistant().complete(editor.caret(), () -> {
                    throw new AssertionError("ports were listed");
                }))
                .hasSize(4);
    }

    @Test
    void snippetsValidateAndAreFormattedHoweverManyAreInserted() {
        for (Editor start : List.of(Editor.of("|"), Editor.besideExample("|"))) {
            for (Proposal first : snippets(start)) {
                String text = start.accept(first).text() + "\n\n";
                Editor next = new Editor(
                        start.project().with(SourceFile.of(start.file(), text)), start.file(), text.length());
                for (Proposal second : snippets(next)) {
                    Editor done = next.accept(second);
                    assertThat(done.project().problems()).as(done.text()).isEmpty();
                    assertThat(done.assistant().format().orElseThrow())
                            .containsExactly(new Replacement(done.text().length(), 0, "\n"));
                }
            }
        }
    }

    @Test
    void aSnippetTakesAFreeAddressOnABusWithRoom() {
        Editor editor = Editor.besideExample("// New\r\nio|");
        assertThat(editor.labels()).containsExactly("io485 on water", "io485 with a new bus", "io485");
        assertThat(editor.proposals().get(0).text()).startsWith("io485 relays1 on water {\r\n    address 2\r\n");
    }

    @Test
    void aSnippetLinksTheNamesThatRepeat() {
        Proposal snippet = Editor.of("temp1|").proposals().get(0);
        assertThat(snippet.fields())
                .extracting(field ->
                        field.number() + snippet.text().substring(field.offset(), field.offset() + field.length()))
                .containsExactly("1line1", "2/dev/ttyUSB0", "3module1", "1line1", "4room", "530", "6fan", "4room");
    }

    private static List<Proposal> snippets(Editor editor) {
        List<Proposal> snippets = editor.proposals().stream()
                .filter(proposal -> proposal.kind() == Proposal.Kind.SNIPPET)
                .toList();
        assertThat(snippets)
                .hasSizeGreaterThanOrEqualTo(Catalogue.BUILT_IN.types().size());
        return snippets;
    }
}
