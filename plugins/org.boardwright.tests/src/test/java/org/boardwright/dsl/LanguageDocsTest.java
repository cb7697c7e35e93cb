package org.boardwright.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.boardwright.cli.Cli;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.services.BoardsGrammarAccess;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.BoardsPackage;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.xtext.GrammarUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LanguageDocsTest {
    @Test
    void theExamplesAreOneValidProject() throws IOException {
        Project project = Texts.project(blocks("language.md", "boards").toArray(String[]::new));
        assertThat(project.problems()).isEmpty();
        assertThat(project.site().orElseThrow().boards())
                .extracting(BoardConfig::type)
                .containsAll(Catalogue.BUILT_IN.types());
    }

    @Test
    void theExampleOfADescriptionIsValid() throws IOException {
        Project project = Texts.project(blocks("descriptions.md", "boards").toArray(String[]::new));
        assertThat(project.problems()).isEmpty();
        assertThat(project.site().orElseThrow().boards()).isNotEmpty();
    }

    @Test
    void everyKeywordAndChoiceIsDescribed() throws IOException {
        Set<String> words = new HashSet<>(List.of((page("language.md") + page("descriptions.md")).split("\\W+")));
        assertThat(words)
                .containsAll(GrammarUtil.getAllKeywords(
                                Language.get(BoardsGrammarAccess.class).getGrammar())
                        .stream()
                        .filter(word -> word.length() > 1)
                        .toList());
        for (var type : BoardsPackage.eINSTANCE.getEClassifiers()) {
            if (type instanceof EEnum choice
                    && !List.of("Unit", "PinId", "Glyph").contains(choice.getName())) {
                assertThat(words)
                        .containsAll(choice.getELiterals().stream()
                                .map(literal -> literal.getLiteral())
                                .toList());
            }
        }
    }

    @Test
    void theTableHasEveryCode() throws IOException {
        assertThat(page("problems.md").lines().filter(line -> line.startsWith("| `")))
                .containsExactlyElementsOf(Stream.of(ProblemCode.values())
                        .map(code -> "| `" + code.id() + "` | "
                                + code.severity().label() + " | " + code.description() + " |")
                        .toList());
    }

    @Test
    void theFaultyExampleGivesTheReportThatIsShown(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("kiln.boards"), blocks("problems.md", "boards").get(0));
        var result = Cli.in(folder).run("validate");
        assertThat(result.out() + result.err())
                .isEqualTo(blocks("problems.md", "text").get(0));
    }

    private static List<String> blocks(String page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(page(page))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    private static String page(String name) throws IOException {
        return Files.readString(Texts.ROOT.resolve("docs").resolve(name));
    }
}
