package org.boardwright.ui.site.review;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.boardwright.core.commission.SiteException;
import org.boardwright.core.compare.Revision;
import org.boardwright.core.compare.RevisionException;
import org.boardwright.core.compare.SiteChanges;
import org.boardwright.core.git.FileChange;
import org.boardwright.core.git.GitException;
import org.boardwright.core.git.ProjectGit;
import org.boardwright.core.git.TextDifference;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.model.Phrases;
import org.boardwright.model.Site;
import org.boardwright.ui.project.LiveProject;
import org.boardwright.ui.site.engine.Engine;
import org.boardwright.ui.site.engine.OpenSite;

/**
 * How two states of a project differ, file by file and by meaning. Making one belongs in a job.
 *
 * @param toDisk the later state is the saved files, not a commit
 * @param meaning empty if a state has errors
 * @param trouble why there is no meaning
 */
record Review(List<FileChange> files, boolean toDisk, Optional<SiteChanges> meaning, String trouble) {
    static final String SAME_MEANING =
            "The settings of every board are the same in both states. Comments, order, layout and the choice of °C or °F do not count.";

    /** @param earlier a commit's hash; empty for the time before the first commit */
    static Review of(LiveProject project, List<FileChange> files, Optional<String> earlier, Optional<String> later) {
        try {
            Site after = later.isPresent() ? site(project, later.get(), "The later commit") : now(project);
            Site before = earlier.isPresent()
                    ? site(project, earlier.get(), "The earlier commit")
                    : OpenSite.validSite(Project.of(List.of()), "");
            return new Review(
                    files, later.isEmpty(), Optional.of(SiteChanges.between(before, after, Engine.drivers())), "");
        } catch (SiteException | RevisionException | ProjectException failure) {
            return new Review(files, later.isEmpty(), Optional.empty(), Phrases.capitalised(failure.getMessage()));
        }
    }

    static Site now(LiveProject project) throws SiteException {
        return OpenSite.validSite(project.upToDate(), "The project");
    }

    /** The subject begins the sentence that lists the errors. */
    static Site site(Revision revision, String subject) throws SiteException, ProjectException {
        return OpenSite.validSite(Project.decode(revision.files()), subject);
    }

    static SourceFile committed(ProjectGit git, Path file, String hash) throws GitException, ProjectException {
        return SourceFile.decode(file, git.content(hash, SourceFile.MOST_BYTES));
    }

    List<TextDifference.Line> text(ProjectGit git, FileChange change) throws GitException, ProjectException {
        String before = "";
        String after = "";
        if (change.before().isPresent()) {
            before = committed(git, change.file(), change.before().get()).text();
        }
        if (change.after().isPresent()) {
            after = (toDisk
                            ? SourceFile.read(change.file())
                            : committed(git, change.file(), change.after().get()))
                    .text();
        }
        return TextDifference.between(before, after);
    }

    private static Site site(LiveProject project, String commit, String subject)
            throws SiteException, RevisionException, ProjectException {
        return site(Revision.read(project.root(), commit, SourceFile.MOST_BYTES), subject);
    }
}
