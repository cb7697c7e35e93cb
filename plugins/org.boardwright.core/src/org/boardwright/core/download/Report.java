package org.boardwright.core.download;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.boardwright.core.store.Verdict;
import org.boardwright.model.BoardConfig;

/** A plan or a result for several boards, in the order in which they were chosen. */
public record Report(List<BoardReport> boards) {
    public Verdict verdict() {
        return boards.stream()
                .map(BoardReport::verdict)
                .max(Comparator.naturalOrder())
                .orElse(Verdict.DONE);
    }

    public int changeCount() {
        return boards.stream().mapToInt(board -> board.changes().size()).sum();
    }

    /** This result followed by a later one of the same visit, which may cover fewer boards. */
    public Report then(Report later) {
        return new Report(boards.stream()
                .map(board -> later.of(board.board()).map(board::then).orElse(board))
                .toList());
    }

    public Optional<BoardReport> of(BoardConfig board) {
        return boards.stream()
                .filter(report -> report.board().name().equals(board.name()))
                .findFirst();
    }
}
