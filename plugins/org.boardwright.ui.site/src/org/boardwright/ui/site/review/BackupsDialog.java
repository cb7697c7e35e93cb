package org.boardwright.ui.site.review;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.boardwright.core.compare.BoardChange;
import org.boardwright.core.compare.SiteChanges;
import org.boardwright.core.driver.Route;
import org.boardwright.core.store.ProjectStore;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.project.ProjectException;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Site;
import org.boardwright.ui.editor.Editors;
import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.site.download.DownloadWizard;
import org.boardwright.ui.site.engine.BoardPicker;
import org.boardwright.ui.site.engine.Engine;
import org.boardwright.ui.site.engine.OpenSite;
import org.boardwright.ui.site.engine.SiteException;
import org.boardwright.ui.site.kit.Choice;
import org.boardwright.ui.site.kit.Controls;
import org.boardwright.ui.site.kit.DialogFrame;
import org.boardwright.ui.site.kit.Notice;
import org.boardwright.ui.site.kit.Notices;
import org.boardwright.ui.site.kit.Row;
import org.boardwright.ui.site.kit.RowTree;
import org.boardwright.ui.site.kit.SiteJob;
import org.boardwright.ui.site.kit.Words;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** A board's backups: each compared with the file, opened, or restored through the download wizard. */
public final class BackupsDialog {
    private final DialogFrame frame = new DialogFrame("Backups", 1080, 620);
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
        Composite left = Controls.column(halves, 210);
        RowTree<Path> list = new RowTree<>(left, SWT.BORDER, new RowTree.Column("Read on", 1));
        list.show(backups.stream()
                .map(backup -> Row.of(backup.file(), Words.time("uuuu-MM-dd HH:mm:ss", backup.time()))
                        .icon(0, Icons.HISTORY))
                .toList());
        Composite right = Controls.fill(Controls.grid(halves, 1));
        list.onSelection(() -> list.selected()
                .ifPresent(file ->
                        compare(right, board, file, () -> list.selected().equals(Optional.of(file)))));
        frame.offer(
                List.of(
                        new Choice("&Open as Text", () -> list.selected()
                                .ifPresent(file -> leave(() -> Editors.reveal(file, 0, 0)))),
                        new Choice("&Restore…", () -> list.selected()
                                .ifPresent(file -> leave(() ->
                                        DownloadWizard.restore(() -> asSite(file, board.name()), board.name()))))),
                List.of());
        list.select(file -> true);
        list.tree().setFocus();
    }

    /** Not through the frame: the list stays usable, and only the latest choice is shown. */
    private void compare(Composite place, BoardConfig board, Path file, BooleanSupplier stillWanted) {
        Consumer<Runnable> replace = content -> {
            if (stillWanted.getAsBoolean()) {
                Controls.empty(place);
                content.run();
                frame.layout();
            }
        };
        new SiteJob<>(
                        "Comparing",
                        place,
                        progress -> differences(read(file, board), board),
                        changes -> replace.accept(() -> {
                            if (changes.changesBoards()) {
                                new ChangesTable(place, "In the backup", "In the file", "The file's value")
                                        .show(changes);
                            } else {
                                new Notices(place).show(Notice.good("This backup holds what the file asks for."));
                            }
                        }),
                        message -> replace.accept(() -> new Notices(place).show(Notice.error(message))))
                .schedule();
    }

    private void leave(Runnable next) {
        frame.shell().close();
        next.run();
    }

    /** The project with the backup in the board's place, on the bus that the board has today. */
    private OpenSite asSite(Path file, String name) throws SiteException {
        OpenSite open = source.load();
        BoardConfig board = open.board(name);
        Project backup = load(file);
        BoardConfig saved = onlyBoard(backup, board);
        BoardConfig restored = new BoardConfig(board.name(), saved.family(), board.bus(), saved.stated());
        List<BoardConfig> boards = open.site().boards().stream()
                .map(each -> each == board ? restored : each)
                .toList();
        return new OpenSite(backup, new Site(boards), open.filePorts(), open.store());
    }

    /** A backup has neither the project's names nor what is set by hand, so those are no differences. */
    private static SiteChanges differences(BoardConfig saved, BoardConfig board) {
        List<BoardChange> boards = SiteChanges.between(saved, board, Engine.drivers()).boards().stream()
                .map(change -> new BoardChange(
                        change.kind(),
                        change.board(),
                        change.settings().stream()
                                .filter(setting -> !(setting.route() instanceof Route.ByHand))
                                .toList()))
                .filter(change -> !change.settings().isEmpty())
                .toList();
        return new SiteChanges(boards, List.of());
    }

    private static BoardConfig read(Path file, BoardConfig board) throws SiteException {
        return onlyBoard(load(file), board);
    }

    private static Project load(Path file) throws SiteException {
        try {
            return Project.load(file);
        } catch (ProjectException failure) {
            throw new SiteException(failure.getMessage());
        }
    }

    private static BoardConfig onlyBoard(Project backup, BoardConfig board) throws SiteException {
        return OpenSite.validSite(backup, "The backup")
                .board(board.name())
                .filter(saved -> saved.family() == board.family())
                .orElseThrow(() -> new SiteException("The backup does not hold the "
                        + board.family().title() + " " + board.name() + "; choose another."));
    }
}
