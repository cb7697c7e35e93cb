package org.boardwright.cli.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.boardwright.cli.Cli;
import org.boardwright.testkit.GitFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Repositories as git itself makes them. */
class RepositoryKindsTest {
    private static final String SITE = """
            bus water { port "COM4" line rs485 baud 9600 }
            io485 pumps on water { address 1 input_filter 40 ms relay 1 pump }
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"sha1", "sha256"})
    void aMovedProjectIsComparedWithItselfAndKeepsItsRemovedEvents(String hashes) throws IOException {
        GitFolder git = origin(hashes);
        git.run("mv", "plant", "works");
        assertThat(run(git, "diff", "works").status()).isZero();
        assertThat(run(git, "history", "works").out()).contains("removed");
        git.commit();

        assertThat(run(git, "diff", "HEAD~1", "works").status()).isZero();
        assertThat(run(git, "diff", "HEAD~1", "works/site.boards").status()).isZero();
        assertThat(run(git, "diff", "first", "works").out())
                .contains("40 ms → 50 ms")
                .doesNotContain("added");
        assertThat(run(git, "history", "works").out()).contains("removed");
    }

    @Test
    void aCopyOrAnotherProjectIsNew() throws IOException {
        GitFolder git = origin("sha1");
        write(git, "copy/site.boards", SITE);
        assertThat(run(git, "diff", "copy").out()).contains("added");

        git.run("rm", "-r", "plant");
        write(git, "dryer/site.boards", "bus usb { port \"COM1\" } temp12 dryer on usb { pin C0 air ds18b20 }");
        assertThat(run(git, "diff", "dryer").out()).contains("added").doesNotContain("pumps");
    }

    @ParameterizedTest
    @CsvSource({
        "sha1,--no-local",
        "sha256,--no-local",
        "sha1,--sparse",
        "sha1,--filter=blob:none",
        "sha1,--filter=tree:0"
    })
    void everyKindOfCloneHasItsUpstreamItsRevisionsAndItsStamps(String hashes, String option) throws IOException {
        GitFolder git = cloneOf(origin(hashes), option);
        if (option.equals("--sparse")) {
            git.run("sparse-checkout", "set", "--sparse-index", "plant");
        }
        String head = git.run("rev-parse", "HEAD").strip();

        Cli.Result signed = run(git, "signoff", "plant", "--board", "pumps");
        assertThat(signed.err().contains("partial clone")).as(signed.err()).isEqualTo(option.contains("filter"));
        String history = run(git, "history", "plant").out();
        assertThat(history).contains("commit " + head.substring(0, 8)).doesNotContain(head.substring(0, 8) + "+");
        assertThat(history.contains("removed")).isEqualTo(!option.contains("filter"));

        write(git, "plant/site.boards", SITE.replace("40", "60"));
        assertThat(run(git, "diff", "@{u}", "plant").out()).contains("50 ms → 60 ms");
        assertThat(run(git, "sheet", "plant").out()).contains(head.substring(0, 8) + "+");
        if (option.contains("filter")) {
            // Whether git fetches by itself is a setting of the machine.
            git.run("fetch", "--refetch", "--no-filter");
        }
        assertThat(run(git, "diff", "main@{upstream}~3", "plant").out()).contains("40 ms → 60 ms");
    }

    @Test
    void whatACloneLacksIsNamed() throws IOException {
        GitFolder origin = origin("sha1");
        assertThat(run(origin, "diff", "@{u}", "plant").err()).contains("'main' has no upstream branch");
        assertThat(run(cloneOf(origin, "--depth=1"), "diff", "HEAD~1", "plant").err())
                .contains("shallow");

        GitFolder sparse = cloneOf(origin, "--sparse");
        sparse.run("sparse-checkout", "set", "--no-cone", "/plant/site.boards");
        assertThat(run(sparse, "diff", "plant").err()).contains("sparse checkout leaves out plant/hall/more.boards");

        GitFolder partial = cloneOf(origin, "--filter=blob:none");
        partial.run("remote", "set-url", "origin", folder.resolve("gone").toString());
        assertThat(run(partial, "diff", "first", "plant").err()).contains("partial clone");
    }

    /** Four commits: the project, a change, a sign-off, and its revert. */
    private GitFolder origin(String hashes) throws IOException {
        GitFolder git = new GitFolder(Files.createDirectory(folder.resolve("origin")));
        git.run("init", "--initial-branch=main", "--object-format=" + hashes);
        git.run("config", "uploadpack.allowFilter", "true");
        write(git, "plant/site.boards", SITE);
        write(git, "plant/hall/more.boards", "bus spare { port \"COM9\" }");
        write(git, "other/notes.txt", "notes");
        git.commit();
        git.run("tag", "first");
        write(git, "plant/site.boards", SITE.replace("40", "50"));
        run(git, "replace", "plant", "--board", "pumps", "--yes");
        git.commit();
        run(git, "signoff", "plant", "--board", "pumps");
        git.commit();
        git.run("revert", "--no-edit", "HEAD");
        return git;
    }

    private GitFolder cloneOf(GitFolder origin, String option) throws IOException {
        GitFolder clone = new GitFolder(Files.createTempDirectory(folder, "clone"));
        clone.run("clone", option, origin.folder().toUri().toString(), ".");
        return clone;
    }

    private static void write(GitFolder git, String name, String text) throws IOException {
        Files.createDirectories(git.folder().resolve(name).getParent());
        Files.writeString(git.folder().resolve(name), text);
    }

    private static Cli.Result run(GitFolder git, String... words) {
        return Cli.in(git.folder()).run(words);
    }
}
