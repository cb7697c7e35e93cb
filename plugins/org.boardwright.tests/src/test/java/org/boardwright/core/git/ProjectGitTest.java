package org.boardwright.core.git;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.boardwright.testkit.GitFolder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What JGit does is checked with git itself. */
class ProjectGitTest {
    private static final String SITE = "plant/site.boards";

    @TempDir
    Path top;

    private GitFolder real;
    private ProjectGit git;

    @BeforeEach
    void aProjectInsideALargerRepository() throws Exception {
        real = GitFolder.init(top);
        write(SITE, "one\n");
        write("plant/old.boards", "old\n");
        write("plc/main.st", "one\n");
        real.commit();
        git = new ProjectGit(top.resolve("plant"));
        git.remember(new Author("Jiří Novák", "jiri@example.org"));
        // These go before the settings of whoever runs the tests.
        real.run("config", "commit.gpgSign", "false");
        real.run("config", "core.hooksPath", top.resolve(".git/hooks").toString());
    }

    @Test
    void aCommitHoldsTheProjectsOwnFilesAndLeavesTheRestAsItIs() throws Exception {
        write("plc/main.st", "staged\n");
        write("plant/notes.txt", "staged\n");
        write("plant/.boardwright/ports.local", "line=COM4\n");
        real.run("add", "--all");
        write("plc/main.st", "not staged\n");
        write("plant2/other.boards", "another project\n");
        write("plant/.boardwright/history/.half.1f.tmp", "");
        for (String own : List.of(
                SITE,
                "plant/hall 2/[a].boards",
                "plant/.boardwright/history/k-1/e.json",
                "plant/.boardwright/backups/k.boards",
                "plant/.gitignore")) {
            write(own, own + "\n");
        }
        Files.delete(top.resolve("plant/old.boards"));

        assertThat(git.uncommitted(true).files())
                .map(file -> file.name() + " " + file.role() + " " + file.words())
                .containsExactly(
                        ".boardwright/backups/k.boards BACKUP new",
                        ".boardwright/history/k-1/e.json RECORD new",
                        ".gitignore GIT_SETTINGS new",
                        "hall 2/[a].boards SOURCE new",
                        "notes.txt OTHER new",
                        "old.boards SOURCE deleted",
                        "site.boards SOURCE changed");
        commit("Kiln #1\r\n\r\n# hotter");

        assertThat(real.run("show", "--name-status", "--no-renames", "--format=%an <%ae>%n%B"))
                .isEqualToIgnoringNewLines("""
                Jiří Novák <jiri@example.org>
                Kiln #1
                # hotter
                A\tplant/.boardwright/backups/k.boards
                A\tplant/.boardwright/history/k-1/e.json
                A\tplant/.gitignore
                A\tplant/hall 2/[a].boards
                D\tplant/old.boards
                M\tplant/site.boards
                """);
        assertThat(real.run("status", "--short").lines())
                .containsExactly(
                        "A  plant/.boardwright/ports.local",
                        "A  plant/notes.txt",
                        "MM plc/main.st",
                        "?? plant/.boardwright/history/.half.1f.tmp",
                        "?? plant2/");
        assertThat(real.run("show", ":plc/main.st")).isEqualTo("staged\n");
        assertThat(real.run("fsck", "--strict", "--no-dangling")).isEmpty();
        assertThat(git.uncommitted(false).files()).isEmpty();
    }

    @Test
    void aRepositoryIsStartedOnlyWhereThereIsNone(@TempDir Path elsewhere) throws Exception {
        git.start();
        assertThat(top.resolve("plant/.git")).doesNotExist();

        Files.writeString(elsewhere.resolve("site.boards"), "new\n");
        git = new ProjectGit(elsewhere);
        git.start();
        real = new GitFolder(elsewhere);
        real.run("config", "commit.gpgSign", "false");
        real.run("config", "user.name", "");
        assertThat(git.commits(10)).isEmpty();
        assertThatThrownBy(() -> commit("Start")).hasMessageContaining("your name");
        git.remember(new Author("Ada", "ada@example.org"));
        commit("Start");
        assertThat(real.run("log", "--format=%an %s", "--name-only")).isEqualTo("Ada Start\n\nsite.boards\n");
        assertThat(real.run("status", "--short")).isEmpty();
    }

