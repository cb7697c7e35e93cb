package org.boardwright.ui.site.review;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boardwright.core.compare.BoardChange;
import org.boardwright.core.compare.SiteChanges;
import org.boardwright.core.driver.Route;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.project.ProjectException;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Site;
import org.boardwright.ui.site.engine.Engine;
import org.boardwright.ui.site.engine.OpenSite;
import org.boardwright.ui.site.engine.SiteException;
import org.boardwright.ui.site.kit.Notice;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** A backup that was read and validated. Every method but {@link #warnings} belongs in a job. */
record SavedBoard(Project backup, BoardConfig saved) {
    private static final String COMMENT = "//";

    static SavedBoard read(Path file, BoardConfig board) throws SiteException {
        try {
            Project backup = Project.load(file);
            return new SavedBoard(
                    backup,
                    OpenSite.validSite(backup, "The backup")
                            .board(board.name())
                            .filter(saved -> saved.type() == board.type())
                            .orElseThrow(() -> new SiteException("The backup does not hold the "
                                    + board.type().title() + " " + board.name() + "; choose another.")));
        } catch (ProjectException failure) {
            throw new SiteException(failure.getMessage());
        }
    }

    /** The first comment in the board's block, in which the driver says what it could not read. */
    private Optional<Notice> caveat() {
        String comment = NodeModelUtils.getNode(saved.stated().block())
                .getText()
                .lines()
                .dropWhile(line -> !line.contains("{"))
                .map(String::strip)
                .dropWhile(line -> !line.startsWith(COMMENT))
                .takeWhile(line -> line.startsWith(COMMENT))
                .map(line -> line.substring(COMMENT.length()).strip())
                .collect(Collectors.joining(" "));
        return comment.isEmpty() ? Optional.empty() : Optional.of(Notice.warning("The backup says: " + comment));
    }

    /** The caveat, and a word on the address if the board has moved since. */
    List<Notice> warnings(BoardConfig board) {
        List<Notice> warnings = new ArrayList<>(caveat().stream().toList());
        if (saved.address() != board.address()) {
            warnings.add(Notice.warning("The backup has the address " + saved.address() + ", and the file "
                    + board.address() + ". Restoring goes by the backup's."));
        }
        return warnings;
    }

    /** A backup need not have the project's names, and cannot have what is set by hand, so those are no differences. */
    SiteChanges differencesFrom(BoardConfig board) {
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

    /** The project with this backup in its board's place, on the bus that the board has today. */
    OpenSite within(OpenSite open) throws SiteException {
        BoardConfig board = open.board(saved.name());
        Optional<BoardConfig> owner = open.site().boardsOn(board.bus()).stream()
                .filter(other -> other != board && other.address() == saved.address())
                .findFirst();
        if (owner.isPresent()) {
            throw new SiteException(
                    "In this backup " + board.name() + " has the address " + saved.address() + ", which "
                            + owner.get().name()
                            + " has today, so it could reach the wrong board. Choose another backup, or open this one as text and copy what you need.");
        }
        BoardConfig restored = new BoardConfig(board.name(), saved.type(), board.bus(), saved.stated());
        List<BoardConfig> boards = open.site().boards().stream()
                .map(each -> each == board ? restored : each)
                .toList();
        return new OpenSite(backup, new Site(boards), open.filePorts(), open.store());
    }
}
