package org.boardwright.core.commission;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boardwright.core.compare.BoardChange;
import org.boardwright.core.compare.SiteChanges;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.driver.Route;
import org.boardwright.core.store.ProjectStore;
import org.boardwright.core.store.StoreException;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BoardType;
import org.boardwright.model.Names;
import org.boardwright.model.Site;
import org.boardwright.model.SourceNames;

/**
 * A backup, held against the board as the project has it today.
 *
 * @param saved the board in the backup
 * @param text the backup's
 */
public record Restore(BoardConfig saved, String text, BoardConfig today) {
    private static final String COMMENT = "//";

    /** The board may have been renamed since. */
    public static Restore of(Site backup, String text, BoardConfig today) throws SiteException {
        BoardType saved = only(backup).type();
        // A backup has a description of its own, which may be older than the project's.
        if (!saved.keyword().equals(today.type().keyword())
                || !saved.device().map(Names::fold).equals(today.type().device().map(Names::fold))) {
            throw new SiteException(
                    "The backup does not hold the " + today.type().title() + " " + today.name() + "; choose another.");
        }
        return new Restore(only(backup), text, today);
    }

    public static boolean isBackup(Path file) {
        return Optional.ofNullable(file.toAbsolutePath().normalize().getParent())
                .filter(folder -> folder.endsWith(Path.of(SourceNames.STORE, "backups")))
                .isPresent();
    }

    /** For a backup that was named by its file. A board that the project no longer has stands for itself. */
    public static Restore find(Path file, Site backup, String text, Site project, ProjectStore store)
            throws SiteException, StoreException {
        BoardConfig saved = only(backup);
        for (BoardConfig board : project.boards()) {
            if (store.backups(board).stream().anyMatch(each -> each.file().endsWith(file.getFileName()))) {
                return of(backup, text, board);
            }
        }
        return of(backup, text, project.board(saved.name()).orElse(saved));
    }

    /** What the backup lacks, and a word on the address if the board has moved since. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        String caveat = caveat();
        if (!caveat.isEmpty()) {
            warnings.add("The backup says: " + caveat);
        }
        if (saved.address() != today.address()) {
            warnings.add("The backup has the address " + saved.address() + ", and the file " + today.address()
                    + ". Restoring uses the backup's address.");
        }
        return warnings;
    }

    /** A backup need not have the project's names, and cannot have what is set by hand, so those are no differences. */
    public SiteChanges differences(Drivers drivers) {
        List<BoardChange> boards = SiteChanges.between(saved, today, drivers).boards().stream()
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

    /**
     * The site with the backup in its board's place, on the bus that the board has today.
     *
     * @throws SiteException if the backup could reach another board
     */
    public Site within(Site site) throws SiteException {
        Optional<BoardConfig> owner = site.boardsOn(today.bus()).stream()
                .filter(other -> !other.name().equals(today.name()) && other.address() == saved.address())
                .findFirst();
        if (owner.isPresent()) {
            throw new SiteException(
                    "In this backup " + today.name() + " has the address " + saved.address() + ", which "
                            + owner.get().name()
                            + " has today, so it could reach the wrong board. Choose another backup, or open this one as text and copy what you need.");
        }
        BoardConfig restored = new BoardConfig(today.name(), saved.type(), today.bus(), saved.stated());
        List<BoardConfig> boards = new ArrayList<>(site.boards());
        boards.replaceAll(each -> each.name().equals(today.name()) ? restored : each);
        if (!boards.contains(restored)) {
            boards.add(restored);
        }
        return new Site(boards);
    }

    private static BoardConfig only(Site backup) throws SiteException {
        if (backup.boards().size() != 1) {
            throw new SiteException("A backup holds one board, and this file holds "
                    + backup.boards().size() + "; choose another.");
        }
        return backup.boards().get(0);
    }

    /** The first comment in the board's block, in which the driver says what it could not read. */
    private String caveat() {
        return text.lines()
                .map(String::strip)
                .dropWhile(line -> !line.startsWith(saved.type().keyword() + " "))
                .dropWhile(line -> !line.startsWith(COMMENT))
                .takeWhile(line -> line.startsWith(COMMENT))
                .map(line -> line.substring(COMMENT.length()).strip())
                .collect(Collectors.joining(" "));
    }
}
