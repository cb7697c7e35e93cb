package org.boardwright.cli.editing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.boardwright.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rules of the SARIF 2.1.0 schema and specification, for the objects that we write. */
class SarifTest {
    /** By the property that holds the object: its required properties, then after a bar others that it may have. */
    private static final Map<String, String> PROPERTIES = Map.ofEntries(
            Map.entry("log", "version runs | $schema"),
            Map.entry("runs", "tool | results columnKind newlineSequences originalUriBaseIds"),
            Map.entry("tool", "driver |"),
            Map.entry("driver", "name | version rules"),
            Map.entry("rules", "id | shortDescription defaultConfiguration"),
            Map.entry("shortDescription", "text |"),
            Map.entry("defaultConfiguration", "| level"),
            Map.entry("originalUriBaseIds", "| SRCROOT"),
            Map.entry("SRCROOT", "| uri"),
            Map.entry("results", "message | ruleId ruleIndex level locations fixes"),
            Map.entry("message", "text |"),
            Map.entry("locations", "| physicalLocation"),
            Map.entry("physicalLocation", "artifactLocation | region"),
            Map.entry("artifactLocation", "| uri uriBaseId"),
            Map.entry("region", "startLine | startColumn endLine endColumn"),
            Map.entry("fixes", "artifactChanges | description"),
            Map.entry("description", "text |"),
            Map.entry("artifactChanges", "artifactLocation replacements |"),
            Map.entry("replacements", "deletedRegion | insertedContent"),
            Map.entry("deletedRegion", "startLine | startColumn endLine endColumn"),
            Map.entry("insertedContent", "| text"));

    @TempDir
    Path folder;

    @Test
    void aCleanProjectHasAnEmptyListOfResults() {
        assertThat(run(Cli.in(Cli.EXAMPLE), 0).getAsJsonArray("results")).isEmpty();
    }

    @Test
    void aProblemHasItsRulePlaceAndFix() throws IOException {
        Files.writeString(
                folder.resolve("hall #1: 50%.boards"),
                "bus a { port \"COM1\" baud 9600 }\r\nipc52 k on a { address 129 logger 60 }\r\n");
        JsonObject run = run(Cli.in(folder), 1);
        JsonObject result = first(run, "results");
        JsonObject place = first(result, "locations").getAsJsonObject("physicalLocation");
        JsonArray rules = run.getAsJsonObject("tool").getAsJsonObject("driver").getAsJsonArray("rules");

        assertThat(result.get("ruleId").getAsString()).isEqualTo("missing-unit");
        assertThat(rules.get(result.get("ruleIndex").getAsInt())
                        .getAsJsonObject()
                        .get("id"))
                .isEqualTo(result.get("ruleId"));
        assertThat(place.get("artifactLocation"))
                .isEqualTo(JsonParser.parseString("{uri: 'hall%20%231%3A%2050%25.boards', uriBaseId: 'SRCROOT'}"));
        assertThat(place.get("region"))
                .isEqualTo(JsonParser.parseString("{startLine: 2, startColumn: 35, endLine: 2, endColumn: 37}"));
        assertThat(first(first(first(result, "fixes"), "artifactChanges"), "replacements")
                        .toString())
                .contains(" s\"");
    }

    @Test
    void brokenFilesAndFilesElsewhereStillGiveAValidLog(@TempDir Path elsewhere) throws IOException {
        Files.write(elsewhere.resolve("binary.boards"), new byte[] {0, 0, 1, 2, 0, 0});
        Files.writeString(elsewhere.resolve("open.boards"), "bus a {");
        JsonArray results = run(Cli.in(folder), 1, elsewhere.toString()).getAsJsonArray("results");
        assertThat(results.toString())
                .contains("not-text", "syntax", "file:///")
                .doesNotContain("uriBaseId");
    }

    private static JsonObject run(Cli cli, int status, String... paths) {
        Cli.Result result = cli.run(Stream.concat(Stream.of("validate", "--format", "sarif"), Stream.of(paths))
                .toArray(String[]::new));
        assertThat(result.status()).isEqualTo(status);
        check("log", result.json());
        return first(result.json(), "runs");
    }

    private static JsonObject first(JsonObject json, String array) {
        return json.getAsJsonArray(array).get(0).getAsJsonObject();
    }

    private static void check(String name, JsonElement json) {
        if (json instanceof JsonArray array) {
            if (List.of("rules", "fixes", "artifactChanges", "newlineSequences").contains(name)) {
                assertThat(array).as(name).isNotEmpty().doesNotHaveDuplicates();
            }
            array.forEach(item -> check(name, item));
        } else if (json instanceof JsonObject object) {
            List<String> known = List.of(PROPERTIES.get(name).split(" "));
            assertThat(object.keySet())
                    .as(name)
                    .containsAll(known.subList(0, known.indexOf("|")))
                    .isSubsetOf(known);
            if (name.matches("message|description|shortDescription")) {
                assertThat(object.get("text").getAsString().replace("{{", "").replace("}}", ""))
                        .doesNotContain("{", "}");
            } else if (name.equals("log")) {
                assertThat(object.get("version").getAsString()).isEqualTo("2.1.0");
            }
            object.asMap().forEach(SarifTest::check);
        } else {
            checkValue(name, json.getAsJsonPrimitive());
        }
    }

    private static void checkValue(String name, JsonPrimitive value) {
        assertThat(value.isNumber()).as(name).isEqualTo(name.matches("ruleIndex|(start|end)(Line|Column)"));
        switch (name) {
            case "startLine", "startColumn", "endLine", "endColumn" ->
                assertThat(value.getAsInt()).isPositive();
            case "level" -> assertThat(value.getAsString()).isIn("none", "note", "warning", "error");
            case "columnKind" -> assertThat(value.getAsString()).isIn("utf16CodeUnits", "unicodeCodePoints");
            case "uri", "$schema" ->
                assertThat(URI.create(value.getAsString()).toASCIIString()).isEqualTo(value.getAsString());

            default -> assertThat(value.getAsString()).isNotEmpty();
        }
    }

    @Test
    void withoutAFileThereIsALogThatSaysSo() {
        assertThat(run(Cli.in(folder), 1).getAsJsonArray("results"))
                .singleElement()
                .asString()
                .contains("no-files", folder.toUri().toString());
        assertThat(run(Cli.in(folder), 2, "plnt").getAsJsonArray("results"))
                .singleElement()
                .asString()
                .contains("no-files", "plnt");
    }
}
