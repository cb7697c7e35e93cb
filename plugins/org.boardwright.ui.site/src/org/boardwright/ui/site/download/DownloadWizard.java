package org.boardwright.ui.site.download;

import java.util.List;
import java.util.Optional;
import org.boardwright.core.commission.LastResult;
import org.boardwright.core.commission.SiteException;
import org.boardwright.core.driver.Origin;
import org.boardwright.dsl.source.Problem;
import org.boardwright.ui.editor.Editors;
import org.boardwright.ui.help.Topic;
import org.boardwright.ui.kit.Background;
import org.boardwright.ui.project.LiveProject;
import org.boardwright.ui.project.Projects;
import org.boardwright.ui.site.engine.OpenSite;
import org.boardwright.ui.site.kit.Choice;
import org.boardwright.ui.site.kit.DialogFrame;
import org.boardwright.ui.site.kit.Notice;
import org.boardwright.ui.site.ports.BusPorts;
import org.eclipse.swt.SWT;

/** The wizard's first page, which leads to the {@link PhasePages}. */
public final class DownloadWizard {
    private record Offer(OpenSite open, List<LastResult> results) {}

    private final DialogFrame frame;
    private final StageRail rail;
    private final OpenSite.Source source;
    private final boolean restoring;
    private Optional<DownloadSession> session = Optional.empty();

    private DownloadWizard(String title, OpenSite.Source source, boolean restoring) {
        this.source = source;
        this.restoring = restoring;
        frame = new DialogFrame(title, Topic.CHOOSING_BOARDS, 1140, 700);
        rail = new StageRail(frame.corner());
        frame.shell().addListener(SWT.Dispose, event -> release());
    }

    /** With no name given, every board is ticked. */
    public static void open(OpenSite.Source source, List<String> ticked) {
        DownloadWizard wizard = new DownloadWizard("Download", source, false);
        wizard.choose(ticked);
        wizard.frame.open();
    }

    /** In the source, the backup stands in the board's place.  */
    public static void restore(OpenSite.Source backup, String board, List<Notice> warnings) {
        DownloadWizard wizard = new DownloadWizard("Restore a Backup", backup, true);
        warnings.forEach(wizard.frame::pin);
        wizard.choose(List.of(board));
        wizard.frame.open();
    }

    private void choose(List<String> ticked) {
        release();
        rail.mark(StageRail.Stage.BOARDS);
        frame.page(
                restoring ? "Restore a backup" : "Choose the boards",
                "The next page reads the boards and shows what would change. Nothing is written until you have seen that.");
        frame.offer(List.of(), List.of());
        frame.run(
                "Validating the project",
                progress -> {
                    OpenSite open = source.load();
                    return new Offer(
                            open,
                            open.lastResults().stream()
                                    .filter(last -> !restoring
                                            || ticked.contains(last.board().name()))
                                    .toList());
                },
                offer -> show(offer, ticked),
                this::refuse);
    }

    private void refuse(String message) {
        frame.page("Nothing can be downloaded yet", "No board was touched.");
        frame.notices().show(Notice.error(message));
        Optional<Problem> first = Projects.current().flatMap(LiveProject::latest).stream()
                .flatMap(project -> project.problems().stream())
                .filter(Problem::isError)
                .findFirst();
        first.ifPresent(error -> frame.offer(List.of(), List.of(new Choice("&Go to the Error", () -> {
            frame.shell().close();
            Editors.reveal(error.file(), error.offset(), error.length());
        }))));
    }

    private void show(Offer offer, List<String> ticked) {
        if (offer.results().isEmpty()) {
            frame.notices().show(Notice.hint(OpenSite.NO_BOARDS));
            return;
        }
        boolean any = offer.open().site().boards().stream().anyMatch(board -> ticked.contains(board.name()));
        BoardsPage page =
                new BoardsPage(frame, offer.open(), offer.results(), board -> !any || ticked.contains(board.name()));
        frame.offer(List.of(), List.of(new Choice("&Read the Boards >", () -> begin(page))));
    }

    private void begin(BoardsPage page) {
        List<String> names = page.names();
        if (names.isEmpty()) {
            frame.notices().show(Notice.hint("Tick at least one board."));
            return;
        }
        Optional<Origin> origin;
        try {
            origin = page.origin();
        } catch (SiteException mistake) {
            frame.notices().show(Notice.error(mistake.getMessage()));
            return;
        }
        BusPorts.Changes ports = page.portChanges();
        boolean simulated = page.isSimulated();
        frame.run(
                "Preparing",
                progress -> {
                    ports.save();
                    return new DownloadSession(source, names, simulated, origin);
                },
                visit -> {
                    release();
                    session = Optional.of(visit);
                    new PhasePages(frame, rail, visit, restoring, () -> choose(names)).read(names);
                });
    }

    private void release() {
        session.ifPresent(visit -> Background.job("Closing the ports", visit.commissioning()::close)
                .schedule());
        session = Optional.empty();
    }
}
