package org.boardwright.core.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.core.driver.Drivers;
import org.boardwright.dsl.edit.Heading;
import org.boardwright.dsl.edit.StatementText;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.model.Blocks;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BusConfig;
import org.boardwright.model.Site;
import org.boardwright.model.elements.Signal;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteChangesTest {
    private static final Drivers DRIVERS = Drivers.onClassPath(Assertions::fail);

    private static String example;

    @BeforeAll
    static void readTheExample() throws ProjectException {
        example =
                Project.load(Path.of(System.getProperty("boardwright.root"), "examples", "brickworks")).files().stream()
                        .map(file -> file.source().text())
                        .collect(Collectors.joining("\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            450 °C                 | 842 °F
            hysteresis 5 °C        | hysteresis 9 degF
            -1.5 °C                | -2.7 °F
            0x82                   | 130
            kiln_card              | card
            factor 20              | factor 20,0
            input_modules 0 1      | input_modules 1 0
            """)
    void otherWordsForTheSameAreNoDifference(String old, String other) {
        assertThat(changes(old, other)).isEqualTo(new SiteChanges(List.of(), List.of()));
    }

    @Test
    void orderAndTemplatesDoNotCount() {
        Random random = new Random(5);
        List<String> blocks = new ArrayList<>(
                site(example).buses().stream().map(BusConfig::text).toList());
        for (BoardConfig board : site(example).boards()) {
            List<String> lines = new ArrayList<>(board.stated().statements().stream()
                    .map(each -> StatementText.of(each).toString())
                    .toList());
            Collections.shuffle(lines, random);
            blocks.add(Blocks.text(Heading.of(board.stated().block()).from("").toString(), lines));
        }
        blocks.add(example.substring(example.indexOf("site {")));
        Collections.shuffle(blocks, random);
        assertThat(SiteChanges.between(site(example), site(String.join("", blocks)), DRIVERS)
                        .summary())
                .isEqualTo("No difference in meaning.");
    }

    @Test
    void renamingEverythingChangesNoBoard() {
        String names = site(example).boards().stream()
                .flatMap(board -> Stream.concat(
                        Stream.of(board.name(), board.bus().name()),
                        board.stated().all(Signal.class).stream().map(Signal::getName)))
                .collect(Collectors.joining("|"));
        SiteChanges changes = SiteChanges.between(
                site(example), site(example.replaceAll("\\b(" + names + ")\\b", "new_$1")), DRIVERS);
        assertThat(changes.boards()).isEmpty();
        assertThat(changes.project())
                .contains(new ProjectChange("new_kiln1", "name", Optional.of("kiln1"), Optional.of("new_kiln1")));
    }

    @Test
    void twoBoardsThatSwapNamesAreOnlyRenamed() {
        SiteChanges changes =
                changes("ipc52 kiln1", "ipc52 swap", "ipc52 kiln2", "ipc52 kiln1", "ipc52 swap", "ipc52 kiln2");
        assertThat(changes.boards()).isEmpty();
        assertThat(changes.project())
                .extracting(ProjectChange::shownBefore, ProjectChange::shownAfter)
                .containsExactly(tuple("kiln1", "kiln2"), tuple("kiln2", "kiln1"));
    }

    @Test
    void likeBoardsWhoseAddressesMoveUpKeepTheirNames() {
        String pair =
                "bus a { port \"COM1\" line rs485 baud 9600 } io485 one on a { address %d } io485 two on a { address %d }";
        SiteChanges changes = SiteChanges.between(
                site(String.format(Locale.ROOT, pair, 1, 2)), site(String.format(Locale.ROOT, pair, 2, 3)), DRIVERS);
        assertThat(changes.boards())
                .extracting(BoardChange::kind)
                .containsExactly(BoardChange.Kind.CHANGED, BoardChange.Kind.CHANGED);
        assertThat(changes.project()).isEmpty();
    }

    @Test
    void aTemplatesChangeReachesOnlyTheBoardsThatInheritIt() {
        assertThat(changes("1050 °C", "1060 °C").boards()).singleElement().satisfies(board -> {
            assertThat(board.board().name()).isEqualTo("kiln1");
            assertThat(board.settings())
                    .extracting(
                            change -> change.before().orElseThrow().wire(),
                            change -> change.after().orElseThrow().wire())
                    .containsExactly(tuple("19220", "19400"));
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tc_k adjust        | tc_s adjust        | SET-UP mode
            input_filter 40 ms | input_filter 50 ms | keypad
            pump_a on          | pump_a off         | outputs
            high 90            | high 95            | program
            parity even        | parity odd         | iPiLOG
            120 ohm            | 220 ohm            | converter
            """)
    void aChangeSaysWhatItNeeds(String old, String other, String needs) {
        assertThat(changes(old, other).boards())
                .isNotEmpty()
                .allSatisfy(board ->
                        assertThat(board.needs()).singleElement().asString().contains(needs));
    }

    @Test
    void aSettingThatIsNoLongerStatedStaysOnTheBoard() {
        assertThat(changes("pump_a on", "pump_a").boards().get(0).settings())
                .extracting(SettingChange::shownBefore, SettingChange::shownAfter, SettingChange::consequence)
                .containsExactly(tuple("on", "not set", "left as the board has it"));
    }

    @Test
    void portsAndScalesAreShownApartAndOnce() {
        SiteChanges changes = changes("ttyUSB0", "ttyUSB9", "0 to 6 \"bar\"", "0 to 10 \"bar\"");
        assertThat(changes.boards()).isEmpty();
        assertThat(changes.project())
                .extracting(ProjectChange::subject, ProjectChange::label, ProjectChange::shownAfter)
                .containsExactly(
                        tuple("pumps", "scale of pressure", "0 to 10 bar"), tuple("bus kilns", "port", "/dev/ttyUSB9"));
    }

    @Test
    void anotherBoardAtAnotherAddressIsAddedAndTheOldOneRemoved() {
        assertThat(changes("ipc52 kiln1", "ipc52 kiln7", "address 129", "address 140")
                        .boards())
                .extracting(BoardChange::kind, change -> change.board().name())
                .containsExactly(tuple(BoardChange.Kind.ADDED, "kiln7"), tuple(BoardChange.Kind.REMOVED, "kiln1"));
    }

    private static SiteChanges changes(String... oldAndNew) {
        String text = example;
        for (int index = 0; index < oldAndNew.length; index += 2) {
            assertThat(text).contains(oldAndNew[index]);
            text = text.replace(oldAndNew[index], oldAndNew[index + 1]);
        }
        return SiteChanges.between(site(example), site(text), DRIVERS);
    }

    private static Site site(String text) {
        Project project = Project.of(List.of(SourceFile.of(Path.of("site.boards"), text)));
        return project.site().orElseThrow(() -> new AssertionError(project.problems()));
    }
}
