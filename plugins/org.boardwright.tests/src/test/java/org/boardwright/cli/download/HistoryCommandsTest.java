package org.boardwright.cli.download;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.boardwright.cli.Cli;
import org.boardwright.core.driver.Simulator;
import org.boardwright.driver.ipc52.simulator.Ipc52Simulator;
import org.boardwright.link.Device;
import org.boardwright.link.MemoryWire;
import org.boardwright.testkit.GitFolder;
import org.boardwright.testkit.Plant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What git, editors and spare boards do to the history. */
class HistoryCommandsTest {
    private static final String FILE = """
            bus kilns { port "COM1" line rs485 baud 19200 }
            ipc52 kiln on kilns {
                address 130 channel 8 firing tc_k pb_lines thermostat
                thermostat 0 follows firing setpoint 450 °C hysteresis 5 °C
            }
            bus water { port "COM2" line rs485 baud 9600 }
            io485 pumps on water { address 1 input_filter 40 ms }
            io485 fans on water { address 2 input_filter 40 ms }
            bus usb { port "COM3" }
            temp12 dryer on usb { pin C0 oven ds18b20 high 90 label "OVEN" }
            """;

    @TempDir
    Path folder;

    private final Plant plant = new Plant(Plant.site(FILE), Simulator.Start.COMMISSIONED);
    private final Ipc52Simulator card = Ipc52Simulator.of(plant.board("kiln"), Simulator.Start.COMMISSIONED);
    private Device module = plant.at("COM3");
    private GitFolder git;
    private Cli cli;

    @BeforeEach
    void commitAProject() throws IOException {
        Files.writeString(folder.resolve("site.boards"), FILE);
        git = GitFolder.init(folder);
        git.commit();
        cli = Cli.in(folder)
                .ports(settings -> new MemoryWire(
                        switch (settings.port()) {
                            case "COM1" -> card;
                            case "COM3" -> module;
                            default -> plant.at("COM2");
                        }));
    }

    @Test
    void aRevertedSetPointGoesBackOntoTheCardAndTheHistoryTellsAll() throws Exception {
        run("download --yes --board kiln");
        git.commit();
        edit("450", "900");
        run("download --yes --board kiln");
        git.commit();
        git.run("revert", "--no-edit", "HEAD");

        assertThat(sheet()).contains("450 °C (842.0 °F) changed, not downloaded");
        assertThat(run("plan --board kiln")).contains("450 °C (842.0 °F): will be sent, cannot be read");
        assertThat(run("download --yes --board kiln")).contains("Sent:");
        assertThat(card.memory().setpoints[0]).isEqualTo(8420);
        assertThat(sheet()).containsPattern("450 °C \\(842.0 °F\\) sent 20\\S+ \\S+ UTC \\p{XDigit}{8}");
        assertThat(run("history --board kiln"))
                .containsSubsequence(
                        "450 °C (842.0 °F), sent",
                        "450 °C (842.0 °F) → 900 °C",
                        "removed, as by a revert",
                        "900 °C (1652.0 °F) → 450 °C");
    }

    @ParameterizedTest
    @CsvSource({
        "replace --yes --board pumps, --no-edit, 0",
        "signoff --withdraw --board pumps, --no-edit, 0",
        "replace --yes --board pumps, --no-commit, 0",
        "replace --yes --board pumps, --no-edit, 21"
    })
    void aRevertNeverClosesAStep(String reopening, String how, int laterCommits) {
        run("signoff --board pumps");
        git.commit();
        run(reopening);
        git.commit();
        git.run("revert", how, "HEAD");
        for (int count = 0; count < laterCommits; count++) {
            git.commit();
        }
        assertThat(signedOff("pumps")).isZero();
        // The second look uses the note that the first left of a long search.
        assertThat(signedOff("pumps")).isZero();
        run("signoff --board pumps");
        assertThat(signedOff("pumps")).isPositive();
    }

    @Test
    void whenBothBranchesRevertOneCommitKeepingEveryFileIsEnough() throws Exception {
        run("signoff --board kiln");
        git.commit();
        run("download --yes --board kiln");
        git.commit();
        git.run("branch", "other");
        for (String branch : List.of("other", "main")) {
            git.run("checkout", branch);
            git.run("revert", "--no-commit", "HEAD");
            run("download --yes --board kiln");
            git.commit();
        }
        git.merge("other");
        git.commit();
        assertThat(kinds("kiln")).containsExactly("signoff", "download", "download", "download");
        assertThat(Files.readString(stored("history").get(1)))
                .isEqualTo(git.run(
                        "show", "other:" + folder.relativize(stored("history").get(1))));
    }

