package org.boardwright.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.boardwright.cli.Cli;
import org.boardwright.core.driver.Simulator;
import org.boardwright.link.Device;
import org.boardwright.link.MemoryWire;
import org.boardwright.model.BoardConfig;

/**
 * Plays a seeded, random life of one board through the command line and git. The model is the simulator's own memory, and
 * the list of what each branch was told. To add a driver, give {@link #play} its {@link Subject}.
 */
public final class RandomHistory {
    /** BOARDWRIGHT_SWEEP=full plays ten times as many. */
    private static final int SCALE = "full".equals(System.getenv("BOARDWRIGHT_SWEEP")) ? 10 : 1;

    private static final int MOVES = 30;

    /**
     * @param text a file with one board named NAME, in which {@code <a|b|c>} is a choice that edits change. Steps by hand
     *     must not depend on a choice in a way that the simulator shows
     * @param memory what a simulator holds, under the settings' keys
     * @param wanted the memory that a file asks for, worked out without the driver
     */
    public record Subject(
            String text, Function<Simulator, Map<String, ?>> memory, Function<String, Map<String, ?>> wanted) {
        /** For a simulator that starts with all of a file's settings. */
        public Subject(String text, Function<Simulator, Map<String, ?>> memory) {
            this(text, memory, file -> memory.apply(simulate(file, Simulator.Start.COMMISSIONED)));
        }
    }

    /** Something that was put on record, with the settings as the command reported them. */
    private record Deed(String kind, List<JsonObject> settings) {}

    private static final class Killed extends Error {}

    private final Subject subject;
    private final Random random;
    private final Path project;
    private final Path file;
    private final GitFolder git;
    private final Cli cli;
    private final Cli otherMaster;
    private final Path otherFile;
    private final List<String> moves = new ArrayList<>();
    private final List<Deed> deeds = new ArrayList<>();
    private final Map<String, SortedSet<Integer>> deedsByBranch =
            Map.of("main", new TreeSet<>(), "other", new TreeSet<>());
    private final AtomicInteger bytesToLive = new AtomicInteger(-1);
    private String branch = "main";
    private Simulator board;

    private RandomHistory(Subject subject, long seed, Path scratch) throws IOException {
        this.subject = subject;
        this.random = new Random(seed);
        project = Files.createDirectories(scratch.resolve("project"));
        file = Files.createDirectory(project.resolve("hall")).resolve("site.boards");
        otherFile = Files.createDirectories(scratch.resolve("laptop")).resolve("site.boards");
        Files.writeString(project.resolve("notes.boards"), "// The boards are in the hall.\n");
        Files.writeString(file, variant("first"));
        board = simulate(text(), Simulator.Start.COMMISSIONED);
        cli = Cli.in(project)
                .ports(settings -> new MemoryWire(new Device() {
                    @Override
                    public byte[] receive(int value) {
                        if (bytesToLive.getAndDecrement() == 0) {
                            throw new Killed();
                        }
                        return board.receive(value);
                    }

                    @Override
                    public byte[] elapse(Duration quiet) {
                        return board.elapse(quiet);
                    }
                }));
        otherMaster = Cli.in(otherFile.getParent()).ports(settings -> new MemoryWire(board));
        git = GitFolder.init(project);
        git.commit();
        git.commit();
        git.run("branch", "other");
    }

    public static void play(Subject subject, int histories, Path scratch) throws IOException {
        for (long seed = 1; seed <= histories * SCALE; seed++) {
            RandomHistory history = new RandomHistory(subject, seed * 7919, scratch.resolve("seed" + seed));
            try {
                history.live();
            } catch (AssertionError failure) {
                throw new AssertionError("seed " + seed + ", after " + history.moves + failure.getMessage(), failure);
            }
        }
    }

    private void live() throws IOException {
        for (int count = 0; count < MOVES; count++) {
            String move = pick(List.of(
                    "edit",
                    "edit",
                    "edit",
                    "download",
                    "download",
                    "download",
                    "download",
                    "commit",
                    "commit",
                    "revert",
                    "revert",
                    "branch",
                    "merge",
                    "rename",
                    "spare",
                    "meddle",
                    "kill",
                    "mode",
                    "sign",
                    "sign",
                    "withdraw",
                    "look",
                    "commission",
                    "commission",
                    "regret",
                    "regret"));
            moves.add(move);
            make(move);
        }
        look();
        commission();
    }

    private void make(String move) throws IOException {
        switch (move) {
            case "edit" -> Files.writeString(file, variant(config().name()));
            case "download" -> download();
            case "commit" -> git.commit();
            case "revert" -> revert();
            case "branch" -> {
                commitChanges();
                branch = otherBranch();
                git.run("checkout", branch);
            }
            case "commission" -> commission();
            case "regret" -> {
                // Chance alone would seldom line these up.
                for (String step : List.of("download", "commit", "edit", "download", "commit", "revert", "download")) {
                    make(step);
                }
            }
            case "merge" -> merge();
            case "rename" -> rename();
            case "spare" -> fitSpare();
            case "meddle" -> {
                Files.writeString(otherFile, variant("theirs"));
                otherMaster.run("download", "--yes", "--outputs");
            }
            case "kill" -> kill();
            case "mode" -> board.switchMode();
            case "sign" -> signOff("signoff", "signedOff");
            case "withdraw" -> signOff("withdrawal", "withdrawn", "--withdraw");
            default -> look();
        }
    }

