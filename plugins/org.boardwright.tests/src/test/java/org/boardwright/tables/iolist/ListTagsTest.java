package org.boardwright.tables.iolist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.boardwright.dsl.project.Project;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Literals;
import org.boardwright.model.PlantName;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tags and descriptions in lists, for the families and for described devices. */
class ListTagsTest {
    private static final Path GLAZING = Lists.EXAMPLE.resolveSibling("glazing");

    @TempDir
    Path folder;

    private Lists lists;

    @BeforeEach
    void writeTheProject() throws IOException {
        lists = new Lists(folder);
        Files.writeString(folder.resolve("a.boards"), """
                bus water { port "COM3" line rs485 baud 9600 }
                io485 well on water {
                    address 4
                    relay 2 stirrer on tag "M-1" description "Stirrer"
                    analog_in 2 depth current
                }
                """);
        for (String name : List.of("devices.boards", "glazing.boards")) {
            Files.copy(GLAZING.resolve(name), folder.resolve(name));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Tag,Description / well,DI1,TT-101,"Kiln 1, roof" | input 1 TT_101 tag "TT-101" description "Kiln 1, roof"
            Tag / well,DI1,=A1+K1-B2                         | input 1 A1_K1_B2 tag "=A1+K1-B2"
            Signal / well,DI1,=A1+K1-B2                      | input 1 A1_K1_B2 tag "=A1+K1-B2"
            Signal / well,DI1,Door 1                         | input 1 Door_1
            Signal / well,DO2,M-2                            | relay 2 M_2 on tag "M-1" description "Stirrer"
            Signal,Tag / well,DI1,LS-7,                      | input 1 LS_7
            Tag / well,DI1,Depth                             | input 1 Depth_2 tag "Depth"
            Tag,Type / well,DI1,+/+,input                    | input 1 input_1 tag "+/+"
            Name,Tag / well,DI1,,LS-7                        | input 1 LS_7 tag "LS-7"
            Name,Tag / well,DO2,,M-2                         | relay 2 stirrer on tag "M-2" description "Stirrer"
            Name,Description / well,DO2,stirrer,             | relay 2 stirrer on tag "M-1"
            Tag,Description / well,DO2,M-1,Mixer             | relay 2 stirrer on tag "M-1" description "Mixer"
            Bezeichnung / well,DI1,Tank voll                 | input 1 Tank_voll description "Tank voll"
            Tag,Type / room,Temperature[3],TT-9,AI           | signal temperature[3] TT_9 tag "TT-9"
            Tag,Type,Min,Max / kiln_b,band,X,,0,50           | signal band X tag "X"
            Name,Unit,Factor / kiln_b,power,p,kW,0.06        | signal power p unit "kW" factor 0.06
            """)
    void tagsStayAsWrittenAndNamesAreFree(String rows, String statement) throws Exception {
        assertThat(lists.statements("board,terminal," + rows.replace(" / ", "\n")))
                .containsExactly(statement);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            room,temperature[9],a,,  | has no point 'temperature[9]'
            room,relay[2],a,DI,      | cannot be 'DI'
            room,temperature[3],a,DO, | cannot be 'DO'
            room,temperature[3],a,,°F | is in °C, not in '°F'
            """)
    void aRowThatDoesNotFitItsPointIsRefused(String row, String words) {
        assertThatThrownBy(() -> lists.take("board,terminal,signal,type,unit\n" + row))
                .hasMessageContaining(words);
    }

    @Test
    void aTagThatIsListedTwiceGetsTwoNamesAndAWarning() throws Exception {
        String list = "board,terminal,tag\nwell,DI1,LS-7\nwell,DI2,LS-7\n";
        Imported imported = lists.take(list);

        assertThat(imported.changes())
                .extracting(Imported.Change::after)
                .containsExactly("input 1 LS_7 tag \"LS-7\"", "input 2 LS_7_2 tag \"LS-7\"");
        assertThat(imported.notes()).anyMatch(note -> note.contains("the tag 'LS-7'"));
        assertThat(lists.take(list).changes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"=A1+K1-B2", "-K1", "007", "1,5", "a \"b\"; c\\", "<b>&amp;", "@x", "Peč 炉"})
    void anyTextComesBackFromEachKindOfList(String text) throws Exception {
        String plain = lists.text("a");
        String words = "tag " + Literals.quoted(text) + " description " + Literals.quoted(text);
        Files.writeString(folder.resolve("a.boards"), plain.replace("depth current", "depth current " + words));
        List<byte[]> exports = List.of(
                lists.export(false).getBytes(StandardCharsets.UTF_8),
                lists.export(true).getBytes(StandardCharsets.UTF_8),
                ListExport.workbook(boards()));

        assertThat(lists.export(false)).doesNotContain(",=", ",@", ",-K");
        for (byte[] export : exports) {
            Files.writeString(folder.resolve("a.boards"), plain);
            assertThat(lists.take(export).changes()).hasSize(1);
            assertThat(boards().get(0).plantName("depth")).isEqualTo(new PlantName(text, text));
            assertThat(lists.take(export).changes()).isEmpty();
        }
    }

    @Test
    void anExportRebuildsDescribedBoardsBesideTheirDescriptions(@TempDir Path other) throws Exception {
        String list = lists.export(false);
        Files.copy(GLAZING.resolve("devices.boards"), other.resolve("devices.boards"));
        new Lists(other).take(list);

        assertThat(list.lines())
                .contains(
                        "kiln_a,modbus,shop,11,temperature,chamber,input,,,°C,,,,,,,,TT-201,\"Chamber, under the roof\"",
                        "room,modbus,shop,20,relay[1],extractor,output,,,,,,,,,,,,");
        assertThat(new Lists(other).export(false).lines())
                .containsExactlyInAnyOrderElementsOf(list.lines().toList());
    }

    private List<BoardConfig> boards() throws Exception {
        return Project.load(folder).site().orElseThrow().boards();
    }
}
