package org.boardwright.json;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.Severity;
import org.boardwright.dsl.starter.LibraryDevice;
import org.boardwright.dsl.starter.NewProject;
import org.boardwright.model.device.Description;

/** A project's problems, and the files that a command added to it. Each function gives a path as the user would type it. */
public final class ProjectJson {
    private ProjectJson() {}

    public static Json validation(boolean valid, List<Problem> problems, Function<Path, String> shown) {
        Json json = new Json().with("valid", valid);
        for (Severity severity : Severity.values()) {
            json.with(severity.label() + "s", Problem.count(problems, severity));
        }
        return json.with("problems", problems, problem -> problem(problem, shown));
    }

    /** What any command gives in place of its result. */
    public static Json failure(String message, List<Problem> problems, Function<Path, String> shown) {
        return new Json().with("error", message).with("problems", problems, problem -> problem(problem, shown));
    }

    public static Json started(NewProject.Result result, Function<Path, String> shown) {
        return new Json()
                .with("created", result.created().stream().map(shown).toList())
                .with("kept", result.kept().stream().map(shown).toList());
    }

    public static Json library(List<Description> all) {
        return new Json().with("devices", all, each -> new Json()
                .with("name", each.name())
                .with("description", each.summary()));
    }

    public static Json added(LibraryDevice device, String file) {
        return new Json().with("device", device.id()).with("file", file);
    }

    private static Json problem(Problem problem, Function<Path, String> shown) {
        return new Json()
                .with("file", shown.apply(problem.file()))
                .with("line", problem.line())
                .with("column", problem.column())
                .with("length", problem.length())
                .with("severity", problem.severity().label())
                .with("code", problem.code().id())
                .with("message", problem.message());
    }
}