    /** The text with each choice made. */
    private String variant(String name) {
        return Pattern.compile("<([^<>]*)>")
                .matcher(subject.text().replace("NAME", name))
                .replaceAll(choice -> pick(Arrays.asList(choice.group(1).split("\\|", -1))));
    }

    private Cli.Result download() throws IOException {
        long before = storedEvents();
        Cli.Result result = cli.run("download", pick(List.of(".", "hall")), "--yes", "--outputs", "--format", "json");
        List<JsonObject> settings = settings(result);
        checkClaims(settings);
        if (result.status() == 0) {
            // What the board's mode hides is the one excuse, and the output must give it.
            checkMemory(
                    settings,
                    setting -> !(is(setting, "status", "waiting")
                            && text(setting, "note").startsWith("needs ")));
        }
        if (storedEvents() > before) {
            note("download", settings);
        }
        assertThat(project.resolve("hall/.boardwright")).doesNotExist();
        return result;
    }

    /** Whatever went before, a download in each mode leaves the whole file on the board. */
    private void commission() throws IOException {
        for (int visit = 0; visit < 2; visit++) {
            board.switchMode();
            download();
        }
        Cli.Result result = download();
        if (result.out().contains("\"next\": {")) {
            board.switchMode();
            result = download();
        }
        assertThat(result.status()).as(result.out()).isZero();
        checkMemory(settings(result), setting -> true);
    }

    private void kill() throws IOException {
        long before = storedEvents();
        bytesToLive.set(random.nextInt(random.nextBoolean() ? 40 : 120));
        List<JsonObject> settings = List.of();
        try {
            Cli.Result result = cli.run("download", "--yes", "--outputs", "--format", "json");
            settings = bytesToLive.get() < 0 ? List.of() : settings(result);
        } catch (Killed | CompletionException died) {
            assertThat(bytesToLive.get()).isNegative();
        }
        bytesToLive.set(-1);
        if (storedEvents() > before) {
            note("download", settings);
        }
        // The rest of the broken command never comes.
        board.elapse(Duration.ofSeconds(1));
    }

    private void fitSpare() throws IOException {
        board = simulate(text(), Simulator.Start.FRESH);
        // Nobody may think of saying so.
        if (random.nextInt(3) > 0) {
            assertThat(cli.run("replace", "--yes", "--board", config().name()).status())
                    .isZero();
            note("replacement", List.of());
        }
    }

    private void signOff(String kind, String member, String... option) throws IOException {
        Cli.Result result = cli.run(
                Stream.concat(Stream.of("signoff", "--format", "json", "--board", config().name()), Stream.of(option))
                        .toArray(String[]::new));
        List<JsonObject> steps = objects(onlyBoard(result), member);
        if (!steps.isEmpty()) {
            note(kind, steps);
        }
        assertThat(plan())
                .filteredOn(setting -> is(setting, "status", "by_hand"))
                .allMatch(step -> step.get("signedOff").getAsBoolean() == (option.length == 0));
    }

    private void rename() throws IOException {
        List<JsonObject> before = plan();
        String name = pick(List.of("first", "second", "third"));
        Files.writeString(file, Files.readString(file).replace(" " + config().name() + " on ", " " + name + " on "));
        assertThat(signedKeys(plan())).as("sign-offs follow a rename").isEqualTo(signedKeys(before));
    }

    private void revert() {
        commitChanges();
        boolean isMerge = git.run("log", "-1", "--format=%p").strip().contains(" ");
        if (!isMerge && !git.run("diff", "--name-only", "HEAD~1", "HEAD").isEmpty()) {
            git.run("revert", "--no-edit", "HEAD");
        }
    }

    private void merge() {
        commitChanges();
        List<String> conflicts = git.merge(otherBranch());
        assertThat(conflicts).isSubsetOf("hall/site.boards");
        if (!conflicts.isEmpty()) {
            git.run("checkout", pick(List.of("--ours", "--theirs")), "hall/site.boards");
            git.commit();
        }
        deedsByBranch.get(branch).addAll(deedsByBranch.get(otherBranch()));
    }

    private void commitChanges() {
        if (!git.run("status", "--porcelain").isEmpty()) {
            git.commit();
        }
    }

