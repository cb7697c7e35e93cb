package org.boardwright.cli.base;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.boardwright.cli.terminal.Colours;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Lines;
import org.boardwright.dsl.source.Problem;

/** Problems for people. */
public final class ProblemOutput {
    /** A longer line is cut around the problem. */
    private static final int EXCERPT = 120;

    private ProblemOutput() {}

    /** {@code FILE:LINE:COLUMN: error: message [code]}, then the line with a marker. */
    public static String text(Project project, Context context, Colours colours) {
        return text(project.problems(), project, context, colours);
    }

    public static String text(List<Problem> problems, Project project, Context context, Colours colours) {
        Map<Path, Optional<Lines>> lines = new HashMap<>();
        StringBuilder text = new StringBuilder();
        for (Problem problem : problems) {
            String place =
                    Texts.oneLine(context.show(problem.file())) + ":" + problem.line() + ":" + problem.column() + ":";
            UnaryOperator<String> paint =
                    switch (problem.severity()) {
                        case ERROR -> colours::red;
                        case WARNING -> colours::yellow;
                        case NOTE -> colours::bold;
                    };
            text.append(
                    colours.bold(place) + " " + paint.apply(problem.severity().label() + ":") + " "
                            + Texts.safe(problem.message()) + " "
                            + colours.faint("[" + problem.code().id() + "]") + "\n");
            lines.computeIfAbsent(problem.file(), path -> project.file(path)
                            .map(file -> Lines.of(file.source().text())))
                    .map(file -> file.text(problem.line()))
                    .filter(line -> !line.isBlank())
                    .ifPresent(line -> text.append(excerpt(line, problem, paint)));
        }
        return text.toString();
    }

    private static String excerpt(String line, Problem problem, UnaryOperator<String> paint) {
        int column = Math.min(problem.column() - 1, line.length());
        int start = line.length() <= EXCERPT ? 0 : Math.max(0, column - EXCERPT / 2);
        int end = Math.min(line.length(), start + EXCERPT);
        String before = (start > 0 ? "…" : "") + line.substring(start, column);
        String after = line.substring(column, end) + (end < line.length() ? "…" : "");
        int marked = Math.max(1, Math.min(problem.length(), end - column));
        // Tabs stay, so that the marker lines up however wide the terminal shows them.
        String indent = before.replaceAll("\\p{Mn}", "").replaceAll("[^\t]", " ");
        return "  " + Texts.safe(before + after) + "\n  " + indent + paint.apply("^".repeat(marked)) + "\n";
    }
}
