package org.boardwright.driver.ipc52;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.boardwright.driver.ipc52.Kiln.FULL;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.boardwright.core.driver.Attachment;
import org.boardwright.core.driver.BoardException;
import org.boardwright.core.driver.Sample;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.driver.Tool;
import org.boardwright.core.line.PortLines;
import org.boardwright.core.tools.ToolCall;
import org.boardwright.driver.ipc52.simulator.Ipc52Simulator;
import org.boardwright.link.Device;
import org.boardwright.link.LineSettings;
import org.boardwright.link.Link;
import org.boardwright.link.LinkException;
import org.boardwright.link.MemoryWire;
import org.boardwright.link.Trace;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Site;
import org.boardwright.testkit.Fault;
import org.boardwright.testkit.Faults;
import org.boardwright.testkit.FaultyWire;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LiveAndToolsTest {
    /** Agrees to so many steps, then cancels. */
    static final class Person implements Tool.Operator {
        final List<String> told = new ArrayList<>();
        final int patience;

        Person(int patience) {
            this.patience = patience;
        }

        @Override
        public boolean confirm(String instruction) {
            told.add(instruction);
            return told.size() <= patience;
        }

        @Override
        public void report(String doing, int done, int total) {}

        @Override
        public boolean isCancelled() {
            return false;
        }
    }

    private static Tool.Result run(Kiln kiln, String tool, Map<String, String> arguments, Person person)
            throws Exception {
        BoardConfig board = Kiln.board(FULL);
        return ToolCall.of(Kiln.DRIVERS, board, tool, arguments).run(new Site(List.of(board)), kiln.lines(), person);
    }

    private static Map<String, Sample> poll(Device card, String file) throws LinkException {
        BoardConfig board = Kiln.board(file);
        Link link = new Link(new MemoryWire(card), LineSettings.plain("test", 9600), Trace.NONE);
        return new Ipc52Driver()
                .attach(link, Attachment.alone(board))
                .open(board, Map.of())
                .poll(Optional.empty());
    }

    /** The card's configuration is the simulator's; every value that it measures is this high, low and sign. */
    private static Device measuring(String file, String nibbles) {
        Ipc52Simulator card = Kiln.commissioned(file).card;
        return value -> {
            byte[] answer = card.receive(value);
            byte[] reading = Kiln.HEX.parseHex(nibbles);
            for (int index = 1; index < answer.length && answer.length != 59; index++) {
                answer[index] = reading[(index - 1) % 6];
            }
            return answer;
        };
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            channel 0 x pt100                               | 00 00 0F 0A 00 01 | -25.0
            unit fahrenheit channel 8 x tc_k                | 03 0D 00 04 00 00 | 1562.0
            channel 0 x pt100                               | 03 0D 00 04 00 00 | over range
            channel 0 x pt100                               | 00 0F 0D 02 00 00 | 405.0
            channel 0 x pt100                               | 00 02 0E 0E 00 01 | -75.0
            channel 0 x pt100                               | 01 00 06 08 00 00 | over range
            channel 16 x voltage                            | 0F 00 07 0E 00 00 | 2.49999
            channel 16 x voltage                            | 0F 0F 0F 0F 00 01 | over range
            channel 16 x current_4_20                       | 02 00 0C 00 00 00 | 20.471
            channel 16 x current_4_20                       | 02 01 09 09 00 00 | over range
            channel 0 x pt100                               | 00 00 00 01 00 07 | probe fault
            channel 16 x voltage                            | 0C 00 06 05 00 01 | -2.00000
            channel 8 x mv25                                | 0F 00 0B 0A 00 00 | 25.0000
            channel 16 x current                            | 01 0F 0F 0F 00 00 | 20.000
            channel 16 x current_4_20 scale 0 to 250 "Pa"   | 01 03 03 03 00 00 | 125.02
            channel 16 x current_4_20 scale 0 to 250 "Pa"   | 00 00 00 00 00 00 | probe fault
            """)
    void readingsBecomeEngineeringValues(String file, String nibbles, String shown) throws Exception {
        Map<String, Sample> samples = poll(measuring(file, nibbles), file);
        assertThat(Stream.of("x", "x.min", "x.max")
                        .map(signal -> samples.get(signal).text()))
                .containsOnly(shown);
    }

    @Test
    void aValueThatWouldMisleadIsNoNumber() throws Exception {
        assertThat(poll(Kiln.commissioned(FULL).card, FULL.replace("tc_k", "tc_s"))
                        .get("preheat")
                        .text())
                .isEqualTo("another type on the card");
        Map<String, Sample> inSetUp = poll(Kiln.commissioned(FULL).inSetUpMode().card, FULL);
        assertThat(inSetUp.get("preheat").text()).isEqualTo("needs RUN mode");
        assertThat(inSetUp.get("inlet")).isInstanceOf(Sample.Measured.class);
    }

    @Test
    void aCardInAnotherUnitIsShownInTheFilesAndPbInputsByName() throws Exception {
        Map<String, Sample> samples =
                poll(Kiln.commissioned("unit fahrenheit pb_lines inputs").card, "pb_lines inputs pb 0 door pb 1 lid");
        assertThat(Stream.of("cold_junction", "door", "lid")
                        .map(signal -> samples.get(signal).text()))
                .containsExactly("24.0", "on", "off");
    }

    @Test
    void calibrationFollowsTheManual() throws Exception {
        Kiln kiln = Kiln.commissioned(FULL).inSetUpMode();
        Person person = new Person(2);
        run(kiln, "calibrate", Map.of("channel", "draught"), person);
        assertThat(kiln.sent()).endsWith("44 45 44 46 44 47");
        assertThat(kiln.card.memory().calibrations).containsExactly("offset 20", "gain 20");
        assertThat(person.told.get(1)).contains("20 mA");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aCancelledCalibrationLeavesCalibrationMode(int steps) {
        Kiln kiln = Kiln.commissioned(FULL).inSetUpMode();
        assertThatThrownBy(() -> run(kiln, "calibrate", Map.of("channel", "draught"), new Person(steps)))
                .isInstanceOf(CancellationException.class);
        assertThat(kiln.sent()).contains("44").endsWith("47");
        assertThat(kiln.card.memory().calibrating).isFalse();
        assertThat(kiln.card.memory().calibrations).hasSize(steps);
    }

    @Test
    void calibrationModeIsLeftWhateverByteIsDamaged() throws Exception {
        BoardConfig board = Kiln.board(FULL);
        ToolCall call = ToolCall.of(Kiln.DRIVERS, board, "calibrate", Map.of("channel", "draught"));
        FaultyWire clean = new FaultyWire(Kiln.commissioned(FULL).inSetUpMode().card, Fault.NONE);
        call.run(new Site(List.of(board)), new PortLines(settings -> clean, Trace.NONE), new Person(2));
        for (Fault fault :
                Faults.along(clean, true).stream().filter(each -> !each.isCut()).toList()) {
            Ipc52Simulator card = Ipc52Simulator.of(board, Simulator.Start.COMMISSIONED);
            FaultyWire wire = new FaultyWire(new Kiln(card).inSetUpMode().card, fault);
            Throwable failure = catchThrowable(() ->
                    call.run(new Site(List.of(board)), new PortLines(settings -> wire, Trace.NONE), new Person(2)));
            assertThat(card.memory().calibrating).as("%s", fault).isFalse();
            if (failure == null) {
                assertThat(card.memory().calibrations).as("%s", fault).containsExactly("offset 20", "gain 20");
            } else {
                assertThat(failure).as("%s", fault).isInstanceOf(BoardException.class);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"20 °C", "20,0C", "68 F", "20 degC", "20℃"})
    void theColdJunctionIsSentAsTheManualShows(String temperature) throws Exception {
        Kiln kiln = Kiln.commissioned(FULL).inSetUpMode();
        run(kiln, "cold-junction", Map.of("temperature", temperature), new Person(0));
        assertThat(kiln.sent()).endsWith("48 00 02 A8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"20", "200 °C", "warm"})
    void anUnlikelyColdJunctionIsRefused(String temperature) {
        assertThatThrownBy(() -> ToolCall.of(
                        Kiln.DRIVERS, Kiln.board(FULL), "cold-junction", Map.of("temperature", temperature)))
                .hasMessageContaining("such as 23.5 °C");
    }

    @Test
    void theLogIsOldestFirstAtTheCardsRate() throws Exception {
        Tool.Series series = run(Kiln.commissioned(FULL), "log", Map.of("channel", "preheat"), new Person(0))
                .history()
                .get(0);
        assertThat(series.times()).hasSize(120).isSorted();
        assertThat(Duration.between(series.times().get(0), series.times().get(119)))
                .isEqualTo(Duration.ofMinutes(119));
        assertThat(series.samples()).allSatisfy(sample -> assertThat(
                        ((Sample.Measured) sample).value().intValue())
                .isBetween(840, 860));
    }

    @ParameterizedTest
    @CsvSource({
        "beep, 82 25 02 05",
        "sync-leds, 82 26 02 06 82 27 02 07",
        "reset-minmax, 82 2A 00 00 02 0A 82 2A 00 08 03 02 82 2A 01 04 02 0F"
    })
    void theSmallToolsSendTheirCommands(String tool, String bytes) throws Exception {
        Kiln kiln = Kiln.commissioned(FULL);
        run(kiln, tool, Map.of(), new Person(0));
        assertThat(kiln.sent()).isEqualTo("4A 82 1F 01 0F " + bytes);
    }
}
