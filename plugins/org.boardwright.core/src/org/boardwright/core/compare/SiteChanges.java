package org.boardwright.core.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.core.driver.Driver;
import org.boardwright.core.driver.Drivers;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BoardType;
import org.boardwright.model.Names;
import org.boardwright.model.Site;
import org.boardwright.model.device.DescribedType;

/**
 * How two states of a project differ in meaning, after templates.
 *
 * @param boards the boards that change, in the later state's order, then the removed ones
 * @param project what changes in the project alone
 */
public record SiteChanges(List<BoardChange> boards, List<ProjectChange> project) {
    public static SiteChanges between(Site before, Site after, Drivers drivers) {
        List<BoardSettings> later = BoardSettings.of(after, drivers);
        Pairing pairing = new Pairing(BoardSettings.of(before, drivers), later);
        List<BoardChange> boards = new ArrayList<>();
        Set<ProjectChange> project =
                new LinkedHashSet<>(ProjectFacts.of(after.head()).since(ProjectFacts.of(before.head())));
        Map<BoardType, BoardType> earlierTypes = new LinkedHashMap<>();
        for (BoardSettings now : later) {
            Optional<BoardSettings> earlier = pairing.earlier(now);
            if (earlier.isPresent()) {
                BoardChange.between(earlier.get(), now).ifPresent(boards::add);
                project.addAll(inProject(earlier.get().board(), now.board(), drivers));
                if (Names.same(
                        earlier.get().board().type().device().orElse(null),
                        now.board().type().device().orElse(null))) {
                    earlierTypes.put(now.board().type(), earlier.get().board().type());
                }
            } else {
                boards.add(BoardChange.added(now));
            }
        }
        earlierTypes.forEach((now, earlier) -> project.addAll(inDescription(earlier, now, boards)));
        pairing.removed().forEach(gone -> boards.add(BoardChange.removed(gone)));
        return new SiteChanges(List.copyOf(boards), List.copyOf(project));
    }

    /** For two descriptions of one board, such as a backup and the file. They must be of one family. */
    public static SiteChanges between(BoardConfig before, BoardConfig after, Drivers drivers) {
        Optional<BoardChange> change =
                BoardChange.between(BoardSettings.of(before, drivers), BoardSettings.of(after, drivers));
        return new SiteChanges(change.stream().toList(), inProject(before, after, drivers));
    }

    /** The changes of these boards, their buses and their devices. */
    public SiteChanges only(List<BoardConfig> chosen) {
        Set<String> subjects = chosen.stream()
                .flatMap(board -> Stream.concat(
                        Stream.of(board.name(), ProjectFacts.subject(board.bus())),
                        board.type().device().map(ProjectFacts::deviceSubject).stream()))
                .collect(Collectors.toSet());
        return new SiteChanges(
                boards.stream()
                        .filter(change -> chosen.contains(change.board()))
                        .toList(),
                project.stream()
                        .filter(change -> subjects.contains(change.subject()))
                        .toList());
    }

    public boolean changesBoards() {
        return !boards.isEmpty();
    }

    /** One sentence, such as "2 boards change." */
    public String summary() {
        if (changesBoards()) {
            return boards.size() == 1 ? "1 board changes." : boards.size() + " boards change.";
        }
        return project.isEmpty() ? "No difference in meaning." : "No board changes.";
    }

    private static List<ProjectChange> inProject(BoardConfig before, BoardConfig after, Drivers drivers) {
        Driver driver = drivers.of(after.type());
        List<ProjectChange> changes =
                new ArrayList<>(ProjectFacts.of(after.bus()).since(ProjectFacts.of(before.bus())));
        changes.addAll(ProjectFacts.of(after, driver.terminals(after))
                .since(ProjectFacts.of(before, driver.terminals(before))));
        return List.copyOf(changes);
    }

    /** A point that gives a board another value on the wire is listed there. */
    private static List<ProjectChange> inDescription(BoardType before, BoardType after, List<BoardChange> boards) {
        Set<String> listed = boards.stream()
                .filter(change -> change.kind() == BoardChange.Kind.CHANGED
                        && change.board().type() == after)
                .flatMap(change -> change.settings().stream())
                .filter(setting -> setting.before()
                        .flatMap(old -> setting.after().filter(now -> !now.sameAs(old)))
                        .isPresent())
                .map(setting -> DescriptionFacts.label(setting.key()))
                .collect(Collectors.toSet());
        return ProjectFacts.of(((DescribedType) after).description())
                .since(ProjectFacts.of(((DescribedType) before).description()))
                .stream()
                .filter(change -> !listed.contains(change.label()))
                .toList();
    }
}
