package org.boardwright.dsl.source;

import java.nio.file.Path;
import java.util.List;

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

    public Severity severity() {
        return code.severity();
    }

    public boolean isError() {
        return severity() == Severity.ERROR;
    }
}
