package org.boardwright.cli.download;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.boardwright.cli.Cli;
import org.boardwright.link.MemoryWire;
import org.boardwright.testkit.Plant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DownloadCommandTest {
    @TempDir
    Path folder;

    private Plant plant;
    private Cli cli;
    private final List<String> opened = new CopyOnWriteArrayList<>();

    @BeforeEach
    void wireTheExample() throws Exception {
        plant = Plant.example();
        cli = Cli.inCopyOfExample(folder).ports(settings -> {
            opened.add(settings.port());
            return new MemoryWire(plant.at(settings.port().replace("COM7", "/dev/ttyUSB0")));
        });
    }

    private void edit(String file, String from, String to) throws IOException {
        Files.writeString(
                folder.resolve(file), Files.readString(folder.resolve(file)).replace(from, to));
    }

    private static List<JsonObject> settings(Cli.Result result) {
        return result.json().getAsJsonArray("boards").asList().stream()
                .flatMap(board -> board.getAsJsonObject().getAsJsonArray("settings").asList().stream())
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    @Test
    void theExampleCommissionsInSimulationWithoutAPortOrAFile() {
        Cli.Result result = cli.run("download", "--simulate", "--yes", "--outputs", "--format", "json");
        assertThat(result.status()).isZero();
        assertThat(result.err()).isEmpty();
        assertThat(settings(result).stream()
                        .map(setting -> setting.get("status").getAsString()))
                .containsOnly("verified", "sent", "by_hand");
        assertThat(settings(result))
                .filteredOn(setting -> setting.has("instruction"))
                .isNotEmpty()
                .allMatch(setting -> setting.get("status").getAsString().equals("by_hand"));
        assertThat(result.out()).contains("changes from 128 to 129");
        assertThat(opened).isEmpty();
        assertThat(folder.resolve(".boardwright")).doesNotExist();
    }

    @Test
    void planIsTheDriftCheckAndStoresNothing() throws Exception {
        assertThat(cli.run("plan").status()).isZero();
        edit("kilns.boards", "logger 60 s", "logger 30 s");
        Cli.Result drifted = cli.run("plan", "--board", "KILN1");
        assertThat(drifted.status()).isEqualTo(4);
        assertThat(drifted.out()).containsPattern("logger rate +60 s → 30 s").doesNotContain("kiln2", "\u001B");
        assertThat(folder.resolve(".boardwright")).doesNotExist();
    }

    @Test
    void outputsAreADifferenceOnlyWhenAskedFor() throws Exception {
        edit("clay.boards", "pump_b off", "pump_b on");
        Cli.Result plain = cli.run("download", "--board", "pumps", "--yes");
        assertThat(plain.status()).isZero();
        assertThat(plain.out()).contains("Waiting: needs --outputs", "Nothing was written.");
        assertThat(cli.run("plan", "--board", "pumps", "--outputs").status()).isEqualTo(4);
        assertThat(cli.run("download", "--board", "pumps", "--yes", "--outputs").out())
                .containsPattern("Written and verified\n +relay 2 pump_b +on");
    }

    @Test
    void withoutATerminalItNeedsYesAndOpensNothing() {
        Cli.Result result = cli.run("download");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("--yes");
        assertThat(opened).isEmpty();
    }

    @Test
    void onATerminalItAsksAndShowsProgressAndColour() throws Exception {
        edit("kilns.boards", "logger 60 s", "logger 30 s");
        Cli.Result declined = cli.typing("\n").run("download", "--board", "kiln1");
        assertThat(declined.status()).isEqualTo(4);
        assertThat(declined.err()).contains("Write 5 settings? [y/N]", "kiln1: reading");
        assertThat(declined.out()).contains("\u001B[1m", "Nothing was written.");
        assertThat(folder.resolve(".boardwright")).doesNotExist();

        Cli.Result agreed = cli.typing("Yes\n").variable("NO_COLOR", "1").run("download", "--board", "kiln1");
        assertThat(agreed.status()).isZero();
        assertThat(agreed.out())
                .contains("Wrote 5 settings.", "Backup: .boardwright", "boardwright signoff . --board kiln1")
                .doesNotContain("\u001B");
    }

    @Test
    void aBoardThatChangesWhileTheUserThinksIsPlannedAgain() throws Exception {
        edit("kilns.boards", "logger 60 s", "logger 30 s");
        Iterator<Character> keys = List.of('y', '\n', 'n', '\n').iterator();
        Cli.Result result = cli.typing("")
                .input(new InputStream() {
                    @Override
                    public int read() {
                        // Another master sets the logger's constant to 9: 25 + 9 is 22 hex.
                        IntStream.of(0x81, 25, 0, 9, 2, 2).forEach(plant.tap("kiln1")::receive);
                        return keys.next();
                    }
                })
                .run("download", "--board", "kiln1");
        assertThat(result.err()).contains("This is the new plan");
        assertThat(result.out()).contains("60 s → 30 s", "100 s → 30 s", "Nothing was written.");
    }

    @Test
    void aBoardThatWasNeverReachedGetsNoRecord() throws Exception {
        plant.tap("kiln1").power(false);
        Cli.Result result = cli.run("download", "--board", "kiln1", "--yes", "--trace");
        assertThat(result.status()).isEqualTo(3);
        assertThat(result.err()).contains("/dev/ttyUSB0 > 4A");
        assertThat(result.out() + result.err()).doesNotContain("simulated", "verified", "Warning");
        assertThat(folder.resolve(".boardwright")).doesNotExist();
    }

    @Test
    void aProjectWithErrorsIsNeverDownloaded() throws Exception {
        edit("kilns.boards", "channel 0 inlet pt100", "channel 0 inlet tc_k");
        Cli.Result result = cli.run("download", "--yes", "--board", "pumps", "--format", "json");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err())
                .startsWith("kilns.boards:16:21: error: ")
                .contains("      channel 0 inlet tc_k\n                      ^^^^\n");
        assertThat(result.json().getAsJsonArray("problems")).hasSize(1);
        assertThat(opened).isEmpty();
    }

    @Test
    void aSilentBoardFailsAloneAndIsNamed() {
        plant.tap("kiln1").power(false);
        Cli.Result result = cli.run("download", "--yes");
        assertThat(result.status()).isEqualTo(3);
        assertThat(result.err())
                .startsWith("boardwright: kiln1 on /dev/ttyUSB0: no card answers")
                .hasLineCount(1);
        assertThat(result.out()).containsPattern("kiln1 +failed").containsPattern("kiln2 .* 28 verified");
    }

    @Test
    void aPlanPromisesNothingAboutABoardThatWasNotRead() {
        plant.tap("kiln1").power(false);
        assertThat(cli.run("plan").out()).endsWith(" to the boards that were read.\n");
        assertThat(cli.run("plan", "--board", "kiln1").out()).endsWith("No board was read, so there is no plan.\n");
    }

    @Test
    void aWriteWhoseReplyIsLostIsNotCalledUnwritten() throws Exception {
        edit("clay.boards", "pump_b off", "pump_b on");
        AtomicBoolean writing = new AtomicBoolean();
        Cli.Result result = cli.ports(settings -> new MemoryWire(value -> {
                    byte[] reply = plant.tap("pumps").receive(value);
                    writing.compareAndSet(false, value == 'Z');
                    return writing.get() ? new byte[0] : reply;
                }))
                .run("download", "--yes", "--outputs", "--board", "pumps");
        assertThat(result.status()).isEqualTo(3);
        assertThat(result.out()).contains("The line failed during 4 settings, which the board may have taken.");
    }

    @Test
    void signingOffLeavesOnlyWhatChangedSince() throws Exception {
        assertThat(cli.run("signoff", "--board", "pumps").out()).contains("Signed off 9 steps");
        assertThat(cli.run("plan", "--board", "pumps").out()).doesNotContain("By hand");
        edit("clay.boards", "40 ms", "50 ms");
        assertThat(cli.run("plan", "--board", "pumps").out())
                .contains("1. input filter: 40 ms → 50 ms")
                .doesNotContain(" 2. ");
        assertThat(cli.run("signoff", "--board", "pumps", "--format", "json").out())
                .contains("input filter")
                .doesNotContain("watchdog");
    }

    @Test
    void portsComeFromTheOptionThenFromThisMachineThenFromTheFile() throws Exception {
        cli.run("plan", "--board", "kiln1");
        Files.writeString(
                Files.createDirectory(folder.resolve(".boardwright")).resolve("ports.local"),
                "\uFEFF# mine\r\nKilns = COM7\r\n");
        cli.run("plan", "--board", "kiln1");
        cli.run("plan", "--board", "kiln1", "--port", "/dev/ttyUSB0");
        assertThat(opened).containsExactly("/dev/ttyUSB0", "COM7", "/dev/ttyUSB0");
    }

    @Test
    void traceShowsBytesWithTheirMeaningBesideJson() {
        Cli.Result result =
                cli.run("download", "--simulate", "--yes", "--board", "kiln2", "--trace", "--format", "json");
        assertThat(result.err())
                .contains("> 4F 08 01 00 1B  79 set adjustment: channel 8 preheat, adjustment = -1.5 °C (-2.7 °F)");
        assertThat(result.json().get("verdict").getAsString()).isEqualTo("done");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plan --board kiln9                                | it has pumps, press
            plan --port oven=COM1                             | the buses are water
            plan --port COM1                                  | such as --port water=COM4
            plan --port kilns=                                | name a bus and a port
            plan --port kilns=COM1 --port Kilns=COM2          | give it only one
            plan --port kilns=/dev/ttyUSB2                    | would both be on /dev/ttyUSB2
            plan nowhere                                      | nowhere
            plan --format xml                                 | 'xml' is none of
            plan --ouputs                                     | did you mean '--outputs'?
            downlaod                                          | did you mean 'download'?
            signoff                                           | with --board
            beep --board pumps                                | has no tool 'beep'
            calibrate --board kiln1                           | either --channel
            calibrate --channel draught                       | name it with --board
            calibrate --board kiln1 --channel firing          | choose from draught
            calibrate --board kiln1 --channel 16 --yes        | needs --step
            calibrate --board kiln1 --cold-junction 23        | such as 23.5 °C
            log --channel 5                                   | choose from inlet
            """)
    void wrongUsageSaysTheRemedyAndOpensNothing(String words, String remedy) {
        Cli.Result result = cli.run(words.split(" "));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(remedy).doesNotContain("Exception");
        assertThat(opened).isEmpty();
    }

    @Test
    void theToolsRunOnTheCardsOfAMixedProject() {
        assertThat(cli.run("beep").out())
                .isEqualTo("kiln1: The card was told to beep.\nkiln2: The card was told to beep.\n");
        assertThat(cli.run("sync-leds").out()).isEqualTo("kiln1: Restarted the scan of kiln1, kiln2.\n");
        List<String> log = cli.run("log", "--channel", "9").out().lines().toList();
        assertThat(log).hasSize(1 + 2 * 120).startsWith("time,board,signal,value,unit");
        assertThat(log.get(1)).matches("\\S+Z,kiln1,firing,10\\d\\d\\.\\d,°C");
        Cli.Result wrongMode = cli.run("calibrate", "--board", "kiln1", "--cold-junction", "20C");
        assertThat(wrongMode.status()).isEqualTo(3);
        assertThat(wrongMode.err()).contains("needs SET-UP mode");
        assertThat(cli.typing("y\nn\n")
                        .run("calibrate", "--board", "kiln1", "--channel", "16", "--simulate")
                        .err())
                .contains("Sent the offset calibration of draught; the card has left calibration mode");
    }

    @Test
    void countsAreClearedOnlyWithOutputsAndConsent() {
        Cli example = Cli.in(Cli.EXAMPLE);

        Cli.Result withoutOutputs = example.run("clear-counts", "--board", "pumps", "--simulate", "--yes");
        assertThat(withoutOutputs.status()).isEqualTo(2);
        assertThat(withoutOutputs.err()).contains("also writes the outputs", "--outputs");
        assertThat(example.run("clear-counts", "--board", "pumps", "--simulate", "--outputs")
                        .err())
                .contains("Nothing was sent");
        Cli.Result cleared = example.run("clear-counts", "--board", "pumps", "--simulate", "--outputs", "--yes");
        assertThat(cleared.status()).isZero();
        assertThat(cleared.err()).contains("inverter goes to 6.5 V");
        assertThat(cleared.out()).startsWith("pumps: Cleared the counts.");
    }
}
