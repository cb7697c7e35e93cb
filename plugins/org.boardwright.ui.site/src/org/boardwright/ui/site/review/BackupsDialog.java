package org.boardwright.ui.site.review;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.boardwright.core.compare.SiteChanges;
import org.boardwright.core.store.ProjectStore;
import org.boardwright.model.BoardConfig;
import org.boardwright.ui.editor.Editors;
import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.site.download.DownloadWizard;
import org.boardwright.ui.site.engine.BoardPicker;
import org.boardwright.ui.site.engine.Engine;
import org.boardwright.ui.site.engine.OpenSite;
import org.boardwright.ui.site.kit.Choice;
import org.boardwright.ui.site.kit.Controls;
import org.boardwright.ui.site.kit.DialogFrame;
import org.boardwright.ui.site.kit.LocalTimes;
import org.boardwright.ui.site.kit.Notice;
import org.boardwright.ui.site.kit.Notices;
import org.boardwright.ui.site.kit.Row;
import org.boardwright.ui.site.kit.RowTree;
import org.boardwright.ui.site.kit.SiteJob;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** A board's backups: each compared with the file, opened, or restored through the download wizard. */
public final class BackupsDialog {
    private record Compared(BackupFile backup, SiteChanges changes) {}

    private final DialogFrame frame = new DialogFrame("Backups", 1040, 620);
    private final OpenSite.Source source;

    private BackupsDialog(OpenSite.Source source) {
        this.source = source;
    }

    public static void open(OpenSite.Source source, Optional<String> board) {
        BackupsDialog dialog = new BackupsDialog(source);
        BoardPicker.open(
                dialog.frame,
                source,
                board,
                (open, chosen) -> dialog.frame.run(
                        "Listing the backups",
                        progress -> open.store().backups(chosen),
                        backups -> dialog.show(chosen, backups)));
    }

    private void show(BoardConfig board, List<ProjectStore.Backup> backups) {
        frame.page(
                "Backups of " + board.name(),
                "Each holds what could be read from the board just before a download changed it.");
        if (backups.isEmpty()) {
            frame.notices()
                    .show(Notice.hint(
                            board.name() + " has no backup yet. The first download that writes to it makes one."));
            frame.offer(List.of(), List.of());
            return;
        }
        Composite halves = Controls.fill(Controls.grid(frame.body(), 2));
        RowTree<Path> list = new RowTree<>(Controls.column(halves, 210), SWT.BORDER, new RowTree.Column("Read on", 1));
        list.show(backups.stream()
                .map(backup -> Row.of(backup.file(), LocalTimes.format("uuuu-MM-dd HH:mm:ss", backup.time()))
                        .icon(0, Icons.HISTORY))
                .toList());
        Composite right = Controls.fill(Controls.grid(halves, 1));
        list.onSelection(() -> list.selected().ifPresent(file -> compare(right, board, file)));
        frame.offer(
                List.of(
                        new Choice("&Open as Text", () -> list.selected().ifPresent(this::openText)),
                        new Choice("&Restore…", () -> list.selected().ifPresent(file -> restore(board, file)))),
                List.of());
        list.select(file -> true);
        list.tree().setFocus();
    }

    /** Not through the frame, so that the list stays usable. A later choice disposes of this job's owner. */
    private void compare(Composite parent, BoardConfig board, Path file) {
        Controls.empty(parent);
        Composite place = Controls.fill(Controls.grid(parent, 1));
        Notices notices = new Notices(place);
        frame.layout();
        SiteJob.Work<Compared> work = progress -> {
            BackupFile backup = BackupFile.read(file, board);
            return new Compared(backup, backup.restore().differences(Engine.drivers()));
        };
        Consumer<Compared> show = compared -> {
            List<Notice> remarks = new ArrayList<>(compared.backup().warnings());
            if (compared.changes().changesBoards()) {
                new ChangesTable(place, "In the backup", "In the file").show(compared.changes());
            } else {
                remarks.add(Notice.good("This backup holds what the file asks for."));
            }
            notices.show(remarks);
            frame.layout();
        };
        new SiteJob<>("Comparing", place, work, show, message -> notices.show(Notice.error(message))).schedule();
    }

    private void openText(Path file) {
        frame.shell().close();
        Editors.reveal(file, 0, 0);
    }

    private void restore(BoardConfig board, Path file) {
        frame.run(
                "Reading the backup",
                progress -> {
                    BackupFile backup = BackupFile.read(file, board);
                    BackupFile.source(file, board.name(), source).load();
                    return backup;
                },
                backup -> {
                    frame.shell().close();
                    DownloadWizard.restore(
                            BackupFile.source(file, board.name(), source), board.name(), backup.warnings());
                });
    }
}
