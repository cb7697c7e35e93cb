package org.boardwright.cli.validate;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.boardwright.cli.base.Json;
import org.boardwright.cli.base.Version;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.source.QuickFix;

/** A project's problems as a SARIF 2.1.0 log, for code review and CI services. */
final class Sarif {
    private static final String SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";
    private static final String BASE = "SRCROOT";

    private final Project project;
    private final URI base;

    /** @param folder paths below it are relative, so that a service can find them in its own checkout */
    Sarif(Project project, Path folder) {
        this.project = project;
        this.base = folder.toUri();
    }

    String log(List<Problem> problems) {
        JsonObject driver = object(
                "name",
                "Boardwright",
                "version",
                Version.text(),
                "rules",
                Stream.of(ProblemCode.values()).map(Sarif::rule).toList());
        JsonObject run = object(
                "tool", object("driver", driver),
                "originalUriBaseIds", object(BASE, object("uri", base.toASCIIString())),
                "columnKind", "utf16CodeUnits",
                "newlineSequences", List.of("\r\n", "\n", "\r"),
                "results", problems.stream().map(this::result).toList());
        return Json.pretty(object("$schema", SCHEMA, "version", "2.1.0", "runs", List.of(run)));
    }

    private static JsonObject rule(ProblemCode code) {
        return object(
                "id",
                code.id(),
                "shortDescription",
                message(code.description() + "."),
                "defaultConfiguration",
                object("level", level(code)));
    }

    private JsonObject result(Problem problem) {
        JsonObject place = object(
                "artifactLocation", file(problem), "region", region(problem, problem.offset(), problem.length()));
        JsonObject result = object(
                "ruleId", problem.code().id(),
                "ruleIndex", problem.code().ordinal(),
                "level", level(problem.code()),
                "message", message(problem.message()),
                "locations", List.of(object("physicalLocation", place)));
        if (!problem.fixes().isEmpty()) {
            result.add("fixes", Json.array(problem.fixes().stream().distinct().toList(), fix -> fix(problem, fix)));
        }
        return result;
    }

    private JsonObject fix(Problem problem, QuickFix fix) {
        List<JsonObject> replacements = fix.replacements().stream()
                .map(each -> object(
                        "deletedRegion",
                        region(problem, each.offset(), each.length()),
                        "insertedContent",
                        object("text", each.text())))
                .toList();
        return object(
                "description",
                message(fix.title()),
                "artifactChanges",
                List.of(object("artifactLocation", file(problem), "replacements", replacements)));
    }

    private JsonObject file(Problem problem) {
        URI uri = base.relativize(problem.file().toUri());
        if (uri.toString().isEmpty()) {
            return object("uri", base.toASCIIString());
        }
        // In a relative reference, what precedes a colon would be taken for a scheme.
        return uri.isAbsolute()
                ? object("uri", uri.toASCIIString())
                : object("uri", uri.toASCIIString().replace(":", "%3A"), "uriBaseId", BASE);
    }

    private JsonObject region(Problem problem, int offset, int length) {
        return project.file(problem.file())
                .map(ParsedFile::lines)
                .map(lines -> object(
                        "startLine",
                        lines.line(offset),
                        "startColumn",
                        lines.column(offset),
                        "endLine",
                        lines.line(offset + length),
                        "endColumn",
                        lines.column(offset + length)))
                .orElseGet(() -> object("startLine", problem.line()));
    }

    private static String level(ProblemCode code) {
        return code.severity().label();
    }

    /** Single braces would mark placeholders. */
    private static JsonObject message(String text) {
        return object("text", text.replace("{", "{{").replace("}", "}}"));
    }

    /** Names and values in turn. */
    private static JsonObject object(Object... members) {
        JsonObject json = new JsonObject();
        for (int index = 0; index < members.length; index += 2) {
            json.add(members[index].toString(), element(members[index + 1]));
        }
        return json;
    }

    private static JsonElement element(Object value) {
        if (value instanceof List<?> items) {
            return Json.array(items, Sarif::element);
        }
        if (value instanceof Number number) {
            return new JsonPrimitive(number);
        }
        return value instanceof JsonElement json ? json : new JsonPrimitive(value.toString());
    }
}
