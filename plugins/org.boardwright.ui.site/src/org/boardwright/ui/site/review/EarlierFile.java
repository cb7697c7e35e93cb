package org.boardwright.ui.site.review;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.boardwright.core.commission.SiteException;
import org.boardwright.core.git.Commit;
import org.boardwright.core.git.FileChange;
import org.boardwright.core.git.ProjectGit;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.ui.editor.Editors;
import org.boardwright.ui.project.FileDocuments;
import org.boardwright.ui.project.LiveProject;
import org.boardwright.ui.site.kit.DialogFrame;

/** Puts a committed text into the file's editor, unsaved and as one undo step. */
record EarlierFile(DialogFrame frame, LiveProject project, ProjectGit git) {
    /** @param content git's hash of the text */
    void bringBack(Commit commit, FileChange file, String content) {
        frame.run(
                "Reading the commit",
                progress -> {
                    Optional<String> unfinished = git.unfinished();
                    if (unfinished.isPresent()) {
                        throw new SiteException("No file is brought back now. " + unfinished.get());
                    }
                    SourceFile earlier = Review.committed(git, file.file(), content);
                    if (project.upToDate()
                            .file(file.file())
                            .filter(now -> now.source().equals(fitted(earlier, now.source())))
                            .isPresent()) {
                        throw new SiteException(
                                file.name() + " is already as in the commit " + commit.shortHash()
                                        + ". To take that commit's change back, select the commit before it, and compare it with the files as they are now.");
                    }
                    return earlier;
                },
                this::edit);
    }

    private void edit(SourceFile earlier) {
        Path file = earlier.path();
        // An editor needs a file, so a deleted one comes back empty, and its text is the edit.
        if (Files.notExists(file) && !FileDocuments.write(earlier.withText(""))) {
            return;
        }
        frame.shell().close();
        Editors.edit(file, now -> fitted(earlier, earlier.withText(now)).text());
    }

    /** Git may have stored other line ends than the file has. */
    private static SourceFile fitted(SourceFile earlier, SourceFile now) {
        return now.withText(
                now.text().isEmpty() ? earlier.text() : earlier.text().replaceAll("\r\n|\r|\n", now.lineEnd()));
    }
}
