package org.boardwright.driver.modbus;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.boardwright.driver.Script.hex;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boardwright.core.compare.SettingChange;
import org.boardwright.core.compare.SiteChanges;
import org.boardwright.core.download.BoardReport;
import org.boardwright.core.driver.BoardSession;
import org.boardwright.core.driver.Sequences;
import org.boardwright.core.store.Verdict;
import org.boardwright.driver.Rig;
import org.boardwright.link.LinkException;
import org.boardwright.testkit.Plant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Well-behaved slaves. Register values are worked out by hand: 1120 as a float is 448C 0000. */
class ModbusDriverTest {
    private static final String ALL =
            "set limit 1120 °C set setpoint -5 °C set band 12.5 °C set mode high set latch on set run on";

    private final PlainSlave slave = Kiln.slave();

    private Rig rig(String statements) {
        return new Rig(Kiln.file(statements), slave.device());
    }

    @Test
    void writesDifferencesInTheDescriptionsOrderBetweenItsSteps() {
        slave.holding(48, 0xF0F2);
        Rig rig = rig(ALL + " set sensor tc_k");

        assertThat(rig.plan(false).sequences().after())
                .containsExactly(
                        "write 1 (0x0001) to holding 901 (0x0385)",
                        "wait 200 ms",
                        "write 0 (0x0000) to holding 900 (0x0384)");
        assertThat(rig.download(false).summary()).isEqualTo("8 verified, 1 waiting");
        assertThat(slave.writes())
                .containsExactly(
                        "900=77",
                        "16=125",
                        "32=65531",
                        "48=" + 0xF0F1,
                        "48=" + 0xF1F1,
                        "50=0," + 0x448C,
                        "901=1",
                        "900=0");

        slave.log.clear();
        assertThat(rig.download(false).sequences()).isEqualTo(Sequences.NONE);
        assertThat(slave.writes()).isEmpty();
        rig.download(true);
        assertThat(slave.writes()).containsExactly("900=77", "c0=1", "901=1", "900=0");
    }

    @Test
    void aPlanAndAPollTakeTheFewestRequests() throws LinkException {
        rig("set band 1 °C set setpoint 5 °C").plan(false);
        assertThat(slave.log).containsExactly("r 100+1", "r 16+3", "r 32+1", "r 64+2");

        BoardSession session = rig("signal heat t").session();
        session.poll(Optional.empty());
        slave.log.clear();
        session.poll(Optional.empty());
        assertThat(slave.log).containsExactly("r 18+1", "r 0+1");
    }

    @Test
    void lookingNeverWritesWhateverTheDescriptionSays() throws LinkException {
        Rig rig = new Rig(
                Kiln.file(ALL).replace("output run", "setting wipe holding 7 write_only output run"), slave.device());

        rig.plan(true);
        rig.poll(Optional.empty());
        rig.imported();

        assertThat(rig.sent()).matches("(?s)(\\x0B[\\x01-\\x04].{6})+");
    }

    @Test
    void anotherDeviceGetsOneReadAndNothingElse() {
        slave.holding(100, 'Z' << 8);
        Rig rig = rig(ALL);

        assertThat(rig.download(true).failure().orElseThrow()).contains("this is no kiln: 'model' is \"Z\", not \"K\"");
        assertThat(slave.log).containsExactly("r 100+1");
        assertThatThrownBy(() -> rig.poll(Rig.hold(Map.of(), Map.of()))).hasMessageContaining("no kiln");
        assertThatThrownBy(() -> rig.session().switchOutput("run", true)).hasMessageContaining("no kiln");
        assertThat(slave.writes()).isEmpty();
    }

