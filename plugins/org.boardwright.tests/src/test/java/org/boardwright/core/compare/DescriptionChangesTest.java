package org.boardwright.core.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.boardwright.core.driver.Drivers;
import org.boardwright.dsl.Texts;
import org.boardwright.dsl.project.Project;
import org.boardwright.model.Site;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DescriptionChangesTest {
    private static final Drivers DRIVERS = Drivers.onClassPath(Assertions::fail);
    private static final Path EXAMPLE = Path.of(System.getProperty("boardwright.root"), "examples", "glazing");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            band holding 0x21        | band holding 0x23           | kiln_a band, kiln_b band
            0x21 factor 0.1          | 0x21 factor 0.05            | kiln_a band, kiln_b band
            tc_k = 0                 | tc_k = 5                    | kiln_a sensor, kiln_b sensor
            f32 low_first            | f32                         | kiln_a alarm_limit, kiln_b alarm_limit
            bits 0 to 3              | bits 0 to 2                 | kiln_a alarm_mode, kiln_b alarm_mode
            19200 = 3                | 19200 = 4                   | kiln_a speed, kiln_b speed
            0x55AA                   | 0x55AB                      | kiln_a steps.before, kiln_b steps.before
            write_with 16            | write_with 6                | room steps.write_with
            holding 40009            | holding 40019               | room correction[2]
            output relay coil 1      | setting relay coil 1        | room relay[1]
            output run coil 0        | output run coil 0 write_at coil 9 | kiln_a run
            """)
    void whatChangesTheWritesChangesTheBoards(String old, String other, String changed) throws IOException {
        assertThat(changes(old, other).boards().stream().flatMap(board -> board.settings().stream()
                        .map(setting -> board.board().name() + " " + setting.key())))
                .containsExactly(changed.split(", "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            max_read 8               | max_read 4               | device pid48: max_read
            power input 1 factor 0.1 | power input 1 factor 0.5 | device pid48: point power
            pt100 = 12               | pt100 = 13               | device pid48: point sensor
            is "PID48"               | is "PID4"                | device pid48: identify model
            probe8                   | probe                    | room: device
            """)
    void allElseChangesOnlyTheProjectAndIsSaidOnce(String old, String other, String change) throws IOException {
        SiteChanges changes = changes(old, other);
        assertThat(changes.boards()).isEmpty();
        assertThat(changes.project())
                .extracting(each -> each.subject() + ": " + each.label())
                .containsExactly(change);
    }

    @Test
    void aWriteFunctionThatIsTakenOutIsNotLeftOnTheBoard() throws IOException {
        assertThat(changes("write_with 16", "").boards().get(0).settings())
                .extracting(SettingChange::consequence)
                .containsExactly("no longer used by a download");
    }

    @Test
    void aPointThatChangesABoardIsNoChangeOfTheProjectAlone() throws IOException {
        assertThat(changes("band holding 0x21", "band holding 0x23").project()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            holding 0x21      | holding 33 u16
            holding 40009     | holding 400009
            tc_k = 0 tc_j = 1 | tc_j = 0x1 "tc_k" = 0
            factor 0.1        | factor 0,10
            """)
    void otherWordsForTheSameAreNoDifference(String old, String other) throws IOException {
        assertThat(changes(old, other).summary()).isEqualTo("No difference in meaning.");
    }

    private static SiteChanges changes(String old, String other) throws IOException {
        String text = Files.readString(EXAMPLE.resolve("devices.boards"))
                + Files.readString(EXAMPLE.resolve("glazing.boards"));
        assertThat(text).contains(old);
        return SiteChanges.between(site(text), site(text.replace(old, other)), DRIVERS);
    }

    private static Site site(String text) {
        Project project = Texts.project(text);
        assertThat(project.problems()).isEmpty();
        return project.site().orElseThrow();
    }
}
