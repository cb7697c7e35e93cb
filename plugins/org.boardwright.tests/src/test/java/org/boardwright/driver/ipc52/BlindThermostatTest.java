package org.boardwright.driver.ipc52;

import static org.assertj.core.api.Assertions.assertThat;

import org.boardwright.core.download.BoardReport;
import org.boardwright.core.store.Verdict;
import org.junit.jupiter.api.Test;

class BlindThermostatTest {
    private static final String ON_8 = """
            channel 0 inlet pt100 channel 8 old tc_k channel 9 spare tc_k pb_lines thermostat
            thermostat 1 follows old setpoint 850 °C hysteresis 5 °C
            """;
    private static final String ON_9 =
            ON_8.replace("follows old", "follows spare").replace("old tc_k", "old tc_k idle");

    private static Kiln running(String file) {
        Kiln kiln = Kiln.fresh();
        kiln.download(file);
        assertThat(kiln.inRunMode(false).download(file).verdict()).isEqualTo(Verdict.DONE);
        return kiln;
    }

    private static void assertRefused(Kiln kiln, String file, String cause) {
        int[] before = kiln.card.memory().activation.clone();

        BoardReport report = kiln.download(file);

        assertThat(kiln.card.memory().activation).isEqualTo(before);
        assertThat(report.verdict()).isEqualTo(Verdict.DIFFERENT);
        assertThat(Kiln.outcome(report, "activation").note()).contains("SET-UP mode", cause);
        assertThat(report.next().orElseThrow().instruction()).contains("in SET-UP mode");
    }

    @Test
    void theOldChannelStaysInAcquisitionUntilSetUpModeHasMovedTheLine() {
        Kiln kiln = running(ON_8);

        assertRefused(kiln, ON_9, "thermostat 1 follows channel 8 old");

        kiln.inSetUpMode().download(ON_9);
        assertThat(kiln.inRunMode(false).download(ON_9).verdict()).isEqualTo(Verdict.DONE);
        assertThat(kiln.card.memory().activation).containsExactly(0b01, 0b10, 0);
    }

    @Test
    void withoutARecordAnyLineMayFollowIt() {
        assertRefused(Kiln.commissioned(ON_8), ON_9, "may follow channel 8");
        assertRefused(Kiln.commissioned(ON_8), "channel 0 inlet pt100 channel 9 spare tc_k", "may follow channel 8");
    }

    @Test
    void aRecordThatTheCardContradictsProvesNothing() {
        Kiln kiln = running(ON_9);
        kiln.card.memory().follows[1] = 8;
        kiln.card.memory().activation[1] = 0b11;

        assertRefused(kiln, ON_9, "may follow channel 8");
        assertRefused(kiln, ON_9, "may follow channel 8");

        kiln.inSetUpMode().download(ON_9);
        assertThat(kiln.inRunMode(false).download(ON_9).verdict()).isEqualTo(Verdict.DONE);
    }

    @Test
    void aLineThatTheFileNowLeavesOutStillCounts() {
        Kiln kiln = running(ON_8);
        String otherLine = ON_9.replace("thermostat 1", "thermostat 2");
        kiln.inSetUpMode().download(otherLine);

        assertRefused(kiln.inRunMode(false), otherLine, "'unused'");
        assertThat(kiln.download(otherLine + "thermostat 1 follows 8 setpoint 850 °C hysteresis 5 °C unused")
                        .verdict())
                .isEqualTo(Verdict.DONE);
    }

    @Test
    void aChannelThatOnlyUntouchedLinesFollowMayGo() {
        Kiln kiln = running(ON_8);

        BoardReport report = kiln.download(ON_8.replace("pt100", "pt100 idle"));

        assertThat(report.verdict()).isEqualTo(Verdict.DONE);
        assertThat(report.warnings()).anyMatch(warning -> warning.contains("takes channel 0 inlet out of acquisition"));
        assertThat(kiln.card.memory().activation).containsExactly(0, 0b11, 0);
    }

    @Test
    void setUpModeSaysToKeepTheLoadsOffWhileALineIsBlind() {
        Kiln kiln = Kiln.fresh();

        assertThat(kiln.download(ON_8).warnings())
                .anyMatch(warning -> warning.startsWith("Keep the loads on PB1 switched off"));
        assertThat(kiln.inRunMode(false).download(ON_8).warnings()).noneMatch(warning -> warning.contains("loads"));
        assertThat(kiln.inSetUpMode().download(ON_8).warnings()).noneMatch(warning -> warning.contains("loads"));
    }
}
