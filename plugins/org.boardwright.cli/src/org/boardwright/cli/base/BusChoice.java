package org.boardwright.cli.base;

import java.util.List;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Names;

/** What {@code --bus NAME} chooses. */
public final class BusChoice {
    private BusChoice() {}

    /** Those of the boards that are on this bus; all of them if its name is empty. */
    public static List<BoardConfig> narrow(List<BoardConfig> boards, String bus) throws Failure {
        List<BoardConfig> chosen = boards.stream()
                .filter(each -> bus.isEmpty() || Names.same(each.bus().name(), bus))
                .toList();
        if (chosen.isEmpty() && !bus.isEmpty()) {
            throw Failure.usage("--bus " + bus + ": no board is on a bus of that name; choose from " + busesOf(boards));
        }
        return chosen;
    }

    public static String busesOf(List<BoardConfig> boards) {
        return BoardOption.listed(
                boards.stream().map(each -> each.bus().name()).distinct().toList());
    }
}
