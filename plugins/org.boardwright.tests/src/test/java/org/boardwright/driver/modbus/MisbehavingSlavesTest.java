package org.boardwright.driver.modbus;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.boardwright.core.download.BoardReport;
import org.boardwright.core.download.Download;
import org.boardwright.core.download.Outcome;
import org.boardwright.core.line.PortLines;
import org.boardwright.core.line.Progress;
import org.boardwright.core.store.MemoryStore;
import org.boardwright.core.store.Status;
import org.boardwright.core.store.Store;
import org.boardwright.core.store.Verdict;
import org.boardwright.driver.Rig;
import org.boardwright.link.Device;
import org.boardwright.link.LinkException;
import org.boardwright.link.MemoryWire;
import org.boardwright.link.Trace;
import org.boardwright.modbus.slave.Refusal;
import org.boardwright.model.Site;
import org.boardwright.testkit.Plant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Slaves that do what real ones do. */
class MisbehavingSlavesTest {
    private static final String FILE = Kiln.file("set band 12.5 °C set sensor pt100 set setpoint 900 °C");

    private final PlainSlave slave = Kiln.slave();

    private BoardReport download() {
        return new Rig(FILE, slave.device()).download(false);
    }

    /** Stores each write, and then does this. */
    private void afterWrite(int address, Runnable effect) {
        slave.onWrite = (first, values) -> {
            slave.store(first, values);
            if (first == address) {
                effect.run();
            }
        };
    }

    private void refuseWrite(int address, int code) {
        slave.onWrite = (first, values) -> {
            if (first == address) {
                throw new Refusal(code);
            }
            slave.store(first, values);
        };
    }

    @ParameterizedTest
    @CsvSource({"100, 10 °C", "0, 0 °C"})
    void aClampedOrIgnoredValueIsDifferentAndNotFought(int kept, String shown) {
        afterWrite(16, () -> slave.holding(16, kept));

        assertThat(Rig.differences(download())).containsOnly(entry("band", shown));
        assertThat(slave.writes()).containsExactly("900=77", "16=125", "17=12", "32=900", "901=1", "900=0");
    }

    @Test
    void anOutputThatCannotBeReadIsNotSentAgainWhenItsAnswerIsLost() {
        slave.acknowledged = first -> first != 70;
        String file = Kiln.file("set dose 5").replace("output run coil 0", "output dose holding 70 write_only");

        BoardReport result = new Rig(file, slave.device()).download(true);

        assertThat(slave.writes()).containsExactly("900=77", "70=5", "901=1", "900=0");
        assertThat(result.verdict()).isEqualTo(Verdict.FAILED);
        assertThat(Rig.outcome(result, "dose").status()).isEqualTo(Status.UNKNOWN);
    }

    @Test
    void whatIsForgottenAtTheResetIsDifferentAndNotFought() {
        afterWrite(901, () -> slave.holding(16, 0));

        assertThat(Rig.differences(download())).containsOnly(entry("band", "0 °C"));
        assertThat(slave.writes()).containsOnlyOnce("16=125", "901=1");
    }

