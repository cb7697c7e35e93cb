package org.boardwright.core.commission;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.boardwright.core.line.PortLines;
import org.boardwright.core.store.ProjectStore;
import org.boardwright.core.store.StoreException;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Site;

/**
 * The boards to work on, within their site and on this machine's ports.
 *
 * @param restore present if a backup now stands in its board's place
 */
public record ChosenBoards(Site site, List<String> names, ProjectStore store, Optional<Restore> restore) {
    public static ChosenBoards of(Site site, List<BoardConfig> boards, ProjectStore store) throws StoreException {
        return new ChosenBoards(
                site.withPorts(store.portOverrides().read()),
                boards.stream().map(BoardConfig::name).toList(),
                store,
                Optional.empty());
    }

    /**
     * The board whose backup this file is.
     *
     * @param around the project that holds the file
     * @throws SiteException if the backup could reach another board
     */
    public static ChosenBoards restoring(Path file, Site backup, String text, Site around)
            throws SiteException, StoreException {
        ProjectStore whereBackedUp = ProjectStore.of(file, backup);
        ProjectStore store = ProjectStore.of(whereBackedUp.project(), around);
        Restore restore = Restore.find(file, backup, text, around, store);
        Site site = restore.within(around)
                // The backup names the port on which it was read, which need not be the file's.
                .withPorts(Map.of(
                        restore.today().bus().name(), restore.saved().bus().port()))
                .withPorts(whereBackedUp.portOverrides().read());
        return new ChosenBoards(site, List.of(restore.today().name()), store, Optional.of(restore));
    }

    public ChosenBoards withPorts(Map<String, String> portsByBus) {
        return new ChosenBoards(site.withPorts(portsByBus), names, store, restore);
    }

    public List<BoardConfig> boards() {
        Set<String> chosen = Set.copyOf(names);
        return site.boards().stream()
                .filter(board -> chosen.contains(board.name()))
                .toList();
    }

    /** One family's frames are another's commands, and a backup's old port may lead to another bus today. */
    public Optional<String> portClash() {
        String port = boards().get(0).bus().port();
        return PortLines.clash(
                restore.isPresent()
                        ? site.boards().stream()
                                .filter(board -> board.bus().port().equals(port))
                                .toList()
                        : boards());
    }
}
