package org.boardwright.json;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.source.QuickFix;

/** A project's problems as a SARIF 2.1.0 log, for code review and CI services. */
public final class Sarif {
    private static final String SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";
    private static final String BASE = "SRCROOT";

    private final Project project;
    private final URI base;

    /** @param folder paths below it are relative, so that a service can find them in its own checkout */
    public Sarif(Project project, Path folder) {
        this.project = project;
        this.base = folder.toUri();
    }

    public Json log(List<Problem> problems, String version) {
        Json driver = new Json()
                .with("name", "Boardwright")
                .with("version", version)
                .with("rules", List.of(ProblemCode.values()), Sarif::rule);
        Json run = new Json()
                .with("tool", new Json().with("driver", driver))
                .with("originalUriBaseIds", new Json().with(BASE, uri(base.toASCIIString())))
                .with("columnKind", "utf16CodeUnits")
                .with("newlineSequences", List.of("\r\n", "\n", "\r"))
                .with("results", problems, this::result);
        return new Json().with("$schema", SCHEMA).with("version", "2.1.0").with("runs", List.of(run), only -> only);
    }

    private static Json rule(ProblemCode code) {
        return new Json()
                .with("id", code.id())
                .with("shortDescription", message(code.description() + "."))
                .with(
                        "defaultConfiguration",
                        new Json().with("level", code.severity().label()));
    }

    private Json result(Problem problem) {
        Json place = file(problem).with("region", region(problem, problem.offset(), problem.length()));
        Json result = new Json()
                .with("ruleId", problem.code().id())
                .with("ruleIndex", problem.code().ordinal())
                .with("level", problem.code().severity().label())
                .with("message", message(problem.message()))
                .with("locations", List.of(place), only -> new Json().with("physicalLocation", only));
        return problem.fixes().isEmpty()
                ? result
                : result.with("fixes", problem.fixes().stream().distinct().toList(), fix -> fix(problem, fix));
    }

    private Json fix(Problem problem, QuickFix fix) {
        Json change = file(problem).with("replacements", fix.replacements(), each -> new Json()
                .with("deletedRegion", region(problem, each.offset(), each.length()))
                .with("insertedContent", new Json().with("text", each.text())));
        return new Json()
                .with("description", message(fix.title()))
                .with("artifactChanges", List.of(change), only -> only);
    }

    private Json file(Problem problem) {
        return new Json()
                .with(
                        "artifactLocation",
                        location(base.relativize(problem.file().toUri())));
    }

    private Json location(URI file) {
        if (file.toString().isEmpty()) {
            return uri(base.toASCIIString());
        }
        // In a relative reference, what precedes a colon would be taken for a scheme.
        return file.isAbsolute()
                ? uri(file.toASCIIString())
                : uri(file.toASCIIString().replace(":", "%3A")).with("uriBaseId", BASE);
    }

    private Json region(Problem problem, int offset, int length) {
        return project.file(problem.file())
                .map(ParsedFile::lines)
                .map(lines -> new Json()
                        .with("startLine", lines.line(offset))
                        .with("startColumn", lines.column(offset))
                        .with("endLine", lines.line(offset + length))
                        .with("endColumn", lines.column(offset + length)))
                .orElseGet(() -> new Json().with("startLine", problem.line()));
    }

    private static Json uri(String text) {
        return new Json().with("uri", text);
    }

    /** Single braces would mark placeholders. */
    private static Json message(String text) {
        return new Json().with("text", text.replace("{", "{{").replace("}", "}}"));
    }
}
