package org.boardwright.driver.temp12;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.boardwright.core.download.Outcome;
import org.boardwright.core.download.SignOffs;
import org.boardwright.core.driver.BoardSession;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.driver.Value;
import org.boardwright.core.store.MemoryStore;
import org.boardwright.core.store.Store;
import org.boardwright.core.store.StoreException;
import org.boardwright.driver.Rig;
import org.boardwright.dsl.Texts;
import org.boardwright.link.Device;
import org.boardwright.link.LinkException;
import org.boardwright.model.BoardConfig;
import org.boardwright.testkit.Plant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Temp12HazardsTest {
    private static final String FILE =
            "pin B0 fan alarm when oven high pin C0 oven ds18b20 high 90 pin C4 a adc low 1 high 2";

    private static List<Setting> steps(String statements) {
        return Plant.DRIVERS.settings(Rig.board(Texts.board("temp12", statements)));
    }

    /** The steps that are open after the edit, if all were signed off before it, stored in this way. */
    private static List<String> reopened(String from, String to, Function<Setting, Value> stored) {
        Map<String, Value> signed = steps(FILE).stream().collect(Collectors.toMap(Setting::key, stored));
        return steps(FILE.replace(from, to)).stream()
                .filter(step ->
                        !signed.containsKey(step.key()) || !step.isSignedOffBy(signed.get(step.key()), () -> signed))
                .map(Setting::key)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            high 90                   | high 60              | pin.C0.limits storage
            ds18b20                   | ds18b20 factor 2     | pin.C0.scaling pin.C0.limits storage
            adc                       | adc factor 2         | pin.C4.scaling storage
            pin C4 a adc low 1 high 2 | ''                   | storage
            pin B0                    | lcd on pin B0        | lcd storage
            pin B0                    | soft_reset on pin B0 | soft_reset
            oven                      | kiln                 | ''
            """)
    void aChangeReopensItsStepAndThoseThatBuildOnIt(String from, String to, String keys) {
        assertThat(String.join(" ", reopened(from, to, Setting::signedValue))).isEqualTo(keys);
        assertThat(String.join(" ", reopened(from, to, Setting::value)))
                .as("record format 1")
                .isEqualTo(keys);
    }

    @Test
    void aSensorAtItsResetValueIsBelievedOnlyIfItCameFromNearby() throws LinkException {
        String file = Texts.board("temp12", "pin C0 oven ds18b20 pin C1 flue ds18b20 diff 1 gap");
        Device module = Rig.simulator(file, Simulator.Start.COMMISSIONED);
        AtomicReference<String> cell = new AtomicReference<>("  85.0");
        Device reading = value -> {
            byte[] reply = module.receive(value);
            if (reply.length > 0) {
                // C0 is the seventh channel, and its value is the second of its two cells.
                System.arraycopy(cell.get().getBytes(StandardCharsets.US_ASCII), 0, reply, 6 * 14 + 7, 6);
            }
            return reply;
        };
        Rig rig = new Rig(file, reading);
        assertThat(rig.plan(false).warnings()).singleElement().asString().contains("oven", "85 °C", "reset");
        assertThat(rig.poll(Optional.empty())).containsEntry("gap", "85 °C: sensor reset?");

        BoardSession session = rig.session();
        List<String> shown = new ArrayList<>();
        for (String value : List.of("20.0", "85.0", "85.0", "84.9", "85.0", "85.0")) {
            cell.set("  " + value);
            shown.add(session.poll(Optional.empty()).get("oven").text());
        }
        assertThat(shown)
                .containsExactly("20.0", "85 °C: sensor reset?", "85 °C: sensor reset?", "84.9", "85.0", "85.0");
    }

    @Test
    void theTransferStaysOpenWhenOnlyTheChangedLimitIsSignedOff() throws StoreException {
        Store store = new MemoryStore();
        BoardConfig before = Rig.board(Texts.board("temp12", FILE));
        BoardConfig after = Rig.board(Texts.board("temp12", FILE.replace("high 90", "high 60")));
        SignOffs.signOff(before, steps(FILE), store);

        SignOffs.signOff(
                after,
                Plant.DRIVERS.settings(after).stream()
                        .filter(step -> step.key().equals("pin.C0.limits"))
                        .toList(),
                store);

        assertThat(SignOffs.steps(after, Plant.DRIVERS, store))
                .filteredOn(Outcome::isOpenStep)
                .extracting(step -> step.setting().key())
                .containsExactly("storage");
    }
}