    @Test
    void aRevertedSignOffDoesNotCount() {
        run("signoff --board pumps");
        git.commit();
        git.run("revert", "--no-edit", "HEAD");
        assertThat(signedOff("pumps")).isZero();
        assertThat(events("pumps").get(0).get("counts").getAsBoolean()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"replace --yes --board pumps", "signoff --withdraw --board pumps"})
    void whatReopensWinsAMergeWhateverTheClocksSaid(String reopening) throws Exception {
        run("signoff --board pumps");
        git.commit();
        git.run("checkout", "-b", "other");
        run("signoff --withdraw --board pumps");
        run("signoff --board pumps");
        run("download --yes");
        // This engineer's clock is years ahead.
        for (Path event : git.run("ls-files", "--others", ".boardwright/history")
                .lines()
                .map(folder::resolve)
                .toList()) {
            Files.move(
                    event,
                    event.resolveSibling("2099" + event.getFileName().toString().substring(4)));
        }
        git.commit();
        git.run("checkout", "main");
        run("download --yes");
        run(reopening);
        git.commit();

        assertThat(git.merge("other")).isEmpty();
        assertThat(signedOff("pumps")).isZero();
        run("signoff --board pumps");
        assertThat(signedOff("pumps")).isPositive();
        assertThat(kinds("pumps")).hasSize(7).endsWith("download", "signoff");
    }

    @Test
    void aValueThatChangedAndChangedBackReopensOnlyIfADownloadAskedForIt() throws Exception {
        run("signoff --board pumps");
        long all = signedOff("pumps");
        edit("40 ms", "50 ms");
        edit("50 ms", "40 ms");
        assertThat(signedOff("pumps")).isEqualTo(all);
        edit("40 ms", "50 ms");
        run("download --yes --board pumps");
        assertThat(run("plan --board pumps")).contains("input filter: 40 ms → 50 ms");
        edit("50 ms", "40 ms");
        assertThat(signedOff("pumps")).isEqualTo(all - 1);
        assertThat(sheet()).contains("input filter: 40 ms reopened");
    }

    @Test
    void historyFollowsARenameANewBusNameAndThenANewAddress() throws Exception {
        run("signoff --board pumps");
        long all = signedOff("pumps");
        edit("pumps", "station");
        edit("water", "wells");
        assertThat(signedOff("station")).isEqualTo(all);
        run("download --yes --board station");
        edit("address 1 ", "address 7 ");
        assertThat(signedOff("station")).isEqualTo(all - 1);
        assertThat(kinds("station")).containsExactly("signoff", "download");
        assertThat(kinds("fans")).isEmpty();
    }

    @Test
    void boardsThatSwapNamesReopenAndStayOpenWhenTheySwapBack() throws Exception {
        run("signoff --board pumps --board fans");
        swapNames();
        assertThat(signedOff("pumps") + signedOff("fans")).isZero();
        assertThat(run("history --board fans")).contains("unclear which board");
        run("signoff --board pumps");
        assertThat(signedOff("pumps")).isPositive();
        run("replace --yes --board pumps");
        swapNames();
        assertThat(signedOff("pumps") + signedOff("fans")).isZero();
    }

    @Test
    void aBoardThatTakesTheAddressOfADeletedOneDoesNotTakeItsSignOffs() throws Exception {
        run("signoff --board pumps");
        run("download --yes --board fans");
        edit("io485 pumps on water { address 1 input_filter 40 ms }", "");
        edit("address 2", "address 1");
        assertThat(signedOff("fans")).isZero();
        run("download --yes --board fans");
        run("download --yes --board fans");
        assertThat(signedOff("fans")).isZero();
    }

    @Test
    void projectsSideBySideKeepTheirHistoriesApartAlsoThroughARestore() throws Exception {
        for (String site : List.of("north", "south")) {
            Files.writeString(Files.createDirectory(folder.resolve(site)).resolve("site.boards"), FILE);
        }
        run("signoff north --board kiln");
        run("download south --yes --board kiln");
        run("download --yes " + stored("backups").get(0));
        assertThat(run("plan north --board kiln")).contains("(signed off)");
        assertThat(run("plan south --board kiln")).doesNotContain("signed off");
        assertThat(run("history north --board kiln")).doesNotContain("Download");
    }

    @Test
    void aDownloadThatFindsNothingNewAddsOneSmallFile() throws Exception {
        run("download --yes --board kiln");
        run("download --yes --board kiln");
        List<Path> before = stored("");
        run("download --yes --board kiln");
        assertThat(stored("").stream().filter(file -> !before.contains(file)))
                .singleElement()
                .satisfies(file -> assertThat(Files.size(file)).isLessThan(700));
        assertThat(sheet()).contains("450 °C (842.0 °F) sent");
    }

