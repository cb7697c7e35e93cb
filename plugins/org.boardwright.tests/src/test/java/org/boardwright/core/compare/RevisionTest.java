package org.boardwright.core.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.lib.CommitBuilder;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.TreeFormatter;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RevisionTest {
    private static final int MOST_BYTES = 1 << 20;

    @TempDir
    Path top;

    private Git git;

    @BeforeEach
    void startARepository() throws Exception {
        git = Git.init().setDirectory(top.toFile()).call();
    }

    @AfterEach
    void closeIt() {
        git.close();
    }

    @Test
    void aRevisionHoldsTheFilesThatItsFolderHeld() throws Exception {
        for (String name : List.of(
                "plant/a.boards",
                "plant/hall/B.BOARDS",
                "plant/notes.txt",
                "plant/.boardwright/backups/b.boards",
                "plant2/c.boards",
                "common/t.boards")) {
            write(name, name);
        }
        Files.createSymbolicLink(top.resolve("plant/shared"), Path.of("../common"));
        Files.createSymbolicLink(top.resolve("plant/twice.boards"), Path.of("a.boards"));
        String first = commit();
        List<Path> loaded = Project.load(top.resolve("plant")).files().stream()
                .map(ParsedFile::path)
                .toList();
        write("plant/a.boards", "later");
        Files.delete(top.resolve("plant/hall/B.BOARDS"));
        commit();

        Revision revision = Revision.read(top.resolve("plant"), "HEAD~1", MOST_BYTES);
        assertThat(revision.commit()).isEqualTo(first);
        assertThat(revision.files()).hasSize(3).containsOnlyKeys(loaded);
        assertThat(revision.files().get(top.resolve("plant/a.boards")))
                .asString()
                .isEqualTo("plant/a.boards");
        assertThat(Revision.read(top.resolve("plant/a.boards"), "HEAD", MOST_BYTES)
                        .files())
                .containsOnlyKeys(top.resolve("plant/a.boards"));
    }

    @Test
    void aLinkThatThisSystemCannotSpellIsPassedOver() throws Exception {
        ObjectId commit;
        try (ObjectInserter objects = git.getRepository().newObjectInserter()) {
            TreeFormatter tree = new TreeFormatter();
            tree.append("a.boards", FileMode.REGULAR_FILE, objects.insert(Constants.OBJ_BLOB, new byte[0]));
            tree.append("latest", FileMode.SYMLINK, objects.insert(Constants.OBJ_BLOB, new byte[] {'a', 0}));
            CommitBuilder builder = new CommitBuilder();
            builder.setTreeId(objects.insert(tree));
            builder.setAuthor(new PersonIdent("", ""));
            builder.setCommitter(builder.getAuthor());
            commit = objects.insert(builder);
        }
        assertThat(Revision.read(top, commit.name(), MOST_BYTES).files()).containsOnlyKeys(top.resolve("a.boards"));
    }

    @Test
    void aProjectThatIsNewerHasNoFiles() throws Exception {
        commit();
        write("plant/a.boards", "");
        assertThat(Revision.read(top.resolve("plant"), "HEAD", MOST_BYTES).files())
                .isEmpty();
    }

    @Test
    void whatCannotBeReadIsExplained(@TempDir Path outside) throws Exception {
        assertThatThrownBy(() -> Revision.read(outside, "HEAD", MOST_BYTES))
                .hasMessageContaining("is not in a git repository");
        assertThatThrownBy(() -> Revision.read(top, "HEAD", MOST_BYTES)).hasMessageContaining("has no commit yet");
        write("a.boards", " ".repeat(MOST_BYTES + 1));
        commit();
        for (String name : List.of("v9", "HEAD~5", "HEAD^{tree}", "a b", "HEAD@{", "", "0".repeat(40))) {
            assertThatThrownBy(() -> Revision.read(top, name, MOST_BYTES))
                    .as(name)
                    .hasMessageContaining("git knows no commit");
        }
        assertThatThrownBy(() -> Revision.read(top, "HEAD", MOST_BYTES)).hasMessageContaining("larger than 1 MiB");
        Files.delete(top.resolve("a.boards"));
        Files.createSymbolicLink(top.resolve("away.boards"), Files.writeString(outside.resolve("B.BOARDS"), ""));
        commit();
        assertThatThrownBy(() -> Revision.read(top, "HEAD", MOST_BYTES))
                .hasMessageContaining("a link that leaves the repository");
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(top.resolve(name).getParent());
        Files.writeString(top.resolve(name), text);
    }

    private String commit() throws Exception {
        git.add().addFilepattern(".").call();
        return git.commit()
                .setAll(true)
                .setSign(false)
                .setAllowEmpty(true)
                .setMessage("Change")
                .call()
                .name();
    }
}