    @Test
    void aSecondWorkTreeCommitsToItsOwnBranch(@TempDir Path second) throws Exception {
        real.run("worktree", "add", "-b", "visit", second.toString());
        Files.writeString(second.resolve(SITE), "two\n");
        git = new ProjectGit(second.resolve("plant"));
        commit("Two");

        assertThat(real.run("show", "visit:" + SITE, "main:" + SITE)).isEqualTo("two\none\n");
        assertThat(real.run("status", "--short") + new GitFolder(second).run("status", "--short"))
                .isEmpty();
    }

    @Test
    void recordsAboveTheFolderThatWasOpenedAreCommittedWithIt() throws Exception {
        write(SITE, "two\n");
        write("plant/hall/kiln.boards", "new\n");
        write("plant/.boardwright/history/ipc52-kiln1-0a1b2c/e.json", "{}\n");
        git = new ProjectGit(top.resolve("plant/hall"));
        commit(CommitMessage.suggest(git.uncommitted(false), Optional.empty()));

        assertThat(real.run("log", "-1", "--format=%s")).isEqualTo("Record the work on kiln1\n");
        assertThat(real.run("status", "--short")).isEqualTo(" M plant/site.boards\n");
    }

    @Test
    void whatChangedAfterItWasShownIsNotCommitted() throws Exception {
        write(SITE, "two\n");
        List<FileChange> shown = git.uncommitted(false).files();
        write(SITE, "three\n");

        assertThatThrownBy(() -> git.commit(shown, "Two")).hasMessageContaining("changed after they were shown");
        assertThat(real.run("status", "--short")).isEqualTo(" M plant/site.boards\n");
    }

    @ParameterizedTest
    @CsvSource({
        "merge,merge --abort",
        "rebase,rebase --abort",
        "cherry-pick,cherry-pick --abort",
        "revert,revert --abort"
    })
    void whatGitHasBegunIsExplainedAndLeftAlone(String command, String wayOut) throws Exception {
        real.run("switch", "--create", "theirs");
        write(SITE, "theirs\n");
        real.commit();
        real.run("switch", "main");
        write(SITE, "ours\n");
        real.commit();
        assertThatThrownBy(() -> real.run(command, "theirs")).hasMessageContaining("CONFLICT");
        String status = real.run("status");

        assertThat(git.uncommitted(false).words(top.resolve(SITE))).isEqualTo("conflict");
        assertThatThrownBy(() -> commit("Mine"))
                .hasMessageContainingAll("A " + command + " is in progress", SITE, wayOut);
        assertThat(real.run("status")).isEqualTo(status);
        write(SITE, "both\n");
        real.run("add", "--all");
        assertThatThrownBy(() -> commit("Mine")).hasMessageContaining(wayOut).hasMessageNotContaining(SITE);
    }

    @Test
    void aDetachedHeadSigningAndALockAreExplained() throws Exception {
        write(SITE, "two\n");
        real.run("switch", "--detach");
        assertThatThrownBy(() -> commit("Two")).hasMessageContaining("on no branch");
        assertThat(git.unfinished()).isEmpty();
        real.run("switch", "main");
        real.run("config", "commit.gpgSign", "true");
        assertThatThrownBy(() -> commit("Two")).hasMessageContaining("cannot sign");
        real.run("config", "commit.gpgSign", "false");
        write(".git/index.lock", "");
        assertThatThrownBy(() -> commit("Two")).hasMessageContainingAll("another git program", "index.lock");
        assertThat(real.run("rev-list", "--count", "HEAD")).isEqualTo("1\n");
    }

