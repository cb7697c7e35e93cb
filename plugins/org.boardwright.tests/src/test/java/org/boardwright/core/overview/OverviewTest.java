package org.boardwright.core.overview;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javax.xml.parsers.DocumentBuilderFactory;
import org.boardwright.cli.Cli;
import org.boardwright.core.download.Outcome;
import org.boardwright.core.download.SignOffs;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.store.Action;
import org.boardwright.core.store.MemoryStore;
import org.boardwright.core.store.Stamp;
import org.boardwright.core.store.Store;
import org.boardwright.core.store.StoreException;
import org.boardwright.core.store.Verdict;
import org.boardwright.dsl.Texts;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.model.BoardConfig;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class OverviewTest {
    private static final Drivers DRIVERS = Drivers.onClassPath(Assertions::fail);
    private static final int LETTER = 7;
    private static final Ruler RULER = new Ruler() {
        @Override
        public int lineHeight() {
            return 18;
        }

        @Override
        public int width(String text, Tone tone) {
            return text.length() * LETTER;
        }
    };
    private static final String PLANT = """
            bus water { port "COM3" line rs485 baud 9600 length 40 m converter ilph pairs 1 termination 120 ohm }
            bus spare { port "COM5" }
            template io485 base { input_filter 40 ms }
            io485 pumps on water from base { address 1 relay 1 pump_a on }
            io485 valves on water { address 2 }
            """;

    private final Store store = new MemoryStore() {
        @Override
        public Stamp stamp() {
            return new Stamp(Instant.parse("2026-03-01T14:05:00Z"), "ada", Optional.empty(), false);
        }
    };

    @Test
    void aBusShowsItsLineAndItsBoards() {
        Overview overview = withoutRecords(Texts.project(PLANT));

        assertThat(overview.lanes())
                .extracting(lane -> lane.bus().summary())
                .containsExactly(
                        "water; COM3; RS-485, 40 m; 9600 baud, no parity; ILPH, 1 pair, 120 Ω",
                        "spare; COM5; no boards");
        assertThat(overview.boards())
                .extracting(Card::summary)
                .containsExactly("pumps; IO485, address 1", "valves; IO485, address 2");
    }

    @Test
    void tagsDescriptionsAndDescribedDevicesShow() throws ProjectException {
        Project glazing = Project.load(Cli.EXAMPLE.resolveSibling("glazing"));
        Overview overview = withoutRecords(glazing);

        for (BoardConfig board : glazing.site().orElseThrow().boards()) {
            assertThat(overview.only(board.plantName().tag(), false).boards())
                    .filteredOn(card -> card.name().equals(board.name()))
                    .singleElement()
                    .extracting(Card::summary)
                    .asString()
                    .contains(
                            board.plantName().tag(),
                            board.plantName().description(),
                            board.type().title());
        }
        assertThat(withoutRecords(Texts.project("bus b tag \"=A1+K1\" description \"Hall\t 2\" { }"))
                        .lanes())
                .extracting(lane -> lane.bus().summary())
                .containsExactly("b; =A1+K1; Hall 2; no boards; 1 error");
    }

    @Test
    void aBoardShowsItsLastResultAndWhatIsOpen() throws StoreException {
        Project project = Texts.project(PLANT);
        List<BoardConfig> pumps = project.site().orElseThrow().boards().subList(0, 1);
        List<Setting> steps = SignOffs.steps(pumps.get(0), DRIVERS, store).stream()
                .map(Outcome::setting)
                .toList();
        Supplier<String> card = () -> Overview.of(pumps, problems(project), BoardState.of(pumps, DRIVERS, store))
                .boards()
                .get(0)
                .summary();
        assertThat(card.get()).endsWith("no download yet; " + steps.size() + " steps open; 1 loop check open");

        SignOffs.signOff(pumps.get(0), steps.subList(1, steps.size()), store);
        store.add(
                pumps.get(0),
                new Action.Download(
                        Verdict.FAILED, "no reply", "", Optional.empty(), List.of(), List.of(), Action.Findings.NONE));
        assertThat(card.get()).contains("; failed", "2026-03-01; 1 step open");

        SignOffs.signOff(pumps.get(0), steps, store);
        assertThat(card.get()).contains("steps signed off");
    }

    @Test
    void anErrorShowsOnItsBoardAlsoIfItStandsInATemplate() {
        Overview overview =
                withoutRecords(Texts.project(PLANT.replace("40 ms", "40 V"), "io485 lost on nowhere { address 3 }"));

        assertThat(overview.lanes().get(0).bus().name()).isEqualTo("On no bus");
        assertThat(overview.only("", true).boards())
                .extracting(Card::summary)
                .containsExactly("lost; IO485, address 3; 1 error", "pumps; IO485, address 1; 1 error");
        assertThat(overview.only("COM3", false).boards()).extracting(Card::name).containsExactly("pumps", "valves");
        assertThat(overview.only(" VALV", false).boards())
                .extracting(Card::name)
                .containsExactly("valves");
    }

    @Test
    void aTextThatIsHalfTypedStillGivesItsPicture() {
        for (int cut = 0; cut < PLANT.length() - 1; cut += 5) {
            for (String typed : List.of("", "1.2.3", "\\")) {
                String text = PLANT.substring(0, cut) + typed + PLANT.substring(cut + 1);
                Overview overview =
                        withoutRecords(Texts.project(text, "ip01 door on panel { } bus panel { port \"COM9\" }"));
                assertThat(OverviewSvg.markup(overview)).as(text).contains(">door<");
            }
        }
    }

    @Test
    void twoHundredBoardsFitEveryWidthAndNoTextLeavesItsCard() {
        StringBuilder text = new StringBuilder();
        for (int board = 0; board < 200; board++) {
            if (board % 25 == 0) {
                text.append("bus b%d { port \"/dev/serial/by-id/usb-FTDI_FT232R_%d-if00-port0\" line rs485 }\n"
                        .formatted(board / 25, board));
            }
            text.append("io485 %s%d on b%d { address %d }\n"
                    .formatted("pump_".repeat(1 + board % 30), board, board / 25, 1 + board % 25));
        }
        for (int panel = 0; panel < 7; panel++) {
            text.append("bus p%1$d { port \"COM1%1$d\" } ip01 door%1$d on p%1$d { }\n".formatted(panel));
        }
        Overview overview = withoutRecords(Texts.project(text.toString()));
        List<OverviewLayout.Row> wide = OverviewLayout.of(overview, RULER, 1100);
        assertThat(wide.get(wide.size() - 2).frames())
                .map(Shape.Frame::isBus)
                .containsExactly(true, false, true, false);

        for (int width = 450; width < 2000; width += 173) {
            List<Shape.Frame> all = new ArrayList<>();
            for (OverviewLayout.Row row : OverviewLayout.of(overview, RULER, width)) {
                int right = 0;
                for (Shape.Frame frame : row.frames()) {
                    assertThat(frame.x()).isGreaterThan(right);
                    right = frame.x() + frame.width();
                    assertThat(right).isLessThan(width);
                    assertThat(frame.y() + frame.height()).isBetween(row.top(), row.top() + row.height());
                    assertThat(row.shapes())
                            .filteredOn(
                                    shape -> shape instanceof Shape.Words words && frame.contains(words.x(), words.y()))
                            .map(Shape.Words.class::cast)
                            .isNotEmpty()
                            .allMatch(words ->
                                    frame.contains(words.x() + words.text().length() * LETTER, words.y() + 18));
                    all.add(frame);
                }
            }
            assertThat(all)
                    .filteredOn(frame -> !frame.isBus())
                    .map(Shape.Frame::card)
                    .isEqualTo(overview.boards());
        }
    }

    @Test
    void theUsersTextStaysTextOnTheSheet() throws Exception {
        Project project = Texts.project("bus b { port \"<b>&\\\"%s</svg>\" } ip01 door on b { }");

        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(OverviewSvg.markup(withoutRecords(project)))));
        assertThat(svg.getDocumentElement().getTextContent()).contains("<b>&\"%s</svg>");
        assertThat(svg.getElementsByTagName("b").getLength()).isZero();
    }

    private static Overview withoutRecords(Project project) {
        return Overview.of(project.blocks(), problems(project), Map.of(), Map.of());
    }

    private static Overview.Problems problems(Project project) {
        return block -> project.problemsOf(block).stream()
                .map(problem -> new Overview.Problem(problem.message(), problem.isError()))
                .toList();
    }
}
