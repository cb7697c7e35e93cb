package org.boardwright.core.commission;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.boardwright.core.download.BoardReport;
import org.boardwright.core.download.Report;

/** A warning, with the names of the boards that it is about. */
public record Warning(List<String> boards, String text) {
    private static final int MOST_NAMES = 8;

    static List<Warning> of(Report report) {
        return of(report, (board, text) -> true);
    }

    /** @param wanted is given a board's name and the text */
    static List<Warning> of(Report report, BiPredicate<String, String> wanted) {
        Map<String, List<String>> boardsByText = new LinkedHashMap<>();
        for (BoardReport board : report.boards()) {
            String name = board.board().name();
            board.warnings().stream().filter(text -> wanted.test(name, text)).forEach(text -> boardsByText
                    .computeIfAbsent(text, any -> new ArrayList<>())
                    .add(name));
        }
        return boardsByText.entrySet().stream()
                .map(each -> new Warning(each.getValue(), each.getKey()))
                .toList();
    }

    public String sentence() {
        return (boards.size() <= MOST_NAMES
                        ? String.join(", ", boards)
                        : boards.get(0) + " and " + (boards.size() - 1) + " more boards")
                + ": " + text;
    }
}
