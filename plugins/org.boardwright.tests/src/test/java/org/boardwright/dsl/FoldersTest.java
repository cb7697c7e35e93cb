package org.boardwright.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.project.ProjectPaths;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.model.SourceNames;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FoldersTest {
    @TempDir
    Path folder;

    @Test
    void aProjectIsAllVisibleFilesBelowItsFolderEachOnce() throws Exception {
        Path first = write("a.boards", "bus a { port \"COM1\" }");
        Path second = write("hall 2/B.BOARDS", "ip01 x on a { }");
        for (String other : List.of(".boardwright/backups/x.boards", ".git/x.boards", "._a.boards", "a.boards.orig")) {
            assertThat(ProjectPaths.isMember(folder, write(other, "junk"))).isFalse();
        }
        Files.createSymbolicLink(folder.resolve("same.boards"), first);
        Project project = Project.load(List.of(folder, second));
        assertThat(project.files())
                .extracting(ParsedFile::path)
                .containsExactly(first, second)
                .allMatch(file -> ProjectPaths.isMember(folder, file));
        assertThat(project.problems()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"kilns, kilns.boards", "kilns.boards, kilns.boards", "KILNS.BOARDS, KILNS.BOARDS", "v1.2, v1.2.boards"})
    void aNameGetsTheExtensionOnlyIfItLacksIt(String typed, String named) {
        assertThat(SourceNames.withExtension(folder.resolve(typed))).isEqualTo(folder.resolve(named));
    }

    @Test
    void aPathWithoutFilesIsNoProject() {
        assertThatThrownBy(() -> Project.load(folder))
                .isInstanceOf(ProjectException.class)
                .hasMessage(
                        folder
                                + ": this folder holds no .boards file; name a project's folder, or start one with 'boardwright init'");
        assertThatThrownBy(() -> Project.load(folder.resolve("gone")))
                .hasMessage(folder.resolve("gone") + ": there is no such file or folder");
    }

    @Test
    void aFileThatCannotBeReadGivesOneProblemAndNoFalseOnes() throws Exception {
        write("user.boards", "ip01 x on declared_in_a_lost_file { }");
        Path dangling = Files.createSymbolicLink(folder.resolve("a.boards"), folder.resolve("gone"));
        Path circle = Files.createSymbolicLink(folder.resolve("b.boards"), folder.resolve("b.boards"));
        Path upwards = Files.createSymbolicLink(folder.resolve("c"), folder.getParent());
        Path huge = folder.resolve("d.boards");
        try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
            file.setLength(16 * 1024 * 1024 + 1);
        }
        Path pipe = folder.resolve("e.boards");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        assertThat(Project.load(folder).problems())
                .extracting(Problem::file, Problem::code, Problem::message)
                .containsExactly(
                        tuple(dangling, ProblemCode.UNREADABLE_FILE, "this link leads to nothing; repair or remove it"),
                        tuple(circle, ProblemCode.LINK_LOOP, "this link is part of a loop of links; remove it"),
                        tuple(upwards, ProblemCode.LINK_LOOP, "this link is part of a loop of links; remove it"),
                        tuple(
                                huge,
                                ProblemCode.FILE_TOO_LARGE,
                                "the file is larger than 16 MiB; split it into several files"),
                        tuple(
                                pipe,
                                ProblemCode.UNREADABLE_FILE,
                                "this is not an ordinary file; name a .boards file or a folder"));
    }

    @Test
    void foldersThatLinkToEachOtherAreALoop() throws Exception {
        write("one/a.boards", "");
        write("two/b.boards", "");
        Files.createSymbolicLink(folder.resolve("one/next"), folder.resolve("two"));
        Files.createSymbolicLink(folder.resolve("two/next"), folder.resolve("one"));
        assertThat(Project.load(folder).problems()).extracting(Problem::code).containsExactly(ProblemCode.LINK_LOOP);
    }

    @Test
    void aFileWithoutPermissionSaysSo() throws Exception {
        Path file = Files.setPosixFilePermissions(write("a.boards", ""), Set.of());
        assumeFalse(Files.isReadable(file), "root reads everything");
        assertThat(Project.load(folder).problems())
                .extracting(Problem::message)
                .containsExactly("you have no permission to read this; change its permissions or its owner");
    }

    @Test
    void aLargeFileWithOneSlipIsStillRead() throws Exception {
        String blocks = IntStream.range(0, 5000)
                .mapToObj(number -> "template ipc52 t" + number + " { ramp 1 } // " + "-".repeat(200) + "\n")
                .collect(Collectors.joining());
        write("large.boards", "template ipc52 first { rmap 1 }\n" + blocks);
        Project project = Project.load(folder);
        assertThat(project.problems()).extracting(Problem::line).containsExactly(1);
        assertThat(project.blocks()).hasSize(5001);
    }

    @ParameterizedTest
    @CsvSource({"0, 2024;1;2;3", "1, 2024;1;2;3", "5000, 1 bus { on }"})
    void aLargeFileThatTurnsToJunkIsRefusedUnparsed(int goodLines, String junk) throws Exception {
        write("log.boards", "template ipc52 t { }\n".repeat(goodLines) + (junk + "\n").repeat(120_000));
        Project project = Project.load(folder);
        assertThat(project.problems())
                .extracting(Problem::code, Problem::line)
                .containsExactly(tuple(ProblemCode.SYNTAX, goodLines + 1));
        assertThat(project.files()
                        .get(0)
                        .resource()
                        .getParseResult()
                        .getRootNode()
                        .getTotalLength())
                .isZero();
    }

    @Test
    void anEditorsTextHasTheSameLimit() {
        assertThat(Texts.project(" ".repeat(SourceFile.MOST_BYTES + 1)).problems())
                .extracting(Problem::code)
                .containsExactly(ProblemCode.FILE_TOO_LARGE);
    }

    @Test
    void aFileBelongsToTheFolderWithTheStore() throws Exception {
        Path file = write("site/halls/north/a.boards", "");
        assertThat(ProjectPaths.projectOf(file)).isEqualTo(file.getParent());
        write("site/halls/templates.boards", "");
        assertThat(ProjectPaths.projectOf(file)).isEqualTo(folder.resolve("site/halls"));
        Path backup = write("site/.boardwright/backups/kiln.boards", "");
        assertThat(ProjectPaths.projectOf(file)).isEqualTo(folder.resolve("site"));
        assertThat(Project.load(file).folder()).isEqualTo(folder.resolve("site"));

        assertThat(ProjectPaths.projectOf(backup)).isEqualTo(backup);
        assertThat(Project.load(backup).folder()).isEqualTo(folder.resolve("site"));
    }

    @Test
    void aFileAmongUnrelatedOnesStandsAlone() {
        Path mailed = Path.of(System.getProperty("user.home"), "Downloads", "kilns.boards");
        assertThat(ProjectPaths.projectOf(mailed)).isEqualTo(mailed);
    }

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
