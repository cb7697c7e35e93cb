package org.boardwright.cli.download;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.boardwright.cli.Cli;
import org.boardwright.core.driver.NextStep;
import org.boardwright.core.driver.Simulator;
import org.boardwright.link.MemoryWire;
import org.boardwright.model.BoardConfig;
import org.boardwright.testkit.Plant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command line leads through a commissioning's phases, and guards a restore, as the wizard does. */
class PhasesAndRestoreTest {
    private static final String SITE = """
            bus line { port "COM3" line rs485 baud 19200 }
            ipc52 kiln1 on line { address 129 checksum on logger 60 s channel 0 inlet pt100 }
            """;

    @TempDir
    Path folder;

    private final List<String> opened = new CopyOnWriteArrayList<>();
    private Simulator card;
    private Cli cli;

    @BeforeEach
    void wireANewCard() throws IOException {
        write(SITE);
        BoardConfig board = Plant.site(SITE).boards().get(0);
        card = Plant.DRIVERS.of(board.type()).simulate(board, Simulator.Start.FRESH);
        cli = Cli.in(folder).ports(settings -> {
            opened.add(settings.port());
            return new MemoryWire(card);
        });
    }

    @Test
    void atATerminalOneCommandLeadsThroughBothModesOnOneOpenPort() {
        Iterator<Integer> keys = "y\ny\ny\n".chars().iterator();
        Cli.Result result = cli.typing("")
                .input(new InputStream() {
                    @Override
                    public int read() {
                        if (cli.errSoFar().contains("go on with this board?")) {
                            card.follow(new NextStep("run-mode", "", Optional.empty()));
                        }
                        return keys.hasNext() ? keys.next() : -1;
                    }
                })
                .run("download");

        assertThat(result.status()).as(result.out() + result.err()).isZero();
        assertThat(result.out())
                .contains("Put kiln1 in RUN mode", "SET-UP mode, then RUN mode")
                .containsPattern("logger rate +10 s → 60 s");
        assertThat(opened).hasSize(1);
    }

    @Test
    void sayingNoEndsWithTheStatusOfThePhaseThatWasWritten() {
        Cli.Result result = cli.typing("y\nn\n").run("download");

        assertThat(result.status()).isEqualTo(4);
        assertThat(result.out()).containsOnlyOnce("Plan for");
    }

    @Test
    void aCardThatIsMissedBetweenThePhasesIsOfferedAgainAndCountsAsFailed() {
        AtomicBoolean unplugged = new AtomicBoolean();
        Cli.Result result = cli.typing("y\ny\nn\n")
                .ports(settings -> new MemoryWire(value -> {
                    unplugged.compareAndSet(false, cli.errSoFar().contains("go on with this board?"));
                    return unplugged.get() ? new byte[0] : card.receive(value);
                }))
                .run("download");

        assertThat(result.status()).isEqualTo(3);
        assertThat(result.err())
                .containsSubsequence("go on with this board?", "no card answers", "go on with this board?");
    }

    @Test
    void aBackupIsNotSentToAnAddressThatAnotherBoardHasNow() throws IOException {
        String backup = backup();
        write(SITE + "ipc52 kiln9 on line { address 128 checksum on }");

        Cli.Result result = cli.run("download", backup, "--yes");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("kiln1 has the address 128, which kiln9 has today");
        assertThat(opened).isEmpty();
    }

    @Test
    void aBackupIsNotSentToAPortThatAnotherBusHasNow() throws IOException {
        String backup = backup();
        write(SITE.replace("COM3", "COM4")
                + "bus water { port \"COM3\" line rs485 baud 9600 }\nio485 pumps on water { address 1 }");

        assertThat(cli.run("download", backup, "--yes").err()).contains("would both be on COM3");
        assertThat(opened).isEmpty();
        assertThat(cli.run("download", backup, "--yes", "--port", "COM4").out()).contains("129 → 128");
    }

    @Test
    void aBackupIsRestoredToItsBoardAfterARename() throws IOException {
        String backup = backup();
        write(SITE.replace("kiln1", "dryer"));

        Cli.Result result = cli.run("download", backup, "--yes");

        assertThat(result.out()).contains("Plan for dryer", "129 → 128");
        assertThat(result.err()).contains("The backup has the address 128, and the file 129");
    }

    @Test
    void whileTheProjectHasErrorsABackupIsRestoredWithAWarning() throws IOException {
        String backup = backup();
        write(SITE + "nonsense");

        Cli.Result result = cli.run("download", backup, "--yes");

        assertThat(result.out()).contains("129 → 128");
        assertThat(result.err()).contains("Check yourself that no other board");
    }

    private String backup() {
        Cli.Result result = cli.run("download", "--yes", "--format", "json");
        opened.clear();
        return result.json()
                .getAsJsonArray("boards")
                .get(0)
                .getAsJsonObject()
                .get("backup")
                .getAsString();
    }

    private void write(String text) throws IOException {
        Files.writeString(folder.resolve("site.boards"), text);
    }
}
