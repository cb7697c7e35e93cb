package org.boardwright.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Site;
import org.boardwright.model.elements.Channel;
import org.junit.jupiter.api.Test;

class ProjectTest {
    private static final String BUS = "bus Line { port \"COM1\" line rs485 baud 9600 }";
    private static final String TEMPLATE = "template ipc52 Card { address 130 }";
    private static final String BOARD = "ipc52 kiln on LINE from card { }";

    @Test
    void theExampleHasNoProblem() throws Exception {
        Project project = Project.load(Texts.EXAMPLE);
        assertThat(project.problems()).isEmpty();
        Site site = project.site().orElseThrow();
        assertThat(site.boards())
                .extracting(BoardConfig::name)
                .containsExactly("pumps", "press", "dryer", "door_display", "kiln1", "kiln2");
        assertThat(site.board("KILN2").orElseThrow().address()).isEqualTo(130);
        assertThat(site.board("kiln2").orElseThrow().stated().all(Channel.class))
                .hasSize(6);
    }

    @Test
    void namesLinkAcrossFilesInAnyLetterCase() {
        BoardConfig board = Texts.project(BOARD, BUS, TEMPLATE)
                .site()
                .orElseThrow()
                .boards()
                .get(0);
        assertThat(board.bus().name()).isEqualTo("Line");
        assertThat(board.address()).isEqualTo(130);
    }

    @Test
    void anEditReachesItsUsersAndLeavesTheOldSnapshotAlone() {
        Project before = Texts.project(
                TEMPLATE, "template ipc52 middle from card { }", "ipc52 kiln on line from middle { }", BUS);
        Project after = before.with(before.files().get(0).source().withText(TEMPLATE.replace("130", "131")));
        assertThat(after.site().orElseThrow().boards().get(0).address()).isEqualTo(131);
        assertThat(before.site().orElseThrow().boards().get(0).address()).isEqualTo(130);
        assertThat(after.files().get(3))
                .as("a file that does not depend on the edit")
                .isSameAs(before.files().get(3));
    }

    @Test
    void problemsFollowFilesThatComeAndGo() {
        Project whole = Texts.project(BOARD, BUS, TEMPLATE);
        SourceFile bus = whole.files().get(1).source();
        Project lacking = whole.without(bus.path());
        assertThat(lacking.problems(whole.files().get(0).path()))
                .extracting(Problem::code)
                .containsExactly(ProblemCode.UNKNOWN_NAME);
        assertThat(lacking.site()).isEmpty();
        assertThat(lacking.with(bus).problems()).isEmpty();
    }

    @Test
    void aRepeatNamesTheOtherFile() {
        assertThat(Texts.project(TEMPLATE, "\n" + TEMPLATE).problems())
                .singleElement()
                .extracting(Problem::message, Problem::line, Problem::column)
                .containsExactly(
                        "the name 'Card' is taken by an ipc52 template in line 1 of a.boards; rename one of them",
                        2,
                        16);
    }

    @Test
    void aBrokenStatementCostsNoOther() {
        ParsedFile file = Texts.project("template ipc52 t {\n chanel 0 a pt100\n ramp 5\n}\n" + BUS)
                .files()
                .get(0);
        assertThat(file.hasSyntaxErrors()).isTrue();
        assertThat(file.model().getBlocks())
                .extracting(block -> block.getStatements().size())
                .containsExactly(1, 3);
        assertThat(file.resource().getParseResult().getRootNode().getText())
                .isEqualTo(file.source().text());
    }

    @Test
    void threadsMayEditAndValidateAtOnce() throws Exception {
        Project shared = Project.load(Texts.EXAMPLE);
        SourceFile kilns = shared.files().get(2).source();
        List<Integer> addresses = IntStream.range(131, 171).boxed().toList();
        assertThat(addresses.parallelStream()
                        .map(address -> shared.with(kilns.withText(kilns.text().replace("0x82", address.toString()))))
                        .map(project -> project.site()
                                .orElseThrow()
                                .board("kiln2")
                                .orElseThrow()
                                .address()))
                .isEqualTo(addresses);
    }
}
