package org.boardwright.ui.site.review;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boardwright.core.commission.Restore;
import org.boardwright.core.commission.SiteException;
import org.boardwright.core.store.StoreException;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.model.Site;
import org.boardwright.ui.help.Topic;
import org.boardwright.ui.project.LiveProject;
import org.boardwright.ui.site.download.DownloadWizard;
import org.boardwright.ui.site.engine.OpenSite;
import org.boardwright.ui.site.kit.DialogFrame;
import org.boardwright.ui.site.kit.Notice;

/** A backup that was read and validated against its project, which belongs in a job. */
public record BackupFile(Project backup, OpenSite open, Restore restore) {
    /** Downloads a backup that is open in an editor, under the same guard as one from the history. */
    public static void restore(LiveProject backup) {
        DialogFrame frame = new DialogFrame("Check a Backup", Topic.RESTORE, 720, 320);
        Path file = backup.root();
        restore(frame, file, Optional.empty(), () -> {
            Path folder = OpenSite.source(backup).load().store().project();
            return OpenSite.of(load(folder), folder);
        });
        frame.open();
    }

    /** Closes the frame and opens the wizard, unless the backup is refused. Each plan checks it anew. */
    static void restore(DialogFrame frame, Path file, Optional<String> board, OpenSite.Source project) {
        OpenSite.Source source = () -> read(file, board, project.load()).inPlace();
        frame.run(
                "Reading the backup",
                progress -> {
                    BackupFile backup = read(file, board, project.load());
                    backup.inPlace();
                    return backup;
                },
                backup -> {
                    frame.shell().close();
                    DownloadWizard.restore(source, backup.restore.today().name(), backup.warnings());
                });
    }

    /** Without a board's name, the history tells whose backup it is. */
    static BackupFile read(Path file, Optional<String> board, OpenSite open) throws SiteException {
        Project backup = load(file);
        Site saved = OpenSite.validSite(backup, "The backup");
        String text = backup.files().get(0).source().text();
        try {
            return new BackupFile(
                    backup,
                    open,
                    board.isPresent()
                            ? Restore.of(saved, text, open.board(board.get()))
                            : Restore.find(file, saved, text, open.site(), open.store()));
        } catch (StoreException failure) {
            throw new SiteException(failure.getMessage());
        }
    }

    List<Notice> warnings() {
        return restore.warnings().stream().map(Notice::warning).toList();
    }

    private OpenSite inPlace() throws SiteException {
        Map<String, String> filePorts = new HashMap<>(open.filePorts());
        filePorts.putIfAbsent(
                restore.today().bus().name(), restore.today().bus().port());
        return new OpenSite(backup, restore.within(open.site()), filePorts, open.store());
    }

    private static Project load(Path path) throws SiteException {
        try {
            return Project.load(path);
        } catch (ProjectException failure) {
            throw new SiteException(failure.getMessage());
        }
    }
}