    @Test
    void whatIsNotSavedIsLostUnlessTheDescriptionSaves() {
        Map<Integer, Integer> saved = new HashMap<>(slave.cells);
        slave.onWrite = (first, values) -> {
            slave.store(first, values);
            if (first == 901) {
                saved.putAll(slave.cells);
            } else if (first == 900 && values.get(0) == 0) {
                slave.cells.clear();
                slave.cells.putAll(saved);
            }
        };

        assertThat(Rig.differences(new Rig(FILE.replace("write holding 901 1", ""), slave.device()).download(false)))
                .containsOnlyKeys("band", "sensor", "setpoint");
        assertThat(slave.writes()).doesNotHaveDuplicates();
        assertThat(download().verdict()).isEqualTo(Verdict.DONE);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 125})
    void aSettingThatAnotherResetsIsWrittenAgainAndSaved(int bandBefore) {
        slave.holding(16, bandBefore);
        afterWrite(17, () -> slave.holding(16, 0));

        BoardReport result = download();

        assertThat(result.verdict()).isEqualTo(Verdict.DONE);
        assertThat(result.warnings()).singleElement().asString().contains("Another write changed band");
        assertThat(slave.writes()).endsWith("901=1", "900=0", "900=77", "16=125", "901=1", "900=0");
    }

    @Test
    void twoSettingsThatUndoEachOtherGetOneMoreTry() {
        slave.onWrite = (first, values) -> {
            slave.store(first, values);
            slave.cells.remove(first == 16 ? 17 : first == 17 ? 16 : -1);
        };

        assertThat(Rig.differences(download())).containsOnlyKeys("sensor");
        assertThat(slave.writes())
                .filteredOn(write -> write.startsWith("1"))
                .containsExactly("16=125", "17=12", "16=125");
    }

    @Test
    void aResetSettingThatTheFileLeavesAloneIsReportedAndInTheBackup() {
        slave.holding(48, 2);
        afterWrite(17, () -> slave.holding(48, 0));
        Rig rig = new Rig(FILE, slave.device());

        assertThat(Rig.differences(rig.download(false))).containsOnly(entry("mode", "off"));
        assertThat(rig.backup().orElseThrow()).contains("set mode low");
        assertThat(slave.writes()).noneMatch(write -> write.startsWith("48"));
    }

    @Test
    void aSetPointIsNotWrittenForDecimalsThatTheDeviceIgnored() {
        afterWrite(18, () -> slave.holding(18, 0));

        BoardReport result = new Rig(Kiln.file("set point 1 set setpoint 104 °C"), slave.device()).download(false);

        assertThat(Rig.differences(result)).containsOnlyKeys("point", "setpoint");
        assertThat(slave.writes()).containsExactly("900=77", "18=1", "901=1", "900=0");
    }

    @Test
    void writesThatShowLateAreWaitedForAndLoseNoBits() {
        List<Runnable> pending = new ArrayList<>();
        slave.onWrite = (first, values) -> pending.add(() -> slave.store(first, values));
        Device line = slave.device();
        Device slow = new Device() {
            @Override
            public byte[] receive(int value) {
                return line.receive(value);
            }

            @Override
            public byte[] elapse(Duration quiet) {
                if (quiet.toMillis() >= 50) {
                    pending.forEach(Runnable::run);
                    pending.clear();
                }
                return line.elapse(quiet);
            }
        };

        assertThat(new Rig(Kiln.file("set mode low set latch on"), slow)
                        .download(false)
                        .verdict())
                .isEqualTo(Verdict.DONE);
        assertThat(slave.writes()).containsExactly("900=77", "48=2", "48=258", "901=1", "900=0");
    }

    @Test
    void longReadsAreSplitAndMaxReadIsSuggested() {
        slave.onRead = (first, values) -> {
            if (values.size() > 2) {
                throw Refusal.incorrectData();
            }
        };

        BoardReport result = download();

        assertThat(result.verdict()).isEqualTo(Verdict.DONE);
        assertThat(result.warnings()).singleElement().asString().contains("'max_read 2'");
    }

    @Test
    void aRefusedPointIsNamedAndNeverWrittenAndTheRestIsRead() throws LinkException {
        slave.onRead = (first, values) -> {
            if (first <= 17 && 17 < first + values.size()) {
                throw Refusal.unknownAddress();
            }
        };

        BoardReport result = download();

        assertThat(result.verdict()).isEqualTo(Verdict.FAILED);
        assertThat(result.summary()).isEqualTo("4 verified, 1 unknown");
        assertThat(Rig.outcome(result, "sensor").note()).contains("'sensor' at holding register 17 with exception 2");
        assertThat(slave.writes()).doesNotContain("17=12");
        assertThat(new Rig(Kiln.file("signal band b1 signal sensor s"), slave.device()).poll(Optional.empty()))
                .containsOnly(entry("b1", "12.5"), entry("s", "refused by the device"));
    }

    @Test
    void aBusySlaveIsWaitedFor() {
        AtomicInteger requests = new AtomicInteger();
        PlainSlave.Habit busy = (first, values) -> {
            if (requests.incrementAndGet() % 3 != 0) {
                throw new Refusal(6);
            }
        };
        List<Integer> taken = new ArrayList<>();
        slave.onRead = busy;
        slave.onWrite = (first, values) -> {
            busy.on(first, values);
            taken.add(first);
            slave.store(first, values);
        };

        assertThat(download().verdict()).isEqualTo(Verdict.DONE);
        assertThat(taken).containsExactly(900, 16, 17, 32, 901, 900);
    }

    @Test
    void aRefusalStopsTheWritesButNotTheAfterStepsOrTheReadBack() {
        refuseWrite(17, 3);

        BoardReport result = download();

        assertThat(result.failure().orElseThrow()).contains("refused to set 'sensor' to pt100 with exception 3");
        assertThat(slave.writes()).containsExactly("900=77", "16=125", "17=12", "901=1", "900=0");
        assertThat(Rig.outcome(result, "band").status()).isEqualTo(Status.VERIFIED);
        assertThat(Rig.outcome(result, "sensor").write()).isEqualTo(Outcome.Write.UNWRITTEN);
    }

    @Test
    void aRefusedSaveFailsTheBoardAndStillLocksIt() {
        refuseWrite(901, 4);

        assertThat(download().failure().orElseThrow()).contains("refused the 'after' step", "unsaved");
        assertThat(slave.writes()).endsWith("901=1", "900=0");
    }

    @Test
    void aStepWithoutAnAnswerIsNeverRepeated() {
        slave.acknowledged = first -> first != 901;
        assertThat(download().failure().orElseThrow()).contains("got no answer, and was not repeated");
        assertThat(slave.writes()).containsOnlyOnce("901=1");

        slave.holding(16, 0).log.clear();
        assertThat(new Rig(FILE.replace("901 1", "901 1 no_reply"), slave.device())
                        .download(false)
                        .verdict())
                .isEqualTo(Verdict.DONE);
        assertThat(slave.writes()).containsOnlyOnce("901=1");

        slave.holding(16, 0).log.clear();
        slave.acknowledged = first -> first != 900;
        assertThat(download().failure().orElseThrow()).contains("'before' step", "no setting was written");
        assertThat(slave.writes()).containsExactly("900=77", "901=1", "900=0");
    }

    @Test
    void aSlaveThatDiesIsToldOfAndSoIsTheNextDownload() {
        MemoryStore store = new MemoryStore();
        afterWrite(32, () -> slave.address = 99);
        assertThat(download(store, Progress.NONE).failure().orElseThrow()).contains("no answer", "unsaved");

        slave.address = 11;
        assertThat(download(store, Progress.NONE).warnings())
                .singleElement()
                .asString()
                .contains("may not be saved");
    }

    @ParameterizedTest
    @CsvSource({"0, ''", "2, 900=77 16=125 901=1 900=0"})
    void aCancelRunsTheAfterStepsIfAnythingWasSent(int writes, String expected) {
        Progress cancelling = new Progress() {
            private boolean backedUp;

            @Override
            public void report(String subject, String doing, int done, int total) {
                backedUp |= doing.equals("backing up");
            }

            @Override
            public boolean isCancelled() {
                return backedUp && slave.writes().size() >= writes;
            }
        };

        assertThat(download(new MemoryStore(), cancelling).verdict()).isEqualTo(Verdict.CANCELLED);
        assertThat(String.join(" ", slave.writes())).isEqualTo(expected);
    }

    /** Nothing can be read here, so only the write's own answer could show that a device is there. */
    @Test
    void anEchoIsNoAcknowledgement() {
        String file =
                "device d { setting key holding 1 write_only } bus b { port \"p\" baud 9600 } modbus x on b { device d address 11 set key 5 }";

        BoardReport result = new Rig(file, Device.LOOPBACK).download(false);

        assertThat(result.failure().orElseThrow()).contains("echo on");
        assertThat(result.count(Status.SENT)).isZero();
    }

    /** Its reply says that the file's value is there already, and comes just before the slave's own. */
    @Test
    void anotherMastersReplyVerifiesNothing() {
        Device other = Kiln.slave().holding(16, 125).device();
        Device line = slave.device();
        AtomicInteger replies = new AtomicInteger();
        Device shared = value -> {
            byte[] foreign = other.receive(value);
            byte[] own = line.receive(value);
            return own.length > 0
                            && slave.log.get(slave.log.size() - 1).equals("r 16+1")
                            && replies.incrementAndGet() == 1
                    ? ByteBuffer.allocate(foreign.length + own.length)
                            .put(foreign)
                            .put(own)
                            .array()
                    : own;
        };

        BoardReport plan = new Rig(Kiln.file("set band 12.5 °C"), shared).plan(false);

        assertThat(Rig.differences(plan)).containsOnly(entry("band", "0 °C"));
        assertThat(plan.warnings()).singleElement().asString().contains("another master");
    }

    private BoardReport download(Store store, Progress progress) {
        Site site = Plant.site(FILE);
        Device line = slave.device();
        try (Download download = new Download(
                new Download.Request(site, site.boards(), false),
                Plant.DRIVERS,
                new PortLines(settings -> new MemoryWire(line), Trace.NONE),
                store)) {
            return download.planAndWrite(plan -> {}, progress).boards().get(0);
        }
    }
}