    /** Holds the plan, the sheet and the history against all that this branch was ever told. */
    private void look() {
        List<JsonObject> plan = plan();
        assertThat(plan).noneMatch(setting -> is(setting, "status", "sent"));
        String sheet = cli.run("sheet").out().replaceAll("<[^>]*>", " ").replaceAll("\\s+", " ");
        for (JsonObject setting : plan) {
            String row = text(setting, "label") + " " + text(setting.getAsJsonObject("inFile"), "shown") + " ";
            for (String status : List.of("verified", "sent")) {
                if (sheet.contains(row + status)) {
                    assertThat(sheet).contains(row + status + " 20");
                    JsonObject told = lastTold(setting, deed -> deed.kind().equals("download"));
                    assertThat(text(told, "status")).as(row).isEqualTo(status);
                }
            }
        }
        assertThat(objects(onlyBoard(cli.run("history", "--format", "json")), "events").stream()
                        .map(event -> text(event, "kind")))
                .as("the history is whole and in order")
                .containsExactlyElementsOf(knownDeeds().stream().map(Deed::kind).toList());
    }

    private List<JsonObject> plan() {
        List<JsonObject> settings = settings(cli.run("plan", "--outputs", "--format", "json"));
        checkClaims(settings);
        return settings;
    }

    private void checkClaims(List<JsonObject> settings) {
        for (JsonObject setting : settings) {
            if (is(setting, "status", "sent")) {
                assertThat(text(setting, "write")).as("%s", setting).isEqualTo("written");
            }
            if (setting.has("signedOff") && setting.get("signedOff").getAsBoolean()) {
                lastTold(setting, deed -> !deed.kind().equals("download"));
            }
        }
        checkMemory(settings, setting -> is(setting, "status", "verified") || is(setting, "status", "sent"));
    }

    /** The last that such a deed said of this setting. It must be for the same value, and not undone since. */
    private JsonObject lastTold(JsonObject setting, Predicate<Deed> wanted) {
        List<Deed> known = knownDeeds();
        for (int index = known.size() - 1; index >= 0; index--) {
            Deed deed = known.get(index);
            assertThat(deed.kind()).as("%s outlives a replacement", setting).isNotEqualTo("replacement");
            for (JsonObject told : wanted.test(deed) ? deed.settings() : List.<JsonObject>of()) {
                boolean learntNothing =
                        is(told, "status", "waiting") && told.get("onBoard").isJsonNull()
                                || is(told, "status", "unknown") && is(told, "write", "none");
                if (is(told, "key", text(setting, "key")) && !learntNothing) {
                    assertThat(deed.kind()).as("%s", setting).isNotEqualTo("withdrawal");
                    assertThat(told.get("inFile")).as("%s", setting).isEqualTo(setting.get("inFile"));
                    return told;
                }
            }
        }
        throw new AssertionError("nothing is behind " + setting);
    }

    private void checkMemory(List<JsonObject> settings, Predicate<JsonObject> claimed) {
        Map<String, Object> wanted = new HashMap<>(subject.wanted().apply(text()));
        wanted.keySet()
                .retainAll(settings.stream().map(each -> text(each, "key")).toList());
        assertThat(wanted).as("the memory has the settings' keys").isNotEmpty();
        Map<String, ?> held = subject.memory().apply(board);
        for (JsonObject setting : settings.stream().filter(claimed).toList()) {
            String key = text(setting, "key");
            if (wanted.containsKey(key)) {
                assertThat((Object) held.get(key))
                        .as("the board's memory for %s", setting)
                        .isEqualTo(wanted.get(key));
            }
        }
    }

    private void note(String kind, List<JsonObject> settings) {
        deedsByBranch.get(branch).add(deeds.size());
        deeds.add(new Deed(kind, settings));
    }

    private List<Deed> knownDeeds() {
        return deedsByBranch.get(branch).stream().map(deeds::get).toList();
    }

    private long storedEvents() throws IOException {
        Path history = project.resolve(".boardwright/history");
        try (Stream<Path> files = Files.exists(history) ? Files.walk(history) : Stream.empty()) {
            return files.filter(Files::isRegularFile).count();
        }
    }

    private String otherBranch() {
        return branch.equals("main") ? "other" : "main";
    }

    private String text() {
        try {
            return Files.readString(file);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private BoardConfig config() {
        return Plant.site(text()).boards().get(0);
    }

    private static Simulator simulate(String text, Simulator.Start start) {
        BoardConfig config = Plant.site(text).boards().get(0);
        return Plant.DRIVERS.of(config.type()).simulate(config, start);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static List<String> signedKeys(List<JsonObject> settings) {
        return settings.stream()
                .filter(setting ->
                        setting.has("signedOff") && setting.get("signedOff").getAsBoolean())
                .map(setting -> text(setting, "key"))
                .toList();
    }

    private static List<JsonObject> settings(Cli.Result result) {
        return objects(onlyBoard(result), "settings");
    }

    private static JsonObject onlyBoard(Cli.Result result) {
        assertThat(result.out()).as(result.err()).contains("\"boards\"");
        return objects(result.json(), "boards").get(0);
    }

    private static List<JsonObject> objects(JsonObject json, String name) {
        return json.getAsJsonArray(name).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private static boolean is(JsonObject json, String name, String value) {
        return json.has(name) && text(json, name).equals(value);
    }

    private static String text(JsonObject json, String name) {
        return json.get(name).getAsString();
    }
}