    @ParameterizedTest
    @CsvSource({"'\"format\": 2', '\"format\": 3'", "signoff, loop_check"})
    void anEventOfANewerReleaseAsksForAnUpdateAndStopsOnlyItsBoard(String ours, String theirs) throws Exception {
        run("download --yes --board pumps");
        run("signoff --board pumps");
        Path event = stored("history").get(1);
        Files.writeString(event, Files.readString(event).replace(ours, theirs));
        Files.move(event, event.resolveSibling(event.getFileName().toString().replace(ours, theirs)));
        Files.writeString(
                Files.createDirectory(folder.resolve(".boardwright/records")).resolve("ipc52-kiln.json"),
                "{\"format\": 9}");
        for (String command : List.of("download --yes", "plan", "sheet", "history", "signoff", "replace --yes")) {
            for (String board : List.of("pumps", "kiln")) {
                Cli.Result result = cli.run((command + " --board " + board).split(" "));
                assertThat(result.status()).isEqualTo(3);
                assertThat(result.err()).contains("update Boardwright").doesNotContain("delete", "move");
            }
        }
        run("plan --board fans");
    }

    @Test
    void aContradictionSuggestsReplaceWhichReopensAndSaysWhatToDo() {
        run("signoff --board dryer --board pumps");
        module = new Plant(Plant.site(FILE.replace("OVEN", "OTHER")), Simulator.Start.FRESH).at("COM3");
        assertThat(cli.run("plan", "--board", "dryer").out())
                .contains("contradicts a step that was signed off", "replace --board dryer");
        plant.tap("pumps").power(false);
        assertThat(cli.run("plan", "--board", "pumps").out()).contains("replace --board pumps");

        assertThat(cli.run("replace", "--board", "dryer").status()).isEqualTo(2);
        assertThat(cli.run("replace", "--yes").status()).isEqualTo(2);
        assertThat(cli.typing("n\n").run("replace", "--board", "dryer").status())
                .isEqualTo(3);
        assertThat(kinds("dryer")).containsExactly("signoff");
        assertThat(cli.typing("y\n").run("replace", "--board", "dryer").out())
                .containsSubsequence("by hand", "download . --board dryer", "signoff . --board dryer");
        assertThat(signedOff("dryer")).isZero();
        assertThat(kinds("dryer")).containsExactly("signoff", "replacement");
        assertThat(sheet()).contains("A spare was fitted");
    }

    @Test
    void aChangedLimitReopensTheTransferToTheModule() throws Exception {
        run("signoff --board dryer");
        edit("high 90", "high 60");
        assertThat(run("plan --board dryer")).containsIgnoringCase("transfer").contains("(2 open)");
    }

    @Test
    void aDoubtInThePlanThatWasShownOutlastsALaterPhaseAndReachesTheHistory() {
        card.switchMode();
        // Command 72, the cold-junction adjustment, broke off; the probe completes it.
        card.receive(72);
        Cli.Result result = cli.typing("y\nn\n").run("download", "--board", "kiln");
        assertThat(result.status()).as(result.out()).isEqualTo(3);
        assertThat(events("kiln").get(0).get("title").getAsString()).contains("1 unknown");
    }

    @Test
    void oneStepCanBeSignedOffAndWithdrawn() {
        assertThat(cli.run("signoff", "--board", "pumps", "--step", "Input Filter")
                        .out())
                .contains("Signed off 1 step");
        run("signoff --board pumps");
        long all = signedOff("pumps");
        assertThat(cli.run("signoff", "--board", "pumps", "--withdraw", "--step", "input filter")
                        .out())
                .contains("Reopened 1 step");
        assertThat(signedOff("pumps")).isEqualTo(all - 1);
        assertThat(cli.run("signoff", "--board", "pumps", "--step", "nothing").err())
                .contains("choose from");
    }

    @Test
    void gitIgnoresThisMachinesPortsWithoutInit() throws Exception {
        Files.writeString(Files.createDirectory(folder.resolve(".boardwright")).resolve("ports.local"), "water=COM9\n");
        run("signoff --board pumps");
        git.commit();
        assertThat(git.run("ls-files")).contains(".boardwright/history").doesNotContain("ports.local");
    }

    private String run(String command) {
        Cli.Result result = cli.run(command.split(" "));
        assertThat(result.status()).as(command + ": " + result.err()).isZero();
        return result.out();
    }

    private void edit(String from, String to) throws IOException {
        Path file = folder.resolve("site.boards");
        Files.writeString(file, Files.readString(file).replace(from, to));
    }

    private void swapNames() throws IOException {
        edit("pumps", "both");
        edit("fans", "pumps");
        edit("both", "fans");
    }

    private String sheet() {
        return run("sheet").replaceAll("<[^>]*>", " ").replaceAll("\\s+", " ");
    }

    private long signedOff(String board) {
        return run("sheet --board " + board).split("box ticked", -1).length - 1;
    }

    private List<JsonObject> events(String board) {
        return cli
                .run("history", "--board", board, "--format", "json")
                .json()
                .getAsJsonArray("boards")
                .get(0)
                .getAsJsonObject()
                .getAsJsonArray("events")
                .asList()
                .stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private List<String> kinds(String board) {
        return events(board).stream()
                .map(event -> event.get("kind").getAsString())
                .toList();
    }

    private List<Path> stored(String inside) throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve(".boardwright").resolve(inside))) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
