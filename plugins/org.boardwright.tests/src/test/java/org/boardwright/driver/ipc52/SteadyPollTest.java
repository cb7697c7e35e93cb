package org.boardwright.driver.ipc52;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.boardwright.core.driver.BoardException;
import org.boardwright.core.driver.BoardSession;
import org.boardwright.core.driver.Sample;
import org.boardwright.driver.Rig;
import org.boardwright.driver.ipc52.simulator.Ipc52Simulator;
import org.boardwright.link.LinkException;
import org.boardwright.link.MemoryWire;
import org.boardwright.testkit.Tap;
import org.junit.jupiter.api.Test;

/** Minimum and maximum are read in turn. */
class SteadyPollTest {
    private static final String FILE = "channel 0 a pt100 channel 8 b tc_k";
    private static final String VALUES = "82 1F 82 22 82 20";
    private static final List<String> EXTREMES = List.of("82 28 00 00", "82 29 00 00", "82 28 00 08", "82 29 00 08");

    private final Ipc52Simulator card = Kiln.commissioned(FILE).card;
    private boolean powered = true;
    private final Tap tap = new Tap(value -> powered ? card.receive(value) : new byte[0]);
    private final BoardSession session = Rig.session(Kiln.board(FILE), new MemoryWire(tap));

    private String sentInAPoll() throws LinkException {
        int before = tap.heard().length;
        session.poll(Optional.empty());
        return Kiln.HEX.formatHex(tap.heard(), before, tap.heard().length);
    }

    @Test
    void theFirstPollReadsAllAndEachLaterOneReadsTheNext() throws LinkException {
        assertThat(sentInAPoll()).isEqualTo("4A " + VALUES + " " + String.join(" ", EXTREMES));
        for (int poll = 0; poll < 9; poll++) {
            assertThat(sentInAPoll()).isEqualTo(VALUES + " " + EXTREMES.get(poll % 4));
        }
    }

    @Test
    void betweenTwoReadingsTheyFollowTheValue() throws LinkException {
        SortedSet<BigDecimal> seen = new TreeSet<>();
        for (int poll = 0; poll < 60; poll++) {
            Map<String, Sample> samples = session.poll(Optional.empty());
            seen.add(((Sample.Measured) samples.get("b")).value());
            assertThat(samples.get("b.min")).isEqualTo(new Sample.Measured(seen.first()));
            assertThat(samples.get("b.max")).isEqualTo(new Sample.Measured(seen.last()));
        }
        assertThat(seen).hasSizeGreaterThan(10);
    }

    @Test
    void allAreReadAgainInAnotherUnitAndAfterASilence() throws LinkException {
        sentInAPoll();
        card.memory().fahrenheit = true;
        assertThat(sentInAPoll()).contains(EXTREMES);

        powered = false;
        assertThatThrownBy(this::sentInAPoll).isInstanceOf(BoardException.class);
        powered = true;
        assertThat(sentInAPoll()).contains(EXTREMES);
    }
}
