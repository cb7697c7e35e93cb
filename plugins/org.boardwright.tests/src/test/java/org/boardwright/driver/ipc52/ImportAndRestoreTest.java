package org.boardwright.driver.ipc52;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.boardwright.core.download.BoardReport;
import org.boardwright.core.download.Download;
import org.boardwright.core.line.Progress;
import org.boardwright.core.scan.Import;
import org.boardwright.core.store.Status;
import org.boardwright.core.store.Verdict;
import org.boardwright.driver.ipc52.simulator.CardMemory;
import org.boardwright.driver.ipc52.simulator.Ipc52Simulator;
import org.boardwright.driver.ipc52.simulator.Ipc52Simulator.Switches;
import org.boardwright.link.LinkException;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BusConfig;
import org.boardwright.model.elements.ParityKind;
import org.boardwright.model.ipc52.Ipc52Type;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Seeded properties over random states of a card. */
class ImportAndRestoreTest {
    private static final int[][] TYPES = {{0, 0, 1, 9, 10}, {0, 0, 2, 3, 4, 5, 6, 11, 12, 13}, {0, 7, 8}};

    private static Kiln randomCard(Random random) {
        Kiln kiln = new Kiln(new Ipc52Simulator(new Switches(random.nextBoolean(), true, true, false)));
        CardMemory memory = kiln.card.memory();
        IntSupplier value = () -> switch (random.nextInt(5)) {
            case 0 -> 0;
            case 1 -> random.nextInt(-65_535, 65_536);
            case 2 -> random.nextInt(-100, 100);
            default -> random.nextInt(9000);
        };
        memory.name = random.nextInt(128, 256);
        Arrays.setAll(memory.types, channel -> TYPES[channel / 8][random.nextInt(TYPES[channel / 8].length)]);
        Arrays.setAll(memory.activation, index -> random.nextInt(256) | random.nextInt(256));
        Arrays.setAll(memory.follows, index -> random.nextInt(24));
        Stream.of(memory.adjustments, memory.setpoints, memory.hystereses, memory.limits)
                .forEach(values -> Arrays.setAll(values, index -> value.getAsInt()));
        memory.ramp = random.nextInt(1, 256);
        memory.outputFunction = random.nextInt(2);
        memory.pbFunction = Math.min(4, random.nextInt(7));
        memory.loggerRate = random.nextInt(256);
        return kiln;
    }

    private static String imported(Kiln kiln) throws LinkException {
        BusConfig bus = BusConfig.plain("line", "COM1", Ipc52Type.TYPE, 19_200, ParityKind.NONE);
        return Import.text(
                BoardConfig.plain("card", Ipc52Type.TYPE, bus, OptionalInt.of(kiln.card.memory().name)),
                Kiln.DRIVERS,
                kiln.lines(),
                Progress.NONE);
    }

    @Test
    void planningAnImportShowsNoDifferenceInEitherMode() throws Exception {
        Random random = new Random(52);
        for (int count = 0; count < 150; count++) {
            Kiln kiln = count % 3 == 0 ? randomCard(random).inRunMode(random.nextBoolean()) : randomCard(random);
            Map<String, Object> before = Kiln.truth(kiln.card);
            String text = imported(kiln);
            BoardReport plan = kiln.plan(Kiln.site(text).boards().get(0));
            assertThat(plan.changes()).as(text).isEmpty();
            assertThat(plan.verdict()).as(text).isEqualTo(Verdict.DONE);
            assertThat(Kiln.truth(kiln.card)).isEqualTo(before);
        }
    }

    @Test
    void downloadingABackupPutsEveryReadableSettingBack(@TempDir Path project) throws Exception {
        Random random = new Random(81);
        for (int count = 0; count < 25; count++) {
            Kiln kiln = randomCard(random);
            kiln.keepRecordsIn(project);
            Map<String, Object> before = Kiln.truth(kiln.card);
            String backup = Files.readString(kiln.download(Kiln.FULL).backup().orElseThrow());
            assertThat(Kiln.truth(kiln.card)).isNotEqualTo(before);
            kiln.download(Kiln.request(Kiln.site(backup).boards().get(0), false), Progress.NONE);
            Map<String, Object> after = Kiln.truth(kiln.card);
            if (kiln.card.memory().pbFunction < 3) {
                // Only a thermostat takes, or uses, its lines' channels.
                Stream.of(before, after)
                        .forEach(held -> held.keySet().removeIf(key -> key.matches("thermostat.*channel")));
            }
            assertThat(after).as(backup).isEqualTo(before);
        }
    }

    @Test
    void aTemperatureThatNoTenthOfACelsiusGivesIsInFahrenheitAndGarbageIsAComment() throws Exception {
        Kiln kiln = Kiln.commissioned(Kiln.FULL).inSetUpMode();
        kiln.card.memory().setpoints[1] = 15_621;
        kiln.card.memory().follows[2] = 99;
        kiln.card.memory().limits[3] = 0xFF_FFFF;
        kiln.card.memory().ramp = 0;
        String text = imported(kiln);
        assertThat(text)
                .contains(
                        "setpoint 1562.1 °F hysteresis 5 °C",
                        "// thermostat 2 cannot be written down",
                        "// ramp is invalid",
                        "// thermostat 3 limit is invalid");
        assertThat(kiln.plan(Kiln.site(text).boards().get(0)).verdict()).isEqualTo(Verdict.DONE);
    }

    @Test
    void restoringARunModeBackupInSetUpModeKeepsTheThermostatAndTheAdjustments(@TempDir Path project) throws Exception {
        Kiln kiln = Kiln.commissioned(Kiln.FULL);
        kiln.keepRecordsIn(project);
        Map<String, Object> before = Kiln.truth(kiln.card);
        String backup = Files.readString(
                kiln.download(Kiln.FULL.replace("60 s", "20 s")).backup().orElseThrow());
        assertThat(backup).contains("copied from the project").doesNotContain("setpoint");
        Download.Request restore = Kiln.request(Kiln.site(backup).boards().get(0), false);
        kiln.download(restore, Progress.NONE);
        kiln.inSetUpMode().download(restore, Progress.NONE);
        assertThat(Kiln.truth(kiln.card)).isEqualTo(before);
    }

    @Test
    void aCardWithAnErasedMemoryCanBeCommissioned() {
        Kiln kiln = Kiln.fresh();
        CardMemory memory = kiln.card.memory();
        Stream.of(memory.types, memory.follows, memory.activation).forEach(values -> Arrays.fill(values, 0xFF));
        Stream.of(memory.adjustments, memory.setpoints, memory.hystereses, memory.limits)
                .forEach(values -> Arrays.fill(values, 0xFF_FFFF));
        memory.pbFunction = 0xFF;
        BoardReport report = kiln.download(Kiln.FULL);
        assertThat(report.count(Status.VERIFIED)).isEqualTo(57);
        assertThat(memory.adjustments[23]).isZero();
    }
}
