package org.boardwright.ui.site.review;

import org.boardwright.core.commission.SiteException;
import org.boardwright.core.compare.Revision;
import org.boardwright.core.compare.RevisionException;
import org.boardwright.core.compare.SiteChanges;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.model.Site;
import org.boardwright.ui.help.Topic;
import org.boardwright.ui.project.LiveProject;
import org.boardwright.ui.site.engine.Engine;
import org.boardwright.ui.site.kit.DialogFrame;
import org.boardwright.ui.site.kit.Notice;

/** Compares the project by meaning with its last commit. */
public final class CompareDialog {
    private static final int SHORT_HASH = 7;

    private record Comparison(Revision revision, SiteChanges changes) {}

    private CompareDialog() {}

    public static void open(LiveProject project) {
        DialogFrame frame = new DialogFrame("Compare with Last Commit", Topic.COMPARE, 1000, 600);
        frame.run("Comparing", progress -> compare(project), comparison -> show(frame, comparison));
        frame.open();
    }

    private static Comparison compare(LiveProject project) throws SiteException, RevisionException, ProjectException {
        Site now = Review.now(project);
        Revision revision = Revision.read(project.root(), "HEAD", SourceFile.MOST_BYTES);
        Site committed = Review.site(revision, "The last commit");
        return new Comparison(revision, SiteChanges.between(committed, now, Engine.drivers()));
    }

    private static void show(DialogFrame frame, Comparison comparison) {
        Revision revision = comparison.revision();
        SiteChanges changes = comparison.changes();
        frame.heading(
                changes.summary().replaceAll("\\.$", ""),
                "Since commit " + revision.commit().substring(0, SHORT_HASH) + ": " + revision.subject());
        if (changes.changesBoards() || !changes.project().isEmpty()) {
            new ChangesTable(frame.body(), "Last commit", "Now", "What it takes").show(changes);
        } else {
            frame.notices().show(Notice.good(Review.SAME_MEANING));
        }
    }
}
