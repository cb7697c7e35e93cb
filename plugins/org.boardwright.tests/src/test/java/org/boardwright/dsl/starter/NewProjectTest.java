package org.boardwright.dsl.starter;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.boardwright.cli.Cli;
import org.boardwright.core.store.PortOverrides;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BoardType;
import org.boardwright.model.ipc52.Ipc52Type;
import org.eclipse.jgit.api.Git;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NewProjectTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("org.boardwright.model.BoardTypes#all")
    void theFirstBoardIsValidAndSoAreTheLinesThatItSuggests(BoardType family) throws Exception {
        NewProject.create(folder.resolve("new"), BoardKind.of(family));
        Project project = Project.load(folder.resolve("new"));
        assertThat(project.problems()).isEmpty();
        assertThat(project.site().orElseThrow().boards())
                .extracting(BoardConfig::type)
                .containsExactly(family);

        SourceFile file = project.files().get(0).source();
        String uncommented = file.text().replaceAll("// (pb_lines|thermostat|pin|top) ", "$1 ");
        assertThat(project.with(file.withText(uncommented)).problems()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("org.boardwright.model.BoardTypes#all")
    void theFirstBoardIsInTheOneLayout(BoardType family) throws IOException {
        NewProject.create(folder, BoardKind.of(family));
        assertThat(Cli.in(folder).run("fmt", "--check").status()).isZero();
    }

    @Test
    void nothingIsOverwritten() throws IOException {
        Path mine = Files.writeString(folder.resolve("mine.boards"), "// mine");
        Path ignore = Files.writeString(folder.resolve(".gitignore"), "mine");
        assertThat(NewProject.create(folder, BoardKind.of(Ipc52Type.TYPE)))
                .isEqualTo(new NewProject.Result(List.of(folder.resolve(".gitattributes")), List.of(mine, ignore)));
        assertThat(ignore).hasContent("mine");
        assertThat(folder.resolve(NewProject.FIRST_FILE)).doesNotExist();
    }

    @Test
    void gitIgnoresThisMachinesPortsAndKeepsTheRecords() throws Exception {
        NewProject.create(folder, BoardKind.of(Ipc52Type.TYPE));
        Files.createDirectories(folder.resolve(".boardwright/records"));
        Files.writeString(folder.resolve(".boardwright/records/a.json"), "{}");
        Files.writeString(folder.resolve(".boardwright").resolve(PortOverrides.FILE_NAME), "");
        try (Git git = Git.init().setDirectory(folder.toFile()).call()) {
            assertThat(git.status().call().getUntracked())
                    .containsExactlyInAnyOrder(
                            ".gitignore", ".gitattributes", "site.boards", ".boardwright/records/a.json");
        }
    }

    static List<String> firstWords() {
        return BoardKind.firstWords();
    }

    @ParameterizedTest
    @MethodSource("firstWords")
    void everyFirstBoardIsValidAndOfTheKindThatWasAskedFor(String word) throws Exception {
        BoardKind kind = BoardKind.first(word).orElseThrow();
        NewProject.create(folder, kind);

        Project project = Project.load(folder);
        assertThat(project.problems()).isEmpty();
        BoardType type = project.site().orElseThrow().boards().get(0).type();
        assertThat(kind.library().isPresent() ? type.device().orElseThrow() : type.keyword())
                .isEqualTo(word);
    }
}
