package org.boardwright.core.download;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.core.store.Verdict;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Phrases;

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

    public boolean outputsWait() {
        return outcomes().anyMatch(Outcome::waitsForOutputs);
    }

    /** What a download of this plan would write, as a sentence. Of a board that was not read, nobody knows. */
    public String outlook() {
        long read = boards.stream().filter(BoardReport::wasReached).count();
        if (read == 0 && !boards.isEmpty()) {
            return "No board was read, so there is no plan.";
        }
        return "A download would write "
                + (changeCount() == 0 ? "nothing" : Phrases.count(changeCount(), "setting"))
                + (read < boards.size() ? " to the boards that were read." : ".");
    }

    /** What this result wrote, as a sentence without its full stop. A write that the line broke off may have arrived. */
    public String writes() {
        long written = count(Outcome.Write.WRITTEN);
        long interrupted = count(Outcome.Write.INTERRUPTED);
        if (interrupted == 0) {
            return written == 0 ? "Nothing was written" : "Wrote " + Phrases.count(written, "setting");
        }
        return (written == 0 ? "The" : "Wrote " + Phrases.count(written, "setting") + "; the") + " line failed during "
                + Phrases.count(interrupted, "setting") + ", which the board may have taken";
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

    private long count(Outcome.Write write) {
        return outcomes().filter(outcome -> outcome.write() == write).count();
    }

    private Stream<Outcome> outcomes() {
        return boards.stream().flatMap(board -> board.outcomes().stream());
    }
}
