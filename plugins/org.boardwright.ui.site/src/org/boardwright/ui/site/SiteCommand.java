package org.boardwright.ui.site;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.boardwright.core.commission.Restore;
import org.boardwright.core.sheet.CommissioningSheet;
import org.boardwright.model.BoardConfig;
import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.project.LiveProject;
import org.boardwright.ui.project.Projects;
import org.boardwright.ui.site.download.DownloadWizard;
import org.boardwright.ui.site.download.ReplaceDialog;
import org.boardwright.ui.site.download.SignOffDialog;
import org.boardwright.ui.site.engine.Engine;
import org.boardwright.ui.site.engine.OpenSite;
import org.boardwright.ui.site.engine.ProjectTab;
import org.boardwright.ui.site.kit.ExportDialog;
import org.boardwright.ui.site.loop.LoopCheckDialog;
import org.boardwright.ui.site.monitor.MonitorTab;
import org.boardwright.ui.site.ports.CheckLineDialog;
import org.boardwright.ui.site.ports.PortsDialog;
import org.boardwright.ui.site.ports.ScanDialog;
import org.boardwright.ui.site.review.BackupFile;
import org.boardwright.ui.site.review.CommitDialog;
import org.boardwright.ui.site.review.CommitsDialog;
import org.boardwright.ui.site.review.CompareDialog;
import org.boardwright.ui.site.review.HistoryDialog;
import org.boardwright.ui.site.tools.ToolDialog;
import org.eclipse.jface.dialogs.MessageDialog;

/** What the menus, the toolbar and the keys can start. */
public enum SiteCommand {
    DOWNLOAD,
    STEPS,
    MONITOR,
    LOOP_CHECK,
    TOOLS,
    SCAN,
    PORTS,
    HISTORY,
    REPLACE,
    CHECK_LINE,
    COMPARE,
    COMMIT,
    COMMITS,
    OVERVIEW,
    SHEET;

    /** By its id, since the tab's own menu runs these commands. */
    private static final String OVERVIEW_TAB = "org.boardwright.ui.site.overview";

    /** Without a board, a command is for all boards, or asks for one. */
    public void run(Optional<String> board) {
        switch (this) {
            case DOWNLOAD -> withSavedProject(project -> download(project, board));
            case STEPS -> withSavedProject(project -> SignOffDialog.open(OpenSite.source(project), board));
            case MONITOR -> withProject(project -> MonitorTab.open(project, board));
            case LOOP_CHECK -> withSavedProject(project -> LoopCheckDialog.open(OpenSite.source(project), board));
            case TOOLS ->
                withSavedProject(project -> ToolDialog.open(OpenSite.source(project), board, Optional.empty()));
            case SCAN -> {
                Engine.TRACE.use(Projects.current());
                ScanDialog.open(Projects.current());
            }
            case CHECK_LINE -> withSavedProject(project -> CheckLineDialog.open(OpenSite.source(project)));
            case PORTS -> PortsDialog.open(Projects.current().map(OpenSite::source));
            case HISTORY -> withSavedProject(project -> HistoryDialog.open(OpenSite.source(project), board));
            case REPLACE -> withSavedProject(project -> ReplaceDialog.open(OpenSite.source(project), board));
            case COMPARE -> withProject(CompareDialog::open);
            case COMMIT -> withSavedProject(CommitDialog::open);
            case COMMITS -> withSavedProject(CommitsDialog::open);
            case OVERVIEW -> withProject(project -> ProjectTab.open(OVERVIEW_TAB, project, "Site Overview", Icons.BUS));
            case SHEET -> withSavedProject(project -> sheet(project, board));
        }
    }

    /** Whatever reaches a board or a record must stand in the files, so the editors are saved first. */
    public static void withSavedProject(Consumer<LiveProject> action) {
        withProject(project -> {
            if (project.saveEditors()) {
                action.accept(project);
            }
        });
    }

    /** Whether it works on one board at a time. */
    public boolean needsBoard() {
        return this == STEPS || this == LOOP_CHECK || this == TOOLS || this == HISTORY || this == REPLACE;
    }

    private static void withProject(Consumer<LiveProject> action) {
        Engine.TRACE.use(Projects.current());
        Projects.current()
                .ifPresentOrElse(
                        action,
                        () -> MessageDialog.openInformation(
                                Ui.shell(),
                                "No Project",
                                "Open a project first: the File menu opens a folder, starts a new project or opens the example."));
    }

    private static void download(LiveProject project, Optional<String> board) {
        if (Restore.isBackup(project.root())) {
            BackupFile.restore(project);
        } else {
            DownloadWizard.open(OpenSite.source(project), board.stream().toList());
        }
    }

    private static void sheet(LiveProject project, Optional<String> board) {
        ExportDialog.open(
                "Commissioning Sheet",
                "One page to print and sign for " + board.orElse("all boards")
                        + ": what is still open, the signals with their loop checks, steps by hand and the last result of each setting.",
                project.folder().resolve(board.map(name -> name + "-").orElse("") + "commissioning.html"),
                progress -> {
                    OpenSite open = OpenSite.source(project).load();
                    List<BoardConfig> boards = board.isPresent()
                            ? List.of(open.board(board.get()))
                            : open.site().boards();
                    return CommissioningSheet.html(
                            CommissioningSheet.title(open.site(), project.name()),
                            open.site(),
                            boards,
                            OpenSite.problems(open.project()),
                            Engine.drivers(),
                            open.store());
                });
    }
}
