package org.boardwright.core.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.boardwright.cli.Cli;
import org.boardwright.core.download.Outcome;
import org.boardwright.core.download.SignOffs;
import org.boardwright.core.driver.Drawing;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.loop.Loop;
import org.boardwright.core.store.Action;
import org.boardwright.core.store.CheckResult;
import org.boardwright.core.store.CheckedSignal;
import org.boardwright.core.store.MemoryStore;
import org.boardwright.core.store.Stamp;
import org.boardwright.core.store.Status;
import org.boardwright.core.store.Store;
import org.boardwright.core.store.StoreException;
import org.boardwright.core.store.Verdict;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.model.BoardConfig;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommissioningSheetTest {
    private static final Drivers DRIVERS = Drivers.onClassPath(Assertions::fail);
    private static final Stamp STAMP =
            new Stamp(Instant.parse("2026-03-01T14:05:00Z"), "ada", Optional.of("0123456789abcdef"), true);

    private final Store store = new MemoryStore() {
        @Override
        public Stamp stamp() {
            return STAMP;
        }
    };
    private Project project;

    @BeforeEach
    void readTheExample() throws ProjectException {
        project = Project.load(Cli.EXAMPLE);
    }

    @Test
    void theSheetHasEveryPartAndLoadsNothing() throws StoreException {
        assertThat(words())
                .contains(
                        "kilns /dev/ttyUSB0 RS-485 19200 baud, no parity 240 m ILPH, 1 pair, 120 Ω",
                        "draught CN4 channel 16 4 to 20 mA 0 to 250 Pa",
                        "\"mS filtro In.1-8\"",
                        "guard_closed i05 38 37",
                        "Commissioned by Name Date Signature",
                        "No download is on record.");
        assertThat(html())
                .contains("size: A4")
                .doesNotContain("<script", "<link", "src=", "url(", "http:", "https:", "box ticked");
    }

    @Test
    void itBeginsWithTheSiteAndWhatIsOpen() throws StoreException {
        assertThat(words())
                .containsSubsequence(
                        "Customer Example Brickworks Ltd",
                        "Location Hall 2",
                        "Still open: 226 items",
                        "pumps =W1-A1 5 outputs not downloaded",
                        "9 steps by hand open all 9 loops not checked all",
                        "4 loops not checked =P1-S1; guard_closed",
                        "Boards",
                        "LT-301 Water tank, level level analog input 1 4 to 20 mA 0 to 3.5 m not checked");
    }

    @Test
    void aLoopCheckHasItsValuesTimeAndCommitAndAFailureLeadsItsBoardsOpenItems() throws StoreException {
        check("level", CheckResult.PASS, "");
        check("pump_a", CheckResult.FAIL, "<no> click");

        assertThat(words())
                .contains(
                        "pumps =W1-A1 1 loop failed P-301A (&lt;no&gt; click) 5 outputs",
                        "7 loops not checked",
                        "0 to 3.5 m passed expected 1 read 2 2026-03-01 14:05 UTC by ada, commit 01234567+");
        assertThat(ticks()).isOne();
        edit("clay", "LT-301", "LT-9");
        assertThat(ticks()).isOne();
        edit("clay", "0 to 3.5", "0 to 4");
        assertThat(ticks()).isZero();
        assertThat(words()).contains("1 loop reopened: its scale changed LT-9");
    }

    @Test
    void nothingIsOpenOnlyOnceSettingsStepsAndLoopsAreDone() throws StoreException {
        record("pumps", Status.VERIFIED);
        signOff(board("pumps"));
        for (Loop loop : loops()) {
            assertThat(htmlOf(List.of(board("pumps")))).doesNotContain("Still open: nothing");
            check(loop.signal(), CheckResult.PASS, "");
        }

        assertThat(htmlOf(List.of(board("pumps")))).contains("Still open: nothing", "for 1 of the site's 6 boards");
    }

    @Test
    void slidersAndJumpersAreDrawnWhereTheyBelong() {
        assertThat(solids(new Drawing.DipSwitch("S", List.of(false, true, false)), "y"))
                .containsExactly(24, 7, 24);
        assertThat(solids(
                        new Drawing.Jumpers(List.of(
                                new Drawing.Jumper("J", 5, List.of(1, 3), "1-2, 3-4"),
                                Drawing.Jumper.twoPins("K", false))),
                        "x"))
                .containsExactly(5, 41);
    }

    @Test
    void aResultIsShownWithItsTimeAndCommitUntilTheFileAsksForAnotherValue() throws StoreException {
        record("kiln1", Status.VERIFIED);
        assertThat(words()).contains("1050 °C (1922.0 °F) verified 2026-03-01 14:05 UTC 01234567+");
        edit("kilns", "1050 °C", "1922 °F");
        assertThat(words()).doesNotContain("changed, not downloaded");
        edit("kilns", "1922 °F", "1060 °C");
        assertThat(words())
                .contains("1060 °C (1940.0 °F) changed, not downloaded thermostat", "1 changed, not downloaded");
    }

    @Test
    void anotherAddressIsAnotherBoard() throws StoreException {
        record("kiln1", Status.VERIFIED);
        edit("kilns", "address 129", "address 140");
        assertThat(words()).doesNotContain(" verified");
    }

    @Test
    void aStepIsTickedOnlyForTheValueThatWasSignedOff() throws StoreException {
        signOff(board("pumps"));
        assertThat(ticks()).isEqualTo(9);
        edit("clay", "input_filter 40 ms", "input_filter 50 ms");
        assertThat(ticks()).isEqualTo(8);
        assertThat(words()).contains("input filter: 50 ms changed, open");
    }

    @Test
    void aStepThatTheBoardContradictsIsNotTicked() throws StoreException {
        record("pumps", Status.DIFFERENT);
        signOff(board("pumps"));
        assertThat(ticks()).isZero();
        assertThat(words()).contains("9 contradicted");
    }

    @Test
    void aFailedDownloadIsOnTheFirstPage() throws StoreException {
        record("press", Verdict.FAILED, "no answer", Map.of());
        assertThat(words()).contains("press iPi press_line 12 last download failed", "failed no answer");
    }

    @Test
    void usersTextStaysText(@TempDir Path folder) throws IOException {
        Cli cli = Cli.inCopyOfExample(folder);
        Path clay = folder.resolve("clay.boards");
        Files.writeString(clay, Files.readString(clay).replace("\"bar\"", "\"<b>\\\"&amp;\""));
        assertThat(cli.run("sheet", "--title", "\"}</style><i>", "--board", "pumps", "--out", "a.html")
                        .status())
                .isZero();
        assertThat(Files.readString(folder.resolve("a.html")))
                .contains(
                        "0 to 6 &lt;b&gt;&quot;&amp;amp;",
                        "<h1>&quot;}&lt;/style&gt;&lt;i&gt;</h1>",
                        "content: \"\\22 \\7d \\3c ")
                .containsOnlyOnce("</style>")
                .doesNotContain("<i>", "kiln1");
    }

    private void record(String name, Status status) throws StoreException {
        Map<String, Action.Result> results = DRIVERS.settings(board(name)).stream()
                .collect(Collectors.toMap(
                        Setting::key, setting -> new Action.Result(setting.label(), setting.value(), status)));
        record(name, Verdict.DONE, "", results);
    }

    private void record(String name, Verdict verdict, String summary, Map<String, Action.Result> results)
            throws StoreException {
        store.add(
                board(name),
                new Action.Download(
                        verdict,
                        summary,
                        "",
                        Optional.empty(),
                        List.of(),
                        List.of(),
                        new Action.Findings(results, Map.of())));
    }

    private List<Loop> loops() {
        return Loop.of(board("pumps"), DRIVERS.of(board("pumps").type()));
    }

    private void check(String name, CheckResult result, String remark) throws StoreException {
        Loop loop = loops().stream()
                .filter(each -> each.signal().equals(name))
                .findFirst()
                .orElseThrow();
        CheckedSignal signal = new CheckedSignal(
                name, "", loop.terminal().place(), loop.terminal().type(), loop.scale());
        store.add(board("pumps"), new Action.LoopCheck(signal, result, "1", "2", remark));
    }

    private void signOff(BoardConfig board) throws StoreException {
        SignOffs.signOff(
                board,
                SignOffs.steps(board, DRIVERS, store).stream()
                        .map(Outcome::setting)
                        .toList(),
                store);
    }

    private void edit(String name, String old, String other) {
        SourceFile file = project.file(Cli.EXAMPLE.resolve(name + ".boards"))
                .orElseThrow()
                .source();
        project = project.with(file.withText(file.text().replace(old, other)));
    }

    private BoardConfig board(String name) {
        return project.site().orElseThrow().board(name).orElseThrow();
    }

    private String html() throws StoreException {
        return htmlOf(project.site().orElseThrow().boards());
    }

    private String htmlOf(List<BoardConfig> boards) throws StoreException {
        return CommissioningSheet.html(
                "brickworks", project.site().orElseThrow(), boards, block -> List.of(), DRIVERS, store);
    }

    private String words() throws StoreException {
        return html().replaceAll("(?s)<head>.*</head>", "")
                .replaceAll("<[^>]*>", " ")
                .replace("&quot;", "\"")
                .replaceAll("\\s+", " ");
    }

    private long ticks() throws StoreException {
        return Pattern.compile("box ticked").matcher(html()).results().count();
    }

    private static List<Integer> solids(Drawing drawing, String coordinate) {
        return Pattern.compile("class=\"solid\"[^>]* " + coordinate + "=\"(\\d+)\"")
                .matcher(Figures.of(drawing).markup())
                .results()
                .map(match -> Integer.valueOf(match.group(1)))
                .toList();
    }
}
