package org.boardwright.forms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boardwright.dsl.edit.Draft;
import org.boardwright.dsl.edit.EditException;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.dsl.starter.BoardKind;
import org.boardwright.forms.content.Cell;
import org.boardwright.forms.content.Change;
import org.boardwright.forms.content.Origin;
import org.boardwright.forms.content.Page;
import org.boardwright.forms.content.Row;
import org.boardwright.forms.content.Topic;
import org.boardwright.forms.newboard.BoardChoices;
import org.boardwright.forms.newboard.BoardRequest;
import org.boardwright.model.BusConfig;
import org.boardwright.model.elements.Block;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DevicePagesTest {
    private static final Path GLAZING = Path.of(System.getProperty("boardwright.root"), "examples", "glazing");

    private Project project;

    @BeforeEach
    void loadExample() throws ProjectException {
        project = Project.load(GLAZING);
    }

    @Test
    void aBoardHasATabForEachGroupAndShowsWhatItInherits() {
        Page page = page("kiln_a");

        assertThat(page.tabs())
                .extracting(Page.Tab::title)
                .containsExactly("Board", "Input", "Control", "Alarm", "Outputs", "Signals");
        Cell band = cell("kiln_a", "SetValue band Value");
        assertThat(band.text()).isEqualTo("12.5 °C");
        assertThat(band.origin()).isEqualTo(new Origin(true, "glaze_kiln"));
        assertThat(band.help()).isEqualTo("0.1 to 999.9 °C, in steps of 0.1. A new device has 10 °C.");
        assertThat(page.cell("SetValue slave Value")).isEmpty();
        assertThat(page.cell("SetValue temperature Value")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kiln_b | SetValue setpoint Value          | 990            | set setpoint 990 °C
            kiln_b | SetValue setpoint Value          | 990 C          | set setpoint 990 °C
            kiln_b | SetValue sensor Value            | 4-20 mA        | set sensor "4-20 mA"
            kiln_b | SetValue alarm_latch Value       | on             | set alarm_latch on
            room   | SetValue correction[3] Value     | .5             | set correction[3] 0.5 °C
            room   | PointSignal temperature[3] Name  | cold store     | signal temperature[3] cold_store
            room   | PointSignal temperature[1] Tag   | TT-1           | signal temperature[1] bench tag "TT-1"
            room   | PointSignal temperature[4] Unit  | K              | signal temperature[4] temperature_4 unit "K"
            pid48  | PointDefinition band Kind        | output         | output band holding 0x21 factor 0.1
            pid48  | PointDefinition power Address    | 0x09           | reading power input 0x09 factor
            pid48  | PointDefinition power Table      | holding        | reading power holding 1 factor
            pid48  | PointDefinition model Type       | text 6         | reading model input 0x0100 text 6
            pid48  | PointDefinition power Type       | s16            | reading power input 1 s16 factor
            pid48  | PointDefinition integral Range   | 0..500         | unit "s" range 0 to 500 default 240
            pid48  | PointDefinition power Faults     | a = 7, "b, c"=8 | unit "%" faults { a = 7 "b, c" = 8 }
            pid48  | PointDefinition alarm Bits       | 4-6            | reading alarm input 2 bits 4 to 6
            probe8 | Bauds  Speeds                    | 9600, 19200    | bauds 9600 19200
            pid48  | After  Steps                     | wait 5 ms      | after { wait 5 ms }
            pid48  | Identify model Value             | PID            | identify model is "PID"
            probe8 | ByHand terminator Name           | jumper t       | by_hand jumper_t "Close
            probe8 | PointDefinition point1 Name      | fan            | output relay coil 1 count 2\\n    reading fan coil 3
            """)
    void anEntryWritesValidText(String block, String id, String entry, String expected) {
        assertThat(enter(block, id, entry)).contains(expected.replace("\\n", "\n"));
        assertThat(project.problems()).isEmpty();
    }

    @Test
    void clearingRemovesAValueAndDeletingANameRemovesItsPoint() {
        assertThat(enter("kiln_b", "SetValue setpoint Value", "")).doesNotContain("980");
        assertThat(enter("pid48", "PointDefinition power Name", "")).doesNotContain("power");
        assertThat(project.problems()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kiln_b | SetValue setpoint Value       | 990 °F | enter a number in °C
            kiln_b | SetValue band Value           | ''     | comes from the template
            pid48  | PointDefinition point1 Name   | BAND   | has a point of that name
            pid48  | PointDefinition band Address  | ''     | cannot be empty
            """)
    void anEntryThatWouldMisleadIsRefused(String block, String id, String entry, String reason) {
        assertThat(assertThrows(EditException.class, () -> enter(block, id, entry)))
                .hasMessageContaining(reason);
    }

    @Test
    void aLongDescriptionIsFilteredAndMakesNoCellsUntilTheyAreShown() {
        String points = IntStream.range(0, 300)
                .mapToObj(index -> "setting p%d holding %d group \"G%d\" description \"Zone %d\"\n"
                        .formatted(index, index, index / 100, index))
                .collect(Collectors.joining());
        project = Project.of(List.of(SourceFile.of(
                Path.of("a.boards"),
                "device big {\n" + points + "}\ntemplate modbus t { device big set p250 7 set gone 1 }")));

        List<Page.Tab> tabs = page("t").tabs();
        assertThat(tabs)
                .extracting(Page.Tab::title)
                .containsExactly("Board", "All settings", "G0", "G1", "G2", "Other points", "Signals");
        assertThat(tabs.get(1).cells(Row::marksTab)).isEmpty();
        assertThat(tabs.get(1).filtered("ZONE p250").cells(row -> true))
                .extracting(Cell::textOrPlaceholder)
                .containsExactly("p250", "7", "0 to 65535", "Zone 250");
        assertThat(((Topic.Grid) page("big")
                                .tabs()
                                .get(1)
                                .filtered("p299")
                                .topics()
                                .get(0))
                        .rows())
                .as("the point, and the row that adds one")
                .hasSize(2);
    }

    @Test
    void aNewBoardOfEachKindIsValid() {
        for (BoardKind kind : BoardKind.openTo(project)) {
            BusConfig bus = BusConfig.plain("spare", "COM9", kind.type(), kind.baud(), kind.parity());
            BoardRequest request = new BoardRequest(
                    kind,
                    "fresh",
                    "spare",
                    Optional.of(bus),
                    new BoardChoices(project, kind.type())
                            .address("spare")
                            .map(String::valueOf)
                            .orElse(""),
                    Optional.empty(),
                    GLAZING.resolve("more.boards"),
                    Optional.empty());

            Project more = project.with(SourceFile.of(request.file(), request.addTo("")));
            assertThat(more.site()
                            .orElseThrow()
                            .board("fresh")
                            .orElseThrow()
                            .type()
                            .title())
                    .isEqualTo(kind.type().title());
        }
        assertThat(BoardKind.openTo(project)).extracting(BoardKind::toString).contains("ipc52", "pid48", "sdm120");
    }

    private Block block(String name) {
        return project.block(name).orElseGet(() -> project.device(name).orElseThrow());
    }

    private Page page(String name) {
        return Pages.of(project, block(name), List.of(), Map.of());
    }

    private Cell cell(String block, String id) {
        return page(block).cell(id).orElseThrow();
    }

    private String enter(String name, String id, String entry) {
        ParsedFile file = project.fileOf(block(name));
        Draft draft = Draft.of(file.model());
        ((Change.Edit) cell(name, id).entry().apply(entry))
                .applyTo(draft.blocks().get(file.model().getBlocks().indexOf(block(name))));
        project = project.with(file.source().apply(draft.replacements()));
        return draft.text();
    }
}
