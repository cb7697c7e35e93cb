package org.boardwright.dsl.source;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.boardwright.model.Phrases;

/** A mistake and its place. Lines and columns count from 1; offsets and columns count UTF-16 units. */
public record Problem(
        ProblemCode code,
        String message,
        Path file,
        int offset,
        int length,
        int line,
        int column,
        List<QuickFix> fixes) {
    public Problem {
        fixes = List.copyOf(fixes);
    }

    public static long count(List<Problem> problems, Severity severity) {
        return problems.stream()
                .filter(problem -> problem.severity() == severity)
                .count();
    }

    /** Such as "2 errors and 1 warning". */
    public static String tally(List<Problem> problems) {
        List<String> counts = Stream.of(Severity.values())
                .filter(severity -> count(problems, severity) > 0)
                .map(severity -> Phrases.count(count(problems, severity), severity.label()))
                .toList();
        return counts.isEmpty() ? "no problems" : String.join(", ", counts).replaceFirst(", ([^,]*)$", " and $1");
    }

    public Severity severity() {
        return code.severity();
    }

    public boolean isError() {
        return severity() == Severity.ERROR;
    }
}
