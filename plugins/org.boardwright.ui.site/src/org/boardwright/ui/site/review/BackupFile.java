package org.boardwright.ui.site.review;

import java.nio.file.Path;
import java.util.List;
import org.boardwright.core.commission.Restore;
import org.boardwright.core.commission.SiteException;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Site;
import org.boardwright.ui.site.engine.OpenSite;
import org.boardwright.ui.site.kit.Notice;

/** A backup that was read and validated, which belongs in a job. */
record BackupFile(Project project, Restore restore) {
    static BackupFile read(Path file, BoardConfig board) throws SiteException {
        try {
            Project backup = Project.load(file);
            Site site = OpenSite.validSite(backup, "The backup");
            return new BackupFile(
                    backup, Restore.of(site, backup.files().get(0).source().text(), board));
        } catch (ProjectException failure) {
            throw new SiteException(failure.getMessage());
        }
    }

    List<Notice> warnings() {
        return restore.warnings().stream().map(Notice::warning).toList();
    }

    /** The project with the backup in its board's place. Each load checks anew that it reaches no other board. */
    static OpenSite.Source source(Path file, String board, OpenSite.Source project) {
        return () -> {
            OpenSite open = project.load();
            BackupFile backup = read(file, open.board(board));
            return new OpenSite(backup.project, backup.restore.within(open.site()), open.filePorts(), open.store());
        };
    }
}
