package org.boardwright.forms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.dsl.source.Replacement;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.dsl.syntax.Nodes;
import org.boardwright.forms.content.Cell;
import org.boardwright.forms.content.Page;
import org.boardwright.forms.content.Remark;
import org.boardwright.model.elements.Block;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Spoils the example word by word, and looks at what the pages make of it. */
class FormProblemsTest {
    private static final Path EXAMPLE = Path.of(System.getProperty("boardwright.root"), "examples", "brickworks");
    private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|[^\\s{}.]+");

    @ParameterizedTest
    @ValueSource(strings = {"kilns.boards", "dryer.boards", "clay.boards"})
    void everyProblemIsInSightOnItsBlocksPage(String name) throws ProjectException {
        Project example = Project.load(EXAMPLE);
        SourceFile source = example.file(EXAMPLE.resolve(name)).orElseThrow().source();
        Random random = new Random(name.length());
        int seen = 0;
        for (MatchResult word : WORD.matcher(source.text()).results().toList()) {
            List<String> spoilt =
                    Character.isDigit(word.group().charAt(0)) ? List.of("1,200", "99999", "-1") : List.of("wrong", "");
            Replacement change =
                    new Replacement(word.start(), word.group().length(), spoilt.get(random.nextInt(spoilt.size())));
            Project project = example.with(source.apply(List.of(change)));
            ParsedFile file = project.file(source.path()).orElseThrow();
            for (Problem problem : file.hasSyntaxErrors() ? List.<Problem>of() : project.problems(source.path())) {
                assertTrue(
                        messagesInSight(project, file, problem).stream().anyMatch(problem.message()::startsWith),
                        () -> change + ": " + problem);
                seen++;
            }
        }
        assertTrue(seen > 20, "problems seen: " + seen);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bus b { baud 9600 }                                              | Port
            ipi a { address 1 }                                              | Bus
            template ipi a from nowhere {}                                   | Based on
            template ipc52 a { logger 15 s }                                 | Logger rate
            template ipc52 a { channel 0 x tc_k }                            | Probe
            template ipc52 a { channel 0 x pt100 adjust 5 }                  | Adjust
            template ipc52 a { channel 24 x pt100 }                          | No.
            template temp12 a { pin C0 x ds18b20 factor 0 }                  | Factor
            template temp12 a { pin B0 x input label "TOO LONG" }            | Label
            template temp12 a { pin B0 x alarm }                             | Alarm when
            template io485 a { analog_out 1 x 11 V }                         | Voltage
            template ip01 a { top "HELLO" }                                  | Top text
            """)
    void aProblemIsShownByTheFieldThatCausesIt(String text, String label) {
        Project project = Project.of(List.of(SourceFile.of(Path.of("site.boards"), text)));
        Page page = Pages.of(project, project.blocks().get(0), List.of(), Map.of());
        assertEquals(
                List.of(label),
                page.cells()
                        .filter(cell -> cell.remarks().stream().anyMatch(Remark::error))
                        .map(Cell::label)
                        .toList());
    }

    private static List<String> messagesInSight(Project project, ParsedFile file, Problem problem) {
        Block block = file.model().getBlocks().stream()
                .filter(each -> Nodes.of(each).getEndOffset() >= problem.offset())
                .findFirst()
                .orElseThrow();
        Page page = Pages.of(project, block, List.of(), Map.of());
        return Stream.concat(
                        page.remarks().stream(),
                        page.cells().filter(cell -> cell.control().applies()).flatMap(cell -> cell.remarks().stream()))
                .map(Remark::message)
                .toList();
    }
}