    @Test
    void aDeviceWithNothingToShowMustStillAnswer() {
        Rig rig = new Rig(
                "device d { reading r input 5 } bus b { port \"p\" baud 9600 } modbus x on b { device d address 3 }",
                slave.device());

        assertThat(rig.plan(false).failure().orElseThrow()).contains("no answer");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''            | 06 00 01 00 05 | 10 00 02 00 02 04 00 01 00 02 | 05 00 04 FF 00
            write_with 16 | 10 00 01 00 01 02 00 05 | 10 00 02 00 02 04 00 01 00 02 | 0F 00 04 00 01 01 01
            """)
    void theFunctionFollowsTheWidthOrTheDescription(String option, String narrow, String wide, String bit) {
        Rig rig = new Rig(
                "device d { " + option + " setting a holding 1 setting w holding 2 u32 setting c coil 4 }"
                        + " bus b { port \"p\" baud 9600 } modbus x on b { device d address 11 set a 5 set w 65538 set c on }",
                slave.device());

        assertThat(rig.download(false).summary()).isEqualTo("3 verified");
        assertThat(rig.sent()).containsSubsequence(hex("0B " + narrow), hex("0B " + wide), hex("0B " + bit));
    }

    @Test
    void whatIsWrittenElsewhereIsVerifiedAndWhatCannotBeReadIsSent() {
        slave.onWrite = (first, values) -> slave.store(first == 20 ? 10 : first, values);
        Rig rig = new Rig(
                "device d { setting a input 10 write_at holding 20 restart setting key holding 11 write_only }"
                        + " bus b { port \"p\" baud 9600 } modbus x on b { device d address 11 set a 5 set key 9 }",
                slave.device());

        BoardReport result = rig.download(false);

        assertThat(result.summary()).isEqualTo("1 verified, 1 sent");
        assertThat(result.warnings()).singleElement().asString().contains("'a' takes effect at the next power-up");
        assertThat(slave.writes()).containsExactly("20=5", "11=9");
        assertThat(rig.backup().orElseThrow()).contains("// 'key' is left out: it cannot be read.");
    }

    @Test
    void theDevicesDecimalsCountUnlessTheFileHasItsOwn() {
        slave.holding(18, 1);
        rig("set setpoint 104 °C").download(false);
        assertThat(slave.cells).containsEntry(32, 1040);

        // 104.0 is right now, and would be 1040 a moment later.
        slave.log.clear();
        assertThat(rig("set point 0 set setpoint 104 °C").download(false).verdict())
                .isEqualTo(Verdict.DONE);
        assertThat(slave.writes()).containsExactly("900=77", "18=0", "32=104", "901=1", "900=0");

        slave.log.clear();
        BoardReport inexact = rig("set setpoint 104.5 °C").download(false);
        assertThat(inexact.verdict()).isEqualTo(Verdict.DIFFERENT);
        assertThat(Rig.outcome(inexact, "setpoint").note()).contains("104 °C or 105 °C");
        assertThat(slave.writes()).isEmpty();
    }

    @Test
    void thePlanWarnsWhereNewDecimalsChangeWhatIsNotWritten() {
        slave.holding(18, 1).holding(32, 1040);

        assertThat(rig("set point 0").download(false).warnings())
                .anyMatch(warning -> warning.startsWith("'point' gives the decimals of 'setpoint', which"));
        assertThat(rig("set point 0").download(false).warnings()).noneMatch(warning -> warning.contains("decimals"));
        assertThat(rig("set point 1 set setpoint 104 °C").download(false).warnings())
                .noneMatch(warning -> warning.contains("decimals"));
    }

    @Test
    void aBackupOfDecimalsOutOfRangeStillRestoresAndKeepsTheRegisters() {
        slave.holding(16, 77, 0, 7).holding(32, 1125);
        Rig rig = rig("set band 12.5 °C set point 0");
        rig.download(false);
        String backup = rig.backup().orElseThrow();

        assertThat(backup)
                .contains("// 'setpoint' is left out: 'point' holds 7, which the description does not allow;"
                        + " read as hex 0465.");
        assertThat(new Rig(backup, slave.device()).download(false).verdict()).isEqualTo(Verdict.DONE);
        assertThat(slave.cells).containsEntry(16, 77);
    }

    @Test
    void aBackupRestoresAlone() {
        slave.holding(16, 77, 12, 1).holding(32, 305).holding(48, 0x0102).holding(50, 0x0000, 0x3FC0);
        Map<Integer, Integer> before = Map.copyOf(slave.cells);
        Rig rig = rig(ALL + " set point 0");
        rig.download(false);
        assertThat(slave.cells).containsEntry(16, 125);

        String backup = rig.backup().orElseThrow();
        assertThat(backup)
                .contains(Kiln.DEVICE.strip(), "set sensor pt100", "set setpoint 30.5 °C", "set limit 1.5 °C");
        assertThat(new Rig(backup, slave.device()).download(false).verdict()).isEqualTo(Verdict.DONE);
        assertThat(slave.cells).containsAllEntriesOf(before);
    }

    @Test
    void aValueThatNoFileCanSetIsACommentInAValidImport() throws LinkException {
        slave.holding(17, 5);

        String text = rig("").imported();

        assertThat(text)
                .contains("// 'sensor' is left out: it holds unlisted code 5")
                .doesNotContain("set run", "set slave");
        assertThat(Plant.site(text).boards()).hasSize(1);
    }

    @Test
    void aPollShowsFaultsWordsAndTheUsersScale() throws LinkException {
        slave.holding(0, 0x8003);
        assertThat(rig("").poll(Optional.empty()))
                .containsOnly(entry("model", "K1"), entry("heat", "no_sensor"), entry("run", "off"));

        slave.holding(0, 0xFF9C).holding(18, 1);
        assertThat(rig("signal heat f factor 1.8 offset 32 unit \"°F\" signal sensor s")
                        .poll(Optional.empty()))
                .containsOnly(entry("f", "14.00"), entry("s", "tc_k"));
    }

    @Test
    void anOutputIsSwitchedHeldAndNotFought() throws LinkException {
        BoardSession session = rig("set run on signal run fire").session();

        session.switchOutput("fire", true);
        session.poll(Rig.hold(Map.of(), Map.of()));
        session.poll(Rig.hold(Map.of("fire", false), Map.of()));
        assertThat(slave.writes()).filteredOn(write -> write.startsWith("c")).containsExactly("c0=1", "c0=0");

        slave.log.clear();
        slave.onWrite = (first, values) -> {};
        session.poll(Rig.hold(Map.of(), Map.of()));
        session.poll(Rig.hold(Map.of(), Map.of()));
        assertThat(slave.writes()).containsOnlyOnce("c0=1", "901=1");
        assertThatThrownBy(() -> session.switchOutput("fire", true)).hasMessageContaining("fire did not switch on");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            band holding 16  | band holding 15  | band
            f32 low_first    | f32              | limit
            bits 8           | bits 9           | latch
            holding 901 1    | holding 902 1    | steps.after
            max_read 8       | max_read 4       | ''
            """)
    void aDescriptionThatWritesSomethingElseChangesTheBoard(String old, String edited, String key) {
        SiteChanges changes = SiteChanges.between(
                Plant.site(Kiln.file(ALL)), Plant.site(Kiln.file(ALL).replace(old, edited)), Plant.DRIVERS);

        assertThat(changes.boards().stream()
                        .flatMap(board -> board.settings().stream())
                        .map(SettingChange::key)
                        .collect(Collectors.joining()))
                .isEqualTo(key);
    }
}
