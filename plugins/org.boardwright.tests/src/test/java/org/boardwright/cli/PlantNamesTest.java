package org.boardwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tags, descriptions and the site, as the commands show them. */
class PlantNamesTest {
    private static final String SITE = """
            site { customer "Clay & <Sons>" project "Job 7" }
            bus water tag "W1" description "To the well" { port "COM3" line rs485 baud 9600 }
            template io485 station description "Pump station" {
                relay 1 pump on description "Duty pump"
            }
            io485 well on water from station tag "-A1" {
                address 4
                analog_in 2 depth current tag "=A1+K1-B2" description "<b>Well</b>, depth"
            }
            """;

    @TempDir
    Path folder;

    private Cli cli;

    @BeforeEach
    void writeTheProject() throws IOException {
        cli = Cli.in(folder);
        write(SITE);
    }

    @Test
    void theMonitorShowsThemAndGainsColumnsAtTheEnd() {
        assertThat(monitor("text"))
                .contains("-A1 · Pump station\n")
                .containsPattern("depth .* mA +=A1\\+K1-B2 · <b>Well</b>, depth\n");
        assertThat(monitor("csv"))
                .startsWith("time,board,signal,value,unit,tag,description\n")
                .contains(",mA,'=A1+K1-B2,\"<b>Well</b>, depth\"\n");
        assertThat(monitor("json")).contains("\"fault\":null,\"tag\":null,\"description\":\"Duty pump\"}");
    }

    @Test
    void thePlanShowsThem() {
        assertThat(cli.run("plan", "--simulate", "--outputs").out())
                .contains(
                        "(simulated)  [-A1 · Pump station]", "off → on  [Duty pump]", "current  [=A1+K1-B2 · <b>Well");
    }

    @Test
    void inThePlanEachSettingOfASignalHasThatSignalsTagAndNoOtherHasOne() throws IOException {
        write("""
                bus a { port "COM1" baud 9600 }  bus b { port "COM2" }  bus c { port "COM3" baud 9600 line rs485 }
                bus d { port "COM4" baud 9600 }  bus e { port "COM5" }
                ipc52 card on a { address 129 channel 1 s1 pt100 channel 10 s2 tc_k output_lines user output 1 s3 on
                    pb_lines outputs pb 1 s4 on }
                temp12 module on b { pin C0 s5 ds18b20 pin C1 s6 ds18b20 diff 1 s7 high 5 pin B1 s8 output on }
                io485 io on c { address 1 relay 1 s9 on analog_in 1 s10 current temperature 1 s11 offset 1 °C
                    analog_out 1 s12 2 V }
                ipi plc on d { address 1 output_modules 0 output o80 s13 on }
                ip01 panel on e { dots fixed 2 opto output s14 on }
                """.replaceAll("\\b(s\\d+)( pt100| tc_k| ds18b20| output| current| 2 V)?", "$0 tag \"$1\""));
        Cli.Result plan = cli.run("plan", "--simulate", "--format", "json");

        assertThat(plan.json().getAsJsonArray("boards").asList().stream()
                        .flatMap(board -> board.getAsJsonObject().getAsJsonArray("settings").asList().stream())
                        .map(JsonElement::getAsJsonObject))
                .allSatisfy(setting -> assertThat(tagOf(setting))
                        .as("%s", setting)
                        .isEqualTo(setting.get("label").getAsString().replaceAll(".*\\b(s\\d+)\\b.*|.+", "$1")))
                .extracting(PlantNamesTest::tagOf)
                .contains("s1", "s3", "s4", "s7", "s12", "s13", "s14");
    }

    @Test
    void theSheetKeepsThemAsText() {
        assertThat(cli.run("sheet").out())
                .contains(
                        "<h1>Job 7</h1>",
                        "Clay &amp; &lt;Sons&gt;",
                        "W1 · To the well",
                        "&lt;b&gt;Well&lt;/b&gt;, depth")
                .doesNotContain("<Sons>", "<b>Well");
    }

    @Test
    void changingThemChangesNoBoardAndReopensNothing(@TempDir Path before) throws IOException {
        Files.writeString(before.resolve("site.boards"), SITE);
        cli.run("signoff", "--board", "well");
        write(SITE.replace("=A1+K1-B2", "LT-1")
                .replace("Duty", "Main")
                .replace("-A1", "-A2")
                .replace("tag \"W1\"", "")
                .replace("Job 7", "Job 8"));

        Cli.Result diff = cli.run("diff", before.toString(), ".");

        assertThat(diff.out().replaceAll(" +", " "))
                .contains(
                        "project Job 7 → Job 8",
                        "tag W1 → not set",
                        "tag -A1 → -A2",
                        "tag of depth =A1+K1-B2 → LT-1",
                        "description of pump Duty pump → Main pump",
                        "No board changes.");
        assertThat(cli.run("sheet").out())
                .contains("signed off")
                .doesNotContain("by hand open", "reopened", "changed, open");
    }

    @Test
    void aTagThatIsUsedTwiceGetsAWarning() throws IOException {
        write(SITE.replace("\"W1\"", "\"=a1+k1-b2 \""));
        Cli.Result result = cli.run("validate");

        assertThat(result.status()).isZero();
        assertThat(result.out() + result.err())
                .contains(
                        "site.boards:8:35: warning: the tag '=A1+K1-B2' of depth of well is also that of water, in line 2");
    }

    @Test
    void aTemplatesTagCountsOnceForEachBoardThatKeepsIt() throws IOException {
        String tagged = SITE.replace("pump on", "pump on tag \"P-1\"");
        write(tagged + "io485 pit on water from station { address 5 relay 1 pump tag \"P-2\" }");
        assertThat(cli.run("validate", "--strict").status()).isZero();

        write(tagged + "io485 pit on water from station { address 5 }");
        Cli.Result result = cli.run("validate");
        assertThat(result.out() + result.err()).contains("'P-1' is in a template, so both well and pit have it");
    }

    @Test
    void aSecondSiteIsRefused() throws IOException {
        write(SITE + "site { location \"Brno\" }");
        Cli.Result result = cli.run("validate");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out() + result.err()).contains("the site is already stated in line 1");
    }

    private static String tagOf(JsonObject setting) {
        return setting.get("tag").isJsonNull() ? "" : setting.get("tag").getAsString();
    }

    private String monitor(String format) {
        return cli.run("monitor", "--simulate", "--count", "1", "--format", format)
                .out();
    }

    private void write(String text) throws IOException {
        Files.writeString(folder.resolve("site.boards"), text);
    }
}
