package org.boardwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.driver.Value;
import org.boardwright.core.store.BoardRecord;
import org.boardwright.core.store.ProjectStore;
import org.boardwright.dsl.project.Project;
import org.boardwright.link.MemoryWire;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Site;
import org.boardwright.testkit.Plant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The two promises to users, held against what release 0.1.0 stored and printed: a program written for it keeps working,
 * and what it stored opens whole. New members, new items and new columns at the end are allowed.
 */
class ReleasePromisesTest {
    private static final Path RELEASE = Path.of(
            System.getProperty("boardwright.root"), "plugins/org.boardwright.tests/src/test/resources/release-0.1.0");

    /** Texts for people, places in lists that may grow, and what differs from run to run. Only their JSON type is promised. */
    private static final Set<String> FREE = Set.of(
            "label",
            "shown",
            "note",
            "message",
            "mode",
            "instruction",
            "needs",
            "warnings",
            "notes",
            "text",
            "error",
            "detail",
            "time",
            "backup",
            "version",
            "ruleIndex");

    /** The members that tell one item of a list from another. */
    private static final List<String> NAMING = List.of("key", "name", "id", "code", "ruleId", "signal");

    /** Results of the release that were wrong, as patterns of their places. */
    private static final List<String> CORRECTED = List.of(
            // Letters in a code page are now always pointed out, and so must not fail a check.
            "sarif.json/.*/rules/doubtful-encoding/defaultConfiguration/level",
            // The record spared these writes.
            "plan-kiln.json/boards/kiln1/settings/thermostat\\.\\d\\.(setpoint|hysteresis)/write",
            "download-simulated.json/boards/kiln2/settings/thermostat\\.\\d\\.(setpoint|hysteresis)/(status|onBoard)");

    @TempDir
    Path temporary;

    private Path folder;
    private Site site;
    private Cli cli;

    @BeforeEach
    void copyTheProject() throws Exception {
        try (Stream<Path> files = Files.walk(RELEASE)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                // Under their real name, the stores would be taken for this repository's own.
                Path copy = temporary.resolve(
                        RELEASE.relativize(file).toString().replaceAll("\\bstore\\b", ".boardwright"));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
        folder = temporary.resolve("project");
        site = Project.load(folder).site().orElseThrow();
        Plant plant = new Plant(site, Simulator.Start.COMMISSIONED);
        cli = Cli.in(folder).ports(settings -> new MemoryWire(plant.at(settings.port())));
    }

    static Stream<String> commands() throws IOException {
        return Files.readAllLines(RELEASE.resolve("commands.txt")).stream().filter(line -> !line.startsWith("#"));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aCommandStillEndsAndPrintsAsItDid(String line) throws IOException {
        String[] parts = line.split(" \\| ");
        Cli.Result result = cli.run(parts[2].split(" "));
        assertThat(result.status()).as(result.err()).isEqualTo(Integer.parseInt(parts[0]));
        if (!parts[1].equals("-")) {
            String now =
                    result.out().replace(temporary.toUri().toString(), "../").replace(temporary.toString(), "..");
            assertThat(breaches(parts[1], Files.readString(RELEASE.resolve("printed/" + parts[1])), now))
                    .isEmpty();
        }
    }

    @Test
    void theComparisonAllowsAdditionsAndNothingElse() {
        String old = "{\"a\": [{\"key\": \"k\", \"n\": 1, \"note\": \"x\"}]}";
        assertThat(breaches("f.json", old, "{b: 2, a: [{key: j}, {key: k, n: 1, note: y, more: 3}]}"))
                .isEmpty();
        assertThat(breaches("f.json", old, "{a: [{key: k, n: 2, note: null}]}")).hasSize(2);
        assertThat(breaches("f.json", old, "{a: []}")).hasSize(1);
        assertThat(breaches("f.csv", "a,b\n1,2\n", "a,b,c\n1,2,3\n")).isEmpty();
        assertThat(breaches("f.csv", "a,b\n1,2\n", "a,c,b\n1,3,2\n")).isNotEmpty();
    }

    @Test
    void everyRecordOpensWholeFromTheTopAlsoThatOfASubFolder() throws Exception {
        List<Path> records = stored().keySet().stream()
                .filter(file -> file.toString().endsWith(".json"))
                .toList();
        assertThat(records).hasSize(3);
        for (Path file : records) {
            JsonObject json = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
            BoardConfig board = site.board(json.get("board").getAsString()).orElseThrow();
            BoardRecord record = ProjectStore.of(folder, site).record(board);
            assertThat(told(record.results())).isEqualTo(told(json.getAsJsonObject("results")));
            assertThat(told(record.signOffs())).isEqualTo(told(json.getAsJsonObject("signOffs")));
            assertThat(record.reopened()).isEmpty();
            assertThat(record.known()).hasSize(json.getAsJsonObject("known").size());
            json.getAsJsonObject("known").asMap().forEach((key, value) -> assertThat(record.known())
                    .containsEntry(key, new Value(text(value, "wire"), text(value, "shown"))));
            assertThat(record.lastDownload().orElseThrow().summary()).isEqualTo(text(json.get("download"), "summary"));
        }
    }

    @Test
    void everyBackupIsListedAndCanBeRestoredAndNothingStoredIsTouched() throws Exception {
        Map<Path, String> before = stored();
        List<Path> listed = new ArrayList<>();
        for (BoardConfig board : site.boards()) {
            for (ProjectStore.Backup backup : ProjectStore.of(folder, site).backups(board)) {
                listed.add(backup.file());
                Cli.Result restored = cli.run(
                        "download",
                        backup.file().toString(),
                        "--yes",
                        "--port",
                        board.bus().port());
                // The first backup is of a card from the factory, whose address only SET-UP mode can give back.
                assertThat(restored.status() == 0
                                || restored.status() == 4
                                || restored.err().contains("at address 128"))
                        .as(restored.err())
                        .isTrue();
            }
        }
        assertThat(listed).hasSize(4).isSubsetOf(before.keySet());
        for (String command : List.of(
                "download --yes --outputs",
                "signoff --board dryer --withdraw",
                "replace --board pumps --yes",
                "history")) {
            assertThat(cli.run(command.split(" ")).status()).as(command).isZero();
        }
        assertThat(stored()).containsAllEntriesOf(before);
        assertThat(stored().keySet())
                .filteredOn(file -> file.startsWith(folder.resolve("hall")))
                .isSubsetOf(before.keySet());
    }

    @Test
    void oldSignOffsFollowARenameAndEndWithAReplacement() throws Exception {
        Path clay = folder.resolve("clay.boards");
        Files.writeString(clay, Files.readString(clay).replace("io485 pumps", "io485 station"));
        assertThat(cli.run("plan", "--board", "station").out()).contains("(signed off)");
        assertThat(cli.run("history", "--board", "station").out()).contains("by site, commit", "as pumps");
        cli.run("replace", "--board", "station", "--yes");
        assertThat(cli.run("plan", "--board", "station").out()).contains("(9 open)");
    }

    private Map<Path, String> stored() throws IOException {
        Map<Path, String> stored = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(each -> each.toString().contains(".boardwright") && Files.isRegularFile(each))
                    .toList()) {
                stored.put(file, Files.readString(file));
            }
        }
        return stored;
    }

