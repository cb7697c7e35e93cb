package org.boardwright.driver.ipc52;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boardwright.driver.ipc52.Kiln.FULL;
import static org.boardwright.driver.ipc52.Kiln.outcome;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.IntStream;
import org.boardwright.core.download.BoardReport;
import org.boardwright.core.download.Download;
import org.boardwright.core.download.Outcome;
import org.boardwright.core.download.Report;
import org.boardwright.core.line.PortLines;
import org.boardwright.core.line.Progress;
import org.boardwright.core.store.Status;
import org.boardwright.core.store.Verdict;
import org.boardwright.driver.ipc52.simulator.Ipc52Simulator.Switches;
import org.boardwright.link.Ports;
import org.boardwright.link.Trace;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Site;
import org.boardwright.testkit.Bench;
import org.boardwright.testkit.Fault;
import org.boardwright.testkit.FaultyWire;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommissioningTest {
    private static final String READ_IN_SET_UP = "41 41 49 51";
    private static final String READ_AGAIN = "41 49 51";
    private static final String READ_IN_RUN = "82 1F 01 0F 82 18 01 08";
    private static final String TWO_CARDS = """
            bus b { port "COM1" line rs485 baud 9600 }
            ipc52 one on b { address 129 channel 0 a pt100 }
            ipc52 two on b { address 130 channel 0 a pt1000 }
            """;

    @Test
    void theFirstPhaseWritesTheManualsBytesWithValuesThenFunctionThenChannels() {
        Kiln kiln = Kiln.fresh();
        BoardReport report = kiln.download(FULL);
        assertThat(kiln.sent())
                .isEqualTo("4A " + READ_IN_SET_UP + " 43 00 01 43 08 04 4F 08 01 00 1B 43 14 08"
                        + " 53 01 00 3D 04 54 01 00 00 5A 55 01 00 0F 50 56 14 50 34 52 01 08 42 82 " + READ_AGAIN);
        assertThat(outcome(report, "thermostat.1.setpoint").status()).isEqualTo(Status.VERIFIED);
        assertThat(outcome(report, "thermostat.1.hysteresis").setting().value().shown())
                .isEqualTo("5 °C (9.0 °F)");
        assertThat(outcome(report, "logger").status()).isEqualTo(Status.WAITING);
        assertThat(report.verdict()).isEqualTo(Verdict.DIFFERENT);
        assertThat(report.next().orElseThrow().instruction())
                .contains("RUN mode", "DIP 4, 5, 7 ON", "off and on", "download again");
        assertThat(String.join("\n", report.warnings()))
                .contains("from 128 to 130", "PB0, PB2, PB3, PB4, PB5, PB6, PB7");
    }

    @Test
    void theSecondPhaseFinishesAndAThirdDownloadSendsOnlyWhatItCannotRead() {
        Kiln kiln = Kiln.fresh();
        kiln.download(FULL);
        BoardReport second = kiln.inRunMode(true).download(FULL);
        // 16 + 1 + 1 + 1 is 13 hex; 25 + 5 is 1E hex.
        assertThat(kiln.sent()).contains("82 10 00 01 00 01 01 00 01 03 82 19 00 05 01 0E", "82 11", "82 12");
        assertThat(second.verdict()).isEqualTo(Verdict.DONE);
        assertThat(second.next()).isEmpty();
        assertThat(outcome(second, "ramp").status()).isEqualTo(Status.WAITING);
        assertThat(outcome(second, "ramp").note()).contains("not read now, last verified");

        kiln.download(FULL);
        // 850 °C is 3D04 hex tenths of °F, and 5 °C are 5A; the unit is borrowed and given back.
        assertThat(kiln.sent())
                .startsWith("4A " + READ_IN_RUN)
                .contains("82 1B 01 0B 82 11 00 01 00 00 03 0D 00 04 02 06 82 12 00 01 00 00 00 00 05 0A 02 02 82 1A")
                .doesNotContain("82 10", "82 19");
        assertThat(kiln.inSetUpMode().download(FULL).verdict()).isEqualTo(Verdict.DONE);
        assertThat(kiln.sent()).isEqualTo("4A " + READ_IN_SET_UP + " " + READ_AGAIN);
    }

    @Test
    void aSetPointInRunModeGoesOutInFahrenheitAndIsOnlySent() {
        Kiln kiln = Kiln.fresh();
        String plain = FULL.replace("checksum on", "");
        kiln.download(plain);
        kiln.inRunMode(false).download(plain);
        BoardReport report = kiln.download(plain.replace("850 °C", "1000 °F"));
        assertThat(kiln.sent()).contains("82 1B 82 11 00 01 00 00 02 07 01 00 82 12 00 01 00 00 00 00 05 0A 82 1A");
        assertThat(outcome(report, "thermostat.1.setpoint").status()).isEqualTo(Status.SENT);
        assertThat(kiln.card.memory().fahrenheit).isFalse();
        assertThat(kiln.plan(Kiln.board(plain.replace("850 °C", "1000 °F"))).changes())
                .hasSize(2);
    }

    @Test
    void cancellingBetweenTwoSetPointsGivesTheUnitBack() {
        Kiln kiln = Kiln.commissioned(FULL);
        Report report = kiln.download(Kiln.request(Kiln.board(FULL.replace("850", "900")), false), new Progress() {
            @Override
            public void report(String subject, String doing, int done, int total) {}

            @Override
            public boolean isCancelled() {
                return kiln.card.memory().setpoints[1] == 16_520;
            }
        });
        assertThat(report.verdict()).isEqualTo(Verdict.CANCELLED);
        assertThat(outcome(report.boards().get(0), "thermostat.1.setpoint").status())
                .isEqualTo(Status.SENT);
        assertThat(outcome(report.boards().get(0), "thermostat.1.hysteresis").write())
                .isEqualTo(Outcome.Write.UNWRITTEN);
        assertThat(kiln.card.memory().fahrenheit).isFalse();
    }

    @Test
    void noSetPointIsSentWhileTheTypesDiffer() {
        Kiln kiln = Kiln.commissioned(FULL);
        BoardReport report = kiln.download(FULL.replace("tc_k", "tc_s").replace("850", "1500"));
        assertThat(kiln.sent()).isEqualTo("4A " + READ_IN_RUN);
        assertThat(report.verdict()).isEqualTo(Verdict.DIFFERENT);
        assertThat(report.next().orElseThrow().instruction()).contains("SET-UP mode", "DIP 4, 5, 7, 8 ON");
    }

    @Test
    void theLogIsSavedBeforeANewRateErasesIt(@TempDir Path project) throws Exception {
        Kiln kiln = Kiln.commissioned(FULL);
        kiln.keepRecordsIn(project);
        BoardReport report = kiln.download(FULL.replace("60 s", "20 s"));
        assertThat(report.warnings()).anyMatch(warning -> warning.contains("erases"));
        Path backup = report.backup().orElseThrow();
        assertThat(Files.readAllLines(Path.of(backup.toString().replace(".boards", "-log.csv"))))
                .hasSize(1 + 3 * 120);
        assertThat(Files.readString(backup)).contains("logger 60 s");
        assertThat(kiln.card.memory().logLength).isZero();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eitherReadingOfTheChecksumWorks(boolean wholeValues) {
        Kiln kiln = Kiln.commissioned(FULL.replace("channel 20", "channel 16"));
        kiln.card.restart(new Switches(false, true, false, wholeValues));
        assertThat(kiln.download(FULL.replace("channel 20", "channel 16").replace("850", "900"))
                        .verdict())
                .isEqualTo(Verdict.DONE);
        assertThat(kiln.card.memory().setpoints[1]).isEqualTo(16_520);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aWrongChecksumSwitchIsFoundAndIsADifference(boolean onCard) {
        BoardReport report = Kiln.commissioned(FULL)
                .inRunMode(onCard)
                .plan(Kiln.board(onCard ? FULL.replace("checksum on", "") : FULL));
        assertThat(outcome(report, "dip_switches").status()).isEqualTo(Status.DIFFERENT);
        assertThat(outcome(report, "dip_switches").note()).contains("DIP 7");
        assertThat(outcome(report, "logger").status()).isEqualTo(Status.VERIFIED);
    }

    @Test
    void aStreamingCardIsStopped() {
        Kiln kiln = Kiln.commissioned(FULL).inRunMode(false);
        IntStream.of(0x82, 22, 0, 0, 0, 0, 0, 5).forEach(kiln.card::receive);
        assertThat(kiln.plan(Kiln.board(FULL.replace("checksum on", ""))).verdict())
                .isEqualTo(Verdict.DONE);
        assertThat(kiln.sent()).contains("82 17");
        assertThat(kiln.card.elapse(Duration.ofMinutes(1))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"42", "43", "43 08", "4F", "53 01", "48", "46"})
    void aCardLeftInTheMiddleOfACommandIsNotChangedByLooking(String begun) {
        Kiln kiln = Kiln.commissioned(FULL).inSetUpMode();
        Map<String, Object> before = Kiln.truth(kiln.card);
        for (byte value : Kiln.HEX.parseHex(begun)) {
            kiln.card.receive(value);
        }
        BoardReport plan = kiln.plan(Kiln.board(FULL));

        assertThat(plan.changes()).isEmpty();
        assertThat(outcome(plan, "cold_junction").status()).isEqualTo(Status.UNKNOWN);
        assertThat(outcome(plan, "cold_junction").note()).contains("middle of a command", "No stored value");
        assertThat(Kiln.truth(kiln.card)).isEqualTo(before);
        assertThat(kiln.plan(Kiln.board(FULL)).verdict()).isEqualTo(Verdict.DONE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        53 01 00 3D | thermostat 1, set-point = 1569.0 °F
        54 05 01    | thermostat 5, hysteresis = -1901.8 °F
        56          | soft-start ramp = 74
        """)
    void aValueThatTheProbeCompletedIsPointedTo(String begun, String value) {
        Kiln kiln = Kiln.commissioned(FULL).inSetUpMode();
        for (byte each : Kiln.HEX.parseHex(begun)) {
            kiln.card.receive(each);
        }

        String note = outcome(kiln.plan(Kiln.board(FULL)), "cold_junction").note();

        assertThat(note).contains(value.split(" = "));
    }

    @Test
    void anEchoOf72LeavesTheColdJunctionUnknown() {
        Kiln kiln = Kiln.fresh();
        FaultyWire wire = new FaultyWire(kiln.card, new Fault(Fault.Kind.FLIPPED_BIT, Fault.Direction.TO_BOARD, 3, 0));
        try (Download download = new Download(
                Kiln.request(Kiln.board(FULL), false),
                Kiln.DRIVERS,
                new PortLines(settings -> wire, Trace.NONE),
                kiln.store)) {
            BoardReport report =
                    download.planAndWrite(plan -> {}, Progress.NONE).boards().get(0);
            assertThat(outcome(report, "cold_junction").status()).isEqualTo(Status.UNKNOWN);
            assertThat(outcome(report, "cold_junction").note()).contains("calibrate --cold-junction");
            assertThat(outcome(report, "ramp").status()).isEqualTo(Status.VERIFIED);
        }
    }

    @Test
    void aCardInSetUpModeIsNeverGuessed() {
        Kiln kiln = Kiln.fresh();
        Site site = Kiln.site(TWO_CARDS);
        Report unknown = kiln.download(new Download.Request(site, site.boards(), false), Progress.NONE);
        assertThat(unknown.boards())
                .allMatch(board -> board.failure().orElse("").contains("--board"));
        assertThat(kiln.card.memory().types[0]).isZero();

        kiln.card.memory().name = 130;
        Report byName = kiln.download(new Download.Request(site, site.boards(), false), Progress.NONE);
        assertThat(kiln.card.memory().types[0]).isEqualTo(10);
        assertThat(byName.boards().get(0).count(Status.VERIFIED)).isZero();

        Report chosen = kiln.download(new Download.Request(site, site.boards().subList(0, 1), false), Progress.NONE);
        assertThat(chosen.boards().get(0).warnings().get(0)).contains("from 130 to 129", "the address of two");
        assertThat(kiln.card.memory().name).isEqualTo(129);
    }

    @Test
    void theThermostatIsSwitchedOffBeforeItsChannelChanges() {
        Kiln kiln = Kiln.commissioned(FULL).inSetUpMode();
        assertThat(kiln.download("channel 8 other tc_t").warnings())
                .anyMatch(warning -> warning.contains("stop regulating"));
        assertThat(kiln.sent()).contains(READ_IN_SET_UP + " " + READ_AGAIN + " 50 30 43 00 00");
        assertThat(kiln.card.memory().setpoints[1])
                .as("a line that the file leaves out")
                .isEqualTo(15_620);
    }

    @Test
    void outputsMoveOnlyWhenAskedForAndThoseLeftOutGoOffWhateverTheRecordSays() {
        String file =
                "channel 0 a pt100 output_lines user output 0 fan on output 7 horn on pb_lines outputs pb 1 lamp on";
        Kiln kiln = Kiln.commissioned(file);
        kiln.plan(Kiln.board(file));
        assertThat(kiln.sent()).isEqualTo("4A 82 1F 82 18 82 1F 82 18");
        assertThat(outcome(kiln.download(file), "output.0").status()).isEqualTo(Status.WAITING);
        assertThat(kiln.sent()).isEqualTo("4A 82 1F 82 18 82 1F 82 18");

        BoardReport moved = kiln.download(Kiln.request(Kiln.board(file), true), Progress.NONE)
                .boards()
                .get(0);
        assertThat(kiln.sent()).contains("82 14 08 01 82 13 00 02");
        assertThat(outcome(moved, "output.7").status()).isEqualTo(Status.SENT);

        BoardReport fewer = kiln.download(
                        Kiln.request(Kiln.board(file.replace("fan on output 7 horn on", "fan off")), true),
                        Progress.NONE)
                .boards()
                .get(0);
        assertThat(kiln.card.memory().outputs).isZero();
        assertThat(fewer.warnings().get(0)).contains("output 1 off", "output 7 off");
    }

    @Test
    void bothPhasesThroughJSerialCommOnAPseudoTerminal() throws Exception {
        Kiln kiln = Kiln.fresh();
        try (Bench bench = Bench.of(kiln.card)) {
            Download.Request request = Kiln.request(Kiln.board(FULL).onPort(bench.port()), false);
            try (Download download =
                    new Download(request, Kiln.DRIVERS, new PortLines(Ports::open, Trace.NONE), kiln.store)) {
                Report first = download.planAndWrite(plan -> {}, Progress.NONE);
                bench.tap().between(() -> kiln.inRunMode(true));
                BoardReport whole = first.then(download.planAndWrite(plan -> {}, Progress.NONE))
                        .boards()
                        .get(0);
                assertThat(whole.summary()).isEqualTo("57 verified, 2 sent, 3 by hand (3 open)");
            }
        }
        assertThat(Kiln.truth(kiln.card)).isEqualTo(Kiln.truth(Kiln.commissioned(FULL).card));
    }

    @Test
    void userOutputsWithoutARecordOfTheirFunctionAreWarnedOf() {
        String file = "output_lines user output 0 fan on";
        Kiln kiln = Kiln.commissioned(file);

        assertThat(kiln.plan(Kiln.board(file)).warnings())
                .singleElement()
                .asString()
                .contains("user outputs", "no record");
        assertThat(new Ipc52Driver().holdWarnings(Kiln.board(file), Map.of()))
                .anyMatch(warning -> warning.contains("no record"))
                .anyMatch(warning -> warning.contains("output 7 off"));
        kiln.inSetUpMode().download(file);
        assertThat(kiln.inRunMode(false).plan(Kiln.board(file)).warnings()).isEmpty();
    }

    @Test
    void aCancellationNeverComesBetweenTheFunctionAndItsChannels() {
        Kiln kiln = Kiln.fresh();

        kiln.download(Kiln.request(Kiln.board(FULL), false), new Progress() {
            @Override
            public void report(String subject, String doing, int done, int total) {}

            @Override
            public boolean isCancelled() {
                return kiln.card.memory().pbFunction != 0;
            }
        });

        assertThat(kiln.sent()).contains("50 34 52 01 08").doesNotContain("42 82");
    }

    @Test
    void aCardThatIsNoThermostatGetsNoCommand82() {
        Kiln kiln = Kiln.fresh();

        BoardReport report =
                kiln.download("channel 8 a tc_k idle thermostat 1 follows 8 setpoint 850 °C hysteresis 5 °C unused");

        assertThat(kiln.sent()).contains("53 01 00 3D 04").doesNotContain("52");
        assertThat(report.verdict()).isEqualTo(Verdict.DONE);
    }

    @Test
    void theSheetGetsTheWiringFacts() {
        BoardConfig card = Kiln.site(TWO_CARDS.replace("a pt100 ", "a pt100 channel 8 b tc_k logger 60 s "))
                .boards()
                .get(0);

        assertThat(new Ipc52Driver().tables(card).toString())
                .contains("CN5: pin 15 is +, and pin 16 is −", "Comp.", "J2 and J8", "every 0.4 s");
    }
}
