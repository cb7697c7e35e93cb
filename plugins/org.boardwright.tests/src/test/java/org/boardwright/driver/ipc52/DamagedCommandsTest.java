package org.boardwright.driver.ipc52;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.boardwright.driver.ipc52.Kiln.FULL;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.boardwright.core.download.Download;
import org.boardwright.core.driver.Attachment;
import org.boardwright.core.driver.BoardSession;
import org.boardwright.core.driver.Reading;
import org.boardwright.core.driver.Sample;
import org.boardwright.core.line.Lines;
import org.boardwright.core.line.PortLines;
import org.boardwright.core.line.Progress;
import org.boardwright.core.scan.Import;
import org.boardwright.core.store.Verdict;
import org.boardwright.core.tools.ToolCall;
import org.boardwright.link.Device;
import org.boardwright.link.LineSettings;
import org.boardwright.link.Link;
import org.boardwright.link.MemoryWire;
import org.boardwright.link.Trace;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Site;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a damaged command leaves behind, outside a download that goes on to repair it. */
class DamagedCommandsTest {
    private static final String UNKNOWN = "The cold-junction adjustment is unknown";

    /** The card takes the nth of these codes for another. */
    private static Device misreading(Device card, int code, int nth, int taken) {
        AtomicInteger count = new AtomicInteger();
        return value -> card.receive(value == code && count.incrementAndGet() == nth ? taken : value);
    }

    private static Device cutAt(Device card, int code) {
        AtomicInteger count = new AtomicInteger();
        return value -> count.addAndGet(value == code ? 1 : 0) > 0 ? new byte[0] : card.receive(value);
    }

    private static Device taking72For73() {
        return misreading(Kiln.commissioned(FULL).inSetUpMode().card, 73, 1, 72);
    }

    private static Lines lines(Device card) {
        return new PortLines(settings -> new MemoryWire(card), Trace.NONE);
    }

    private static Link link(Device card) {
        return new Link(new MemoryWire(card), LineSettings.plain("test", 9600), Trace.NONE);
    }

    private static BoardSession session(Device card, String file) {
        BoardConfig board = Kiln.board(file);
        return new Ipc52Driver().attach(link(card), Attachment.alone(board)).open(board, Map.of());
    }

    @Test
    void aSetPointSeenToDifferBeforeACutIsSentByTheNextDownloadInRunMode() {
        Kiln kiln = Kiln.fresh();
        kiln.download(FULL);
        kiln.card.memory().setpoints[1] = 30_000;
        kiln.card.memory().adjustments[8] = 0;
        try (Download download = new Download(
                Kiln.request(Kiln.board(FULL), false), Kiln.DRIVERS, lines(cutAt(kiln.card, 79)), kiln.store)) {
            assertThat(download.planAndWrite(plan -> {}, Progress.NONE).verdict())
                    .isEqualTo(Verdict.FAILED);
        }
        kiln.inRunMode(true).download(FULL);
        assertThat(kiln.card.memory().setpoints[1]).isEqualTo(15_620);
    }

    @ParameterizedTest
    @CsvSource({"celsius, 31, 2, 27", "fahrenheit, 24, 1, 26"})
    void lookingPutsBackAUnitThatAWrongBitChanged(String unit, int code, int nth, int taken) throws Exception {
        String file = "channel 0 a pt100 unit " + unit;
        Kiln kiln = Kiln.commissioned(file);
        Map<String, Object> before = Kiln.truth(kiln.card);
        BoardSession session = session(misreading(kiln.card, code, nth, taken), file);
        Reading first = session.read();
        assertThat(session.read().seen()).isEqualTo(first.seen());
        assertThat(Kiln.truth(kiln.card)).isEqualTo(before);
    }

    @Test
    void anImportSaysThatTheColdJunctionIsUnknown() throws Exception {
        String text = Import.text(Kiln.board(FULL), Kiln.DRIVERS, lines(taking72For73()), Progress.NONE);
        assertThat(text).contains("// " + UNKNOWN);
        assertThat(Kiln.site(text).boards()).hasSize(1);
    }

    @Test
    void aScanSaysSo() throws Exception {
        Device card = misreading(Kiln.fresh().card, 74, 1, 72);
        assertThat(new CardFinder().guard(link(card)).orElseThrow().detail()).contains(UNKNOWN);
    }

    @Test
    void aMonitorSaysSoOnceAndGoesOn() throws Exception {
        BoardSession session = session(taking72For73(), FULL);
        assertThatThrownBy(() -> session.poll(Optional.empty())).hasMessageContaining(UNKNOWN);
        assertThat(session.poll(Optional.empty()).get("inlet")).isInstanceOf(Sample.Measured.class);
    }

    @Test
    void aFailureThatFollowsDoesNotHideIt() {
        assertThatThrownBy(session(cutAt(taking72For73(), 81), FULL)::read)
                .hasMessageContainingAll("stopped answering", "off and on", UNKNOWN);
    }

    @Test
    void aToolSaysSoUnlessItHasJustMadeTheAdjustment() throws Exception {
        assertThat(run("calibrate", Map.of("channel", "draught", "step", "offset")))
                .contains(UNKNOWN);
        assertThat(run("cold-junction", Map.of("temperature", "20 °C"))).doesNotContain(UNKNOWN);
    }

    private static String run(String tool, Map<String, String> arguments) throws Exception {
        BoardConfig board = Kiln.board(FULL);
        Device card = misreading(Kiln.commissioned(FULL).inSetUpMode().card, 74, 1, 72);
        return ToolCall.of(Kiln.DRIVERS, board, tool, arguments)
                .run(new Site(List.of(board)), lines(card), new LiveAndToolsTest.Person(1))
                .message();
    }
}
