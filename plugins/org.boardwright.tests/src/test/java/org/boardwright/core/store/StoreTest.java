package org.boardwright.core.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;
import org.boardwright.core.download.BoardReport;
import org.boardwright.core.download.Download;
import org.boardwright.core.download.Outcome;
import org.boardwright.core.download.SignOffs;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.line.Progress;
import org.boardwright.link.Trace;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Site;
import org.boardwright.testkit.Plant;
import org.eclipse.jgit.api.Git;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StoreTest {
    private static final String FILE =
            "bus b { port \"COM1\" baud 9600 }\nipc52 Öfen on b { address 130 channel 0 inlet pt100 }\n";

    /** Format 1, as released. Every later release must read it. */
    private static final String RECORD = """
            {
              "format": 1,
              "board": "Öfen",
              "family": "ipc52",
              "address": 130,
              "download": {
                "time": "2026-03-01T14:05:00Z",
                "user": "site",
                "commit": "0123456789abcdef0123456789abcdef01234567",
                "uncommitted": true,
                "verdict": "done",
                "summary": "1 verified"
              },
              "results": {
                "channel.0.type": {
                  "wire": "1",
                  "shown": "pt100",
                  "label": "channel 0 inlet, type",
                  "status": "verified",
                  "time": "2026-03-01T14:05:00Z",
                  "user": "site"
                }
              },
              "known": {
                "channel.0.type": {
                  "wire": "1",
                  "shown": "pt100"
                }
              },
              "signOffs": {
                "line_drivers": {
                  "wire": "rs232",
                  "shown": "rs232",
                  "label": "line drivers and jumpers",
                  "status": "by_hand",
                  "time": "2026-03-01T14:00:00Z",
                  "user": "site"
                }
              }
            }
            """;

    @TempDir
    Path folder;

    private final Site site = Plant.site(FILE);
    private final BoardConfig board = site.boards().get(0);
    private final Plant plant = new Plant(site, Simulator.Start.FRESH);

    private Path recordFile() throws IOException {
        return Files.createDirectories(folder.resolve(".boardwright/records")).resolve("ipc52-öfen.json");
    }

    private BoardReport download(Store store) {
        try (Download download = new Download(
                new Download.Request(site, site.boards(), false), Plant.DRIVERS, plant.lines(Trace.NONE), store)) {
            return download.planAndWrite(plan -> {}, Progress.NONE).boards().get(0);
        }
    }

    private void assertNothingWasWritten(BoardReport report) {
        assertThat(report.verdict()).isEqualTo(Verdict.FAILED);
        assertThat(new String(plant.tap("Öfen").heard(), StandardCharsets.ISO_8859_1))
                .as("only commands that read")
                .matches("[AIJQ]*");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16"})
    void formatOneOpensWholeHoweverItWasSaved(String encoding) throws Exception {
        Files.writeString(recordFile(), RECORD.replace("\n", "\r\n"), Charset.forName(encoding));
        ProjectStore store = ProjectStore.of(folder, site);
        assertThat(SignOffs.steps(board, Plant.DRIVERS, store))
                .filteredOn(Outcome::signedOff)
                .hasSize(1);
        assertThat(store.record(board).known()).containsOnlyKeys("channel.0.type");
        assertThat(store.record(board).results().get("channel.0.type").status()).isEqualTo(Status.VERIFIED);
        assertThat(store.record(board).lastDownload().orElseThrow().stamp().whole())
                .isEqualTo("2026-03-01 14:05 UTC by site, commit 01234567+");
        byte[] before = Files.readAllBytes(recordFile());
        download(store);
        assertThat(recordFile()).hasBinaryContent(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{", "[]", "{\"format\": 1}", "{\"format\": 2}", "<<<<<<< HEAD\n{}"})
    void aRecordThatCannotBeReadStopsTheBoardAndIsKept(String text) throws Exception {
        Files.writeString(recordFile(), text);
        BoardReport report = download(ProjectStore.of(folder, site));
        assertNothingWasWritten(report);
        assertThat(report.failure().orElseThrow())
                .contains("ipc52-öfen.json cannot be read")
                .hasLineCount(1);
        assertThat(Files.readString(recordFile())).isEqualTo(text);
    }

    @Test
    void aBoardIsNotWrittenIfItsBackupCannotBeSaved() throws Exception {
        Files.writeString(Files.createDirectory(folder.resolve(".boardwright")).resolve("backups"), "");
        BoardReport report = download(ProjectStore.of(folder, site));
        assertNothingWasWritten(report);
        assertThat(report.failure().orElseThrow()).contains("the backup", "cannot be saved", "Nothing was written");
    }

    @Test
    void aFullDiskLeavesTheOldFileWholeAndNothingBeside() throws Exception {
        Path file = Files.writeString(folder.resolve("record.json"), "old");
        // The size limit of a process makes a write fail halfway, as a full disk does.
        Process writer = new ProcessBuilder(
                        "sh",
                        "-c",
                        "ulimit -f 8; exec \"$@\"",
                        "sh",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:-UsePerfData",
                        "-cp",
                        System.getProperty("java.class.path"),
                        StoreTest.class.getName(),
                        file.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(writer.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("java.io.IOException");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("record.json");
    }

    @Test
    void theBackupAndTheRecordAreSyncedWithTheirFolders(@TempDir Path elsewhere) throws Exception {
        Path events = elsewhere.resolve("events.jfr");
        try (Recording recording = new Recording()) {
            recording.enable("jdk.FileForce").withoutThreshold();
            recording.start();
            download(ProjectStore.of(folder, site));
            recording.dump(events);
        }
        assertThat(RecordingFile.readAllEvents(events).stream()
                        .sorted(Comparator.comparing(RecordedEvent::getStartTime))
                        .map(event -> Path.of(event.getString("path")))
                        .filter(path -> path.startsWith(folder))
                        .map(path -> folder.relativize(path)
                                .toString()
                                .replaceAll("[^/]*\\.tmp$", "FILE")
                                .replaceAll("ipc52-[^/]*", "LOG")))
                .containsSubsequence(
                        "",
                        ".boardwright",
                        ".boardwright/backups/FILE",
                        ".boardwright/backups",
                        ".boardwright",
                        ".boardwright/history",
                        ".boardwright/history/LOG/FILE",
                        ".boardwright/history/LOG");
    }

    public static void main(String[] arguments) throws IOException {
        AtomicFiles.write(Path.of(arguments[0]), new byte[100_000]);
    }

    @Test
    void aRecordNamesTheCommitAndWhetherTheFilesDiffered() throws Exception {
        Files.writeString(folder.resolve("site.boards"), FILE);
        String commit = commitAll();
        download(ProjectStore.of(folder, site));
        Stamp stamp = ProjectStore.of(folder, site)
                .record(board)
                .lastDownload()
                .orElseThrow()
                .stamp();
        assertThat(stamp.commit()).contains(commit);
        assertThat(stamp.uncommitted()).isFalse();
        assertThat(ProjectStore.of(folder, site).stamp().uncommitted())
                .as("with a backup and a record beside the files")
                .isFalse();
        Files.writeString(folder.resolve("site.boards"), FILE + "// changed");
        assertThat(ProjectStore.of(folder, site).stamp().uncommitted()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "plant/MORE.BOARDS, '', true",
        "plant/hall/more.boards, '', true",
        "plant/local.boards, local.boards, true",
        "plant/trial/deep/more.boards, trial/, true",
        "plant/._site.boards, '', false",
        "plant/.old/site.boards, '', false",
        "plant/.boardwright/backups/site.boards, backups/, false",
        "plant/build/notes.txt, build/, false",
        "other/site.boards, '', false",
        "other/site.boards, other/, false"
    })
    void onlyAFileThatTheProjectReadsMakesItDifferFromTheCommit(String added, String ignored, boolean differs)
            throws Exception {
        Path project = Files.createDirectory(folder.resolve("plant"));
        Files.writeString(project.resolve("site.boards"), FILE);
        Files.writeString(folder.resolve(".gitignore"), ignored);
        commitAll();
        Files.createDirectories(folder.resolve(added).getParent());
        Files.writeString(folder.resolve(added), "");
        assertThat(ProjectStore.of(project, site).stamp().uncommitted()).isEqualTo(differs);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sites/", "plant/"})
    void aProjectThatGitIgnoresDiffersFromTheCommit(String ignored) throws Exception {
        Path project = Files.createDirectories(folder.resolve("sites/plant"));
        Files.writeString(project.resolve("site.boards"), FILE);
        Files.writeString(folder.resolve(".gitignore"), ignored);
        commitAll();
        assertThat(ProjectStore.of(project, site).stamp().uncommitted()).isTrue();
    }

    private String commitAll() throws Exception {
        try (Git git = Git.init().setDirectory(folder.toFile()).call()) {
            git.add().addFilepattern(".").call();
            return git.commit().setMessage("Site").setSign(false).call().name();
        }
    }

    @Test
    void aBackupBelongsToItsProjectAndAnotherAddressIsAnotherBoard() throws Exception {
        Path backup = download(ProjectStore.of(folder, site)).backup().orElseThrow();
        assertThat(ProjectStore.of(backup, site).project()).isEqualTo(folder);
        assertThat(ProjectStore.of(folder, site).record(board).known()).isNotEmpty();
        assertThat(ProjectStore.of(folder, site)
                        .record(Plant.site(FILE.replace("130", "131")).boards().get(0))
                        .known())
                .isEmpty();
    }
}
