package org.boardwright.cli.base;

import java.util.ArrayList;
import java.util.List;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Names;
import org.boardwright.model.Site;
import picocli.CommandLine.Option;

/** {@code --board NAME}. */
public final class BoardOption {
    private static final int MOST_LISTED = 12;

    @Option(names = "--board", paramLabel = "NAME", split = ",", description = "Only this board; may be repeated.")
    List<String> names = new ArrayList<>();

    public List<String> names() {
        return List.copyOf(names);
    }

    public boolean isGiven() {
        return !names.isEmpty();
    }

    /** The named boards in the order of the files, or all. */
    public List<BoardConfig> choose(Site site) throws Failure {
        if (site.boards().isEmpty()) {
            throw Failure.usage("the project has no board; add one to its files, or find one with 'boardwright scan'");
        }
        for (String name : names) {
            if (site.board(name).isEmpty()) {
                throw Failure.usage(
                        "--board " + name + ": the project has no such board; it has " + namesOf(site.boards()));
            }
        }
        return site.boards().stream()
                .filter(board -> names.isEmpty() || names.stream().anyMatch(name -> Names.same(name, board.name())))
                .toList();
    }

    /** Those of the chosen boards that are on this bus; all of them if its name is empty. */
    public List<BoardConfig> choose(Site site, String bus) throws Failure {
        List<BoardConfig> boards = choose(site);
        List<BoardConfig> chosen = boards.stream()
                .filter(each -> bus.isEmpty() || Names.same(each.bus().name(), bus))
                .toList();
        if (chosen.isEmpty()) {
            throw Failure.usage("--bus " + bus + ": no board is on a bus of that name; choose from " + busesOf(boards));
        }
        return chosen;
    }

    /** For a command that must not take all boards by default. The role completes "name …". */
    public List<BoardConfig> named(Site site, String role) throws Failure {
        List<BoardConfig> boards = choose(site);
        if (!isGiven()) {
            throw Failure.usage("name " + role + " with --board; the project has " + namesOf(boards));
        }
        return boards;
    }

    public static String namesOf(List<BoardConfig> boards) {
        return listed(boards.stream().map(BoardConfig::name).toList());
    }

    public static String busesOf(List<BoardConfig> boards) {
        return listed(boards.stream().map(each -> each.bus().name()).distinct().toList());
    }

    /** Names for a message, cut short in a large project. */
    public static String listed(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(MOST_LISTED, names.size())))
                + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
    }
}
