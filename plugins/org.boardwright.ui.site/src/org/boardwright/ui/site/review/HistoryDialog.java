package org.boardwright.ui.site.review;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.boardwright.core.compare.SiteChanges;
import org.boardwright.core.store.HistoryEntry;
import org.boardwright.core.store.ProjectStore;
import org.boardwright.core.store.Stamp;
import org.boardwright.core.store.StoreException;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Phrases;
import org.boardwright.ui.editor.Editors;
import org.boardwright.ui.help.Topic;
import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.kit.Palette;
import org.boardwright.ui.site.engine.BoardPicker;
import org.boardwright.ui.site.engine.Engine;
import org.boardwright.ui.site.engine.OpenSite;
import org.boardwright.ui.site.kit.Choice;
import org.boardwright.ui.site.kit.Controls;
import org.boardwright.ui.site.kit.DialogFrame;
import org.boardwright.ui.site.kit.Notice;
import org.boardwright.ui.site.kit.Notices;
import org.boardwright.ui.site.kit.ResultIcons;
import org.boardwright.ui.site.kit.Row;
import org.boardwright.ui.site.kit.RowTree;
import org.boardwright.ui.site.kit.SiteJob;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** What was done to a board, newest first. A backup is compared with the file, opened, or restored through the wizard. */
public final class HistoryDialog {
    /** The first release kept backups without an event. */
    private record Item(Instant time, Optional<HistoryEntry> entry, Optional<Path> backup) {}

    private record Compared(BackupFile backup, SiteChanges changes) {}

    private final DialogFrame frame = new DialogFrame("History", Topic.HISTORY, 1120, 700);
    private final OpenSite.Source source;

    private HistoryDialog(OpenSite.Source source) {
        this.source = source;
    }

    public static void open(OpenSite.Source source, Optional<String> board) {
        HistoryDialog dialog = new HistoryDialog(source);
        BoardPicker.open(
                dialog.frame,
                source,
                board,
                (open, chosen) -> dialog.frame.run(
                        "Reading the history",
                        progress -> items(open.store(), chosen),
                        items -> dialog.show(open, chosen, items)));
    }

    private static List<Item> items(ProjectStore store, BoardConfig board) throws StoreException {
        List<Item> items = new ArrayList<>();
        store.history(board)
                .forEach(
                        entry -> items.add(new Item(entry.event().stamp().time(), Optional.of(entry), entry.backup())));
        Collections.reverse(items);
        Set<Path> named = items.stream().flatMap(item -> item.backup().stream()).collect(Collectors.toSet());
        for (ProjectStore.Backup backup : store.backups(board)) {
            if (!named.contains(backup.file())) {
                int later = (int) items.stream()
                        .takeWhile(item -> item.time().isAfter(backup.time()))
                        .count();
                items.add(later, new Item(backup.time(), Optional.empty(), Optional.of(backup.file())));
            }
        }
        return items;
    }

    private void show(OpenSite open, BoardConfig board, List<Item> items) {
        frame.page(
                "History of " + board.name(),
                "This is what happened then. To see what the board holds today, read it with Download.");
        frame.offer(List.of(), List.of());
        if (items.isEmpty()) {
            frame.notices()
                    .show(Notice.hint(
                            board.name() + " has no history and no backup yet. A download or a sign-off begins it."));
            return;
        }
        RowTree<Item> list = new RowTree<>(
                frame.body(),
                SWT.BORDER,
                new RowTree.Column("When", 18),
                new RowTree.Column("Who", 9),
                new RowTree.Column("Commit", 10),
                new RowTree.Column("What", 56),
                new RowTree.Column("Backup", 7));
        list.show(items.stream().map(item -> row(item, board)).toList());
        Composite details = Controls.fill(Controls.grid(frame.body(), 1));
        list.onSelection(() -> list.selected().ifPresent(item -> {
            showDetails(details, open, board, item);
            list.tree().setFocus();
        }));
        list.select(item -> true);
    }

    private static Row<Item> row(Item item, BoardConfig board) {
        String backup = item.backup().isPresent() ? "yes" : "";
        if (item.entry().isEmpty()) {
            return Row.of(item, Stamp.when(item.time()), "", "", "Backup", backup)
                    .icon(3, Icons.HISTORY);
        }
        HistoryEntry entry = item.entry().get();
        Stamp stamp = entry.event().stamp();
        String name = entry.event().board().name();
        String what = (entry.counts() ? "" : "No longer counts: ")
                + entry.title()
                + (name.equals(board.name()) ? "" : ", as " + name);
        Row<Item> row = Row.of(item, stamp.when(), stamp.user(), stamp.shortCommit(), what, backup)
                .icon(3, ResultIcons.of(entry.event().action()));
        return entry.counts() ? row : row.colour(3, Palette.MUTED);
    }

    private void showDetails(Composite parent, OpenSite open, BoardConfig board, Item item) {
        Controls.empty(parent);
        // The list has no room for a long title.
        item.entry()
                .ifPresent(entry -> Controls.paragraph(parent, Phrases.joined("\n", entry.title(), entry.remark())));
        Composite halves = Controls.fill(Controls.grid(parent, 2));
        GridLayoutFactory.fillDefaults()
                .numColumns(item.backup().isPresent() ? 2 : 1)
                .equalWidth(true)
                .applyTo(halves);
        List<String> changes = item.entry().map(HistoryEntry::details).orElse(List.of());
        new RowTree<String>(halves, SWT.BORDER, new RowTree.Column("What changed", 1))
                .show(changes.stream().map(change -> Row.of(change, change)).toList());
        item.backup().ifPresent(file -> compare(Controls.fill(Controls.grid(halves, 1)), open, board, file));
        frame.notices().clear();
        frame.offer(
                item.backup()
                        .map(file -> List.of(
                                new Choice("&Open Backup as Text", () -> {
                                    frame.shell().close();
                                    Editors.reveal(file, 0, 0);
                                }),
                                new Choice(
                                        "&Restore Backup…",
                                        () -> BackupFile.restore(frame, file, Optional.of(board.name()), source))))
                        .orElse(List.of()),
                List.of());
    }

    /** Not through the frame, so that the list stays usable. A later choice disposes of this job's owner. */
    private void compare(Composite place, OpenSite open, BoardConfig board, Path file) {
        Controls.aside(place, "Backup: " + file.getFileName());
        Notices notices = new Notices(place);
        SiteJob.Work<Compared> work = progress -> {
            BackupFile backup = BackupFile.read(file, Optional.of(board.name()), open);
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
}