    private static Map<String, List<String>> told(Map<String, BoardRecord.Entry> entries) {
        Map<String, List<String>> told = new TreeMap<>();
        entries.forEach((key, entry) -> told.put(
                key,
                List.of(
                        entry.value().wire(),
                        entry.label(),
                        entry.status().id(),
                        entry.stamp().time().toString(),
                        entry.stamp().commit().orElseThrow())));
        return told;
    }

    private static Map<String, List<String>> told(JsonObject entries) {
        Map<String, List<String>> told = new TreeMap<>();
        entries.asMap()
                .forEach((key, entry) -> told.put(
                        key,
                        Stream.of("wire", "label", "status", "time", "commit")
                                .map(name -> text(entry, name))
                                .toList()));
        return told;
    }

    private static String text(JsonElement json, String name) {
        return json.getAsJsonObject().get(name).getAsString();
    }

    private static List<String> breaches(String file, String old, String now) {
        List<String> breaches = new ArrayList<>();
        if (file.endsWith(".csv")) {
            List<String> rows = now.lines().map(row -> withoutTime(row) + ",").toList();
            if (!rows.get(0).startsWith(old.lines().findFirst().orElseThrow() + ",")) {
                breaches.add("the heading is " + rows.get(0));
            }
            old.lines()
                    .map(row -> withoutTime(row) + ",")
                    .filter(row -> rows.stream().noneMatch(each -> each.startsWith(row)))
                    .forEach(row -> breaches.add("the row " + row + " is gone"));
        } else {
            compare(file, parse(file, old), parse(file, now), breaches);
        }
        return breaches;
    }

    private static String withoutTime(String row) {
        return row.replaceFirst("^\\d{4}-\\d\\d-\\d\\dT[\\d:.]+Z", "TIME");
    }

    private static JsonElement parse(String file, String text) {
        return JsonParser.parseString(
                file.endsWith(".jsonl") ? "[" + String.join(",", text.lines().toList()) + "]" : text);
    }

    private static void compare(String place, JsonElement old, JsonElement now, List<String> breaches) {
        if (CORRECTED.stream().anyMatch(place::matches)) {
            return;
        }
        if (now == null || !typeOf(old).equals(typeOf(now))) {
            breaches.add(place + " was " + old + " and is " + now);
        } else if (old instanceof JsonObject object) {
            object.asMap()
                    .forEach((name, value) -> compare(
                            place + "/" + name, value, now.getAsJsonObject().get(name), breaches));
        } else if (FREE.contains(place.substring(place.lastIndexOf('/') + 1))) {
            return;
        } else if (old instanceof JsonArray items) {
            List<JsonElement> others = now.getAsJsonArray().asList();
            for (int index = 0; index < items.size(); index++) {
                Optional<String> name = nameOf(items.get(index));
                Optional<JsonElement> match = name.isPresent()
                        ? others.stream()
                                .filter(item -> nameOf(item).equals(name))
                                .findFirst()
                        : others.stream().skip(index).findFirst();
                compare(place + "/" + name.orElse("" + index), items.get(index), match.orElse(null), breaches);
            }
        } else if (!old.equals(now)) {
            breaches.add(place + " was " + old + " and is " + now);
        }
    }

    private static Optional<String> nameOf(JsonElement item) {
        return NAMING.stream()
                .filter(name -> item instanceof JsonObject object && object.has(name))
                .findFirst()
                .map(name -> text(item, name));
    }

    private static String typeOf(JsonElement json) {
        if (json.isJsonPrimitive()) {
            return json.getAsJsonPrimitive().isString()
                    ? "text"
                    : json.getAsJsonPrimitive().isNumber() ? "number" : "flag";
        }
        return json.getClass().getSimpleName();
    }
}
