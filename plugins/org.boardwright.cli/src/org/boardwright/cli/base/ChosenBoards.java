package org.boardwright.cli.base;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.core.commission.Restore;
import org.boardwright.core.commission.SiteException;
import org.boardwright.core.line.PortLines;
import org.boardwright.core.store.ProjectStore;
import org.boardwright.core.store.StoreException;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Site;

/**
 * The boards that a command was pointed at, within their site and on this machine's ports.
 *
 * @param restoring the path is a backup, which now stands in its board's place
 */
record ChosenBoards(Site site, List<String> names, ProjectStore store, boolean restoring) {
    static ChosenBoards of(ValidProject given, List<BoardConfig> boards, Context context)
            throws Failure, StoreException {
        SourceFile file = given.project().files().get(0).source();
        Optional<Site> around = given.project().files().size() == 1 && Restore.isBackup(file.path())
                ? siteAround(given, context)
                : Optional.empty();
        if (around.isEmpty()) {
            return new ChosenBoards(
                    given.onThisMachine(),
                    boards.stream().map(BoardConfig::name).toList(),
                    given.store(),
                    false);
        }
        ProjectStore store = ProjectStore.of(given.store().project(), around.get());
        try {
            Restore restore = Restore.find(file.path(), given.site(), file.text(), around.get(), store);
            Site site = restore.within(around.get())
                    // The backup names the port on which it was read, which may have come from --port.
                    .withPorts(Map.of(
                            restore.today().bus().name(), restore.saved().bus().port()))
                    .withPorts(given.store().portOverrides().read());
            restore.warnings().forEach(warning -> context.terminal().note("Warning: " + Texts.safe(warning)));
            return new ChosenBoards(site, List.of(restore.today().name()), store, true);
        } catch (SiteException refusal) {
            throw Failure.usage(refusal.getMessage());
        }
    }

    ChosenBoards withPorts(Map<String, String> portsByBus) {
        return new ChosenBoards(site.withPorts(portsByBus), names, store, restoring);
    }

    List<BoardConfig> boards() {
        Set<String> chosen = Set.copyOf(names);
        return site.boards().stream()
                .filter(board -> chosen.contains(board.name()))
                .toList();
    }

    /** One family's frames are another's commands, and a backup's old port may lead to another bus today. */
    void checkPorts() throws Failure {
        Optional<String> misfit = PortLines.misfit(boards());
        if (misfit.isPresent()) {
            throw Failure.usage(misfit.get());
        }
        String port = boards().get(0).bus().port();
        Optional<String> clash = PortLines.clash(
                restoring
                        ? site.boards().stream()
                                .filter(board -> board.bus().port().equals(port))
                                .toList()
                        : boards());
        if (clash.isPresent()) {
            throw Failure.usage(
                    clash.get() + (restoring ? " with --port" : ", or choose the boards of one bus with --board"));
        }
    }

    /** A backup must stay usable while the project's files are broken or gone. */
    private static Optional<Site> siteAround(ValidProject backup, Context context) {
        Optional<Site> site;
        try {
            site = Project.load(backup.store().project()).site();
        } catch (ProjectException unreadable) {
            site = Optional.empty();
        }
        if (site.isEmpty()) {
            context.terminal()
                    .note(
                            "Warning: the project around this backup has errors or no files. Check yourself that no other board has the backup's address today.");
        }
        return site;
    }
}