    @Test
    void aSparseCheckoutIsLeftToGit() throws Exception {
        write(SITE, "two\n");
        List<FileChange> shown = git.uncommitted(false).files();
        real.run("sparse-checkout", "set", "plant");

        assertThatThrownBy(() -> git.commit(shown, "Two")).hasMessageContaining("a sparse checkout");
        assertThat(real.run("status", "--short")).isEqualTo(" M plant/site.boards\n");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aHookSeesTheStagedFilesAndCanRefuse() throws Exception {
        write(".git/hooks/pre-commit", "#!/bin/sh\n! git grep --cached wrong\n");
        top.resolve(".git/hooks/pre-commit").toFile().setExecutable(true);
        write(SITE, "staged\n");
        real.run("add", "--all");
        write(SITE, "wrong\n");
        write("plant/new.boards", "new\n");

        assertThatThrownBy(() -> commit("Two")).hasMessageContainingAll("pre-commit hook refused", SITE + ":wrong");
        assertThat(real.run("status", "--short")).isEqualTo("MM plant/site.boards\n?? plant/new.boards\n");
        assertThat(real.run("show", ":" + SITE)).isEqualTo("staged\n");
        write(SITE, "right\n");
        commit("Two");
        assertThat(real.run("show", "HEAD:" + SITE)).isEqualTo("right\n");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void lineEndsAreStoredAsGitIsSet(boolean byAttributes) throws Exception {
        real.run("config", "core.autocrlf", Boolean.toString(!byAttributes));
        write(".gitattributes", byAttributes ? "*.boards text=auto\n" : "");
        write(SITE, "one\r\n");
        assertThat(git.uncommitted(false).files()).isEmpty();

        write(SITE, "one\r\ntwo\r\n");
        commit("Two");
        assertThat(real.run("show", "HEAD:" + SITE)).isEqualTo("one\ntwo\n");
        assertThat(top.resolve(SITE)).content().isEqualTo("one\r\ntwo\r\n");
    }

    @Test
    void ownFilesThatGitIgnoresAreNamed() throws Exception {
        write(".gitignore", ".boardwright/\nspare*\n*.pdf\nphotos/\n");
        for (String name : List.of(
                ".boardwright/history/k/e.json", "spare.boards", "spares/a.boards", "plan.pdf", "photos/a.png")) {
            write("plant/" + name, "x");
        }

        assertThat(git.uncommitted(true).ignored()).containsExactly(".boardwright", "spare.boards", "spares");
        assertThat(git.uncommitted(true).files()).isEmpty();
    }

    @Test
    void theProjectsCommitsAreListedAndAnyTwoCompared() throws Exception {
        write("plc/main.st", "two\n");
        real.commit();
        write(SITE, "two\n");
        commit("Two");
        Files.delete(top.resolve("plant/old.boards"));
        commit("Three");

        List<Commit> commits = git.commits(10);
        assertThat(commits)
                .map(Commit::hash)
                .isEqualTo(real.run("rev-list", "HEAD", "--", "plant").lines().toList());
        assertThat(git.commits(2)).map(Commit::subject).containsExactly("Three", "Two");
        assertThat(commits.get(1).parent())
                .contains(real.run("rev-parse", "HEAD~2").strip());
        List<FileChange> changes =
                git.changes(Optional.of(commits.get(2).hash()), commits.get(0).hash());
        assertThat(changes).map(FileChange::words).containsExactly("deleted", "changed");
        assertThat(git.changesSince(commits.get(2).hash())).isEqualTo(changes);
        assertThat(git.content(changes.get(0).before().orElseThrow(), 100))
                .asString()
                .isEqualTo("old\n");
    }

    @Test
    void aTextDifferenceHasTheLinesAroundEachChange() {
        String before = "a\nb\nc\nd\ne\nf\ng\nh\ni\nj";
        String after = before.replace("a", "A").replace("\n", "\r\n") + "\r\nk";

        assertThat(TextDifference.between(before, after))
                .map(line -> line.kind().name().charAt(0) + "" + line.number() + line.text())
                .containsExactly("R1a", "A1A", "S2b", "S3c", "S4d", "G0", "S8h", "S9i", "S10j", "A11k");
    }

    private void commit(String message) throws GitException {
        git.commit(git.uncommitted(false).files(), message);
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(top.resolve(name).getParent());
        Files.writeString(top.resolve(name), text);
    }
}
