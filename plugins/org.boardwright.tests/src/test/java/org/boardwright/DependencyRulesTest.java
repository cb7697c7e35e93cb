package org.boardwright;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.boardwright.model.boards.Catalogue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The rules of docs/architecture.md. The compiler holds each bundle to its manifest; this holds the manifests. */
class DependencyRulesTest {
    private static final Path ROOT = Path.of(System.getProperty("boardwright.root"));
    private static final String PREFIX = "org.boardwright.";

    /** No bundle may use a driver: drivers are found at run time. */
    private static final Map<String, Set<String>> MAY_USE = Map.ofEntries(
            entry("model", Set.of()),
            entry("link", Set.of("model")),
            entry("dsl", Set.of("model")),
            entry("dsl.edit", Set.of("model", "dsl")),
            entry("dsl.ide", Set.of("model", "dsl", "dsl.edit")),
            entry("core", Set.of("model", "link")),
            entry("modbus", Set.of("link", "core")),
            entry("driver", Set.of("model", "link", "core", "modbus")),
            entry("forms", Set.of("model", "link", "core", "dsl", "dsl.edit")),
            entry("tables", Set.of("model", "core", "dsl", "dsl.edit")),
            entry("json", Set.of("model", "link", "core", "dsl", "tables")),
            entry("cli", Set.of("forms", "tables", "json", "model", "link", "core", "dsl", "dsl.edit", "dsl.ide")),
            entry("ui", Set.of("model", "link", "core", "dsl", "dsl.edit", "dsl.ide", "tables", "forms")),
            entry("ui.site", Set.of("forms", "model", "link", "core", "dsl", "dsl.edit", "dsl.ide", "ui")),
            entry("app", Set.of("ui", "ui.site")));

    static List<String> bundles() throws IOException {
        try (Stream<Path> folders = Files.list(ROOT.resolve("plugins"))) {
            return folders.map(folder -> folder.getFileName().toString())
                    .filter(name -> name.startsWith(PREFIX) && !name.endsWith(".tests"))
                    .map(name -> name.substring(PREFIX.length()))
                    .sorted()
                    .toList();
        }
    }

    static Stream<String> headlessBundles() throws IOException {
        return bundles().stream().filter(bundle -> !bundle.matches("ui(\\..*)?|app"));
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void aBundleUsesOnlyThoseBelowIt(String bundle) throws IOException {
        String layer = bundle.startsWith("driver.") ? "driver" : bundle;
        assertThat(MAY_USE).containsKey(layer);
        List<String> used = requirements(bundle).stream()
                .filter(name -> name.startsWith(PREFIX))
                .map(name -> name.substring(PREFIX.length()))
                .toList();
        assertThat(MAY_USE.get(layer)).as("what %s may use", bundle).containsAll(used);
    }

    @ParameterizedTest
    @MethodSource("headlessBundles")
    void onlyTheWorkbenchTouchesWidgets(String bundle) throws IOException {
        String workbench = "org\\.eclipse\\.(swt|jface|ui|e4|core\\.resources)\\b.*";
        assertThat(requirements(bundle)).noneMatch(name -> name.matches(workbench));
        assertThat(sourceLines(bundle, workbench)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void onlyLinkTouchesTheSerialLibrary(String bundle) throws IOException {
        assertThat(requirements(bundle).contains("com.fazecast.jSerialComm")).isEqualTo(bundle.equals("link"));
    }

    @Test
    void atMostFourFilesNameAFamilyOutsideItsOwnPackages() throws IOException {
        FamilyNames names = new FamilyNames(Catalogue.BUILT_IN);
        Map<String, List<String>> naming = new TreeMap<>();
        Sources.all().forEach(source -> naming.put(source.toString(), names.foreignIn(source)));
        naming.values().removeIf(List::isEmpty);
        assertThat(naming).containsKey(Catalogue.class.getName()).hasSizeLessThanOrEqualTo(4);
        assertThat(naming.keySet())
                .as("the engine names none")
                .noneMatch(file -> file.matches(PREFIX + "(core|link|modbus)\\..*"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a       | String s = "an IPC 52";                            | true
            a       | Object o = new NewIpiPoint();                      | true
            a       | import org.boardwright.model.temp12.Facts;         | true
            a       | import org.boardwright.model.elements.Thermostat;  | true
            a       | Object o = BoardsPackage.Literals.PB_LINE__NUMBER; | true
            a.io485 | import org.boardwright.model.elements.Thermostat;  | true
            a.ipc52 | import org.boardwright.model.elements.Thermostat;  | false
            a       | import org.boardwright.model.elements.Address;     | false
            a       | String recipient; // Not for an IP01.              | false
            """)
    void aFamilyIsNamedByWordOrByImport(String packageName, String code, boolean named) {
        Sources.Source source = Sources.Source.of("A", "package " + packageName + ";\n" + code);
        assertThat(!new FamilyNames(Catalogue.BUILT_IN).foreignIn(source).isEmpty())
                .isEqualTo(named);
    }

    @Test
    void noPackagesImportEachOther() throws IOException {
        assertThat(Sources.cycles(Sources.all())).isEmpty();
    }

    @Test
    void aCycleThroughAThirdPackageIsSeen() {
        List<Sources.Source> sources = Stream.of("a b", "b c", "c a", "d a")
                .map(pair -> Sources.Source.of(
                        "X", "package org.boardwright.%s; import org.boardwright.%s.X;".formatted((Object[])
                                        pair.split(" "))))
                .toList();
        assertThat(Sources.cycles(sources)).hasSize(3).noneMatch(use -> use.startsWith(PREFIX + "d"));
    }

    @Test
    void theCommandLineAndTheWorkbenchShipTheSameLibraries() throws IOException {
        assertThat(pinnedLibraries("releng/cli/pom.xml"))
                .isNotEmpty()
                .isSubsetOf(pinnedLibraries("targetplatform/boardwright.target"));
    }

    private static List<String> pinnedLibraries(String file) throws IOException {
        return Pattern.compile("<artifactId>([^<]+)</artifactId><version>(\\d[^<]*)<")
                .matcher(Files.readString(ROOT.resolve(file)))
                .results()
                .map(match -> match.group(1) + " " + match.group(2))
                .toList();
    }

    private static List<String> requirements(String bundle) throws IOException {
        try (InputStream in = Files.newInputStream(folder(bundle).resolve("META-INF/MANIFEST.MF"))) {
            Attributes headers = new Manifest(in).getMainAttributes();
            return Stream.of("Require-Bundle", "Import-Package", "DynamicImport-Package", "Fragment-Host")
                    .flatMap(header -> Stream.ofNullable(headers.getValue(header)))
                    .flatMap(value ->
                            Stream.of(value.replaceAll("\"[^\"]*\"", "").split(",")))
                    .map(clause -> clause.split(";")[0].strip())
                    .toList();
        }
    }

    private static List<String> sourceLines(String bundle, String regex) throws IOException {
        List<String> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder(bundle).resolve("src"))) {
            List<Path> sources =
                    files.filter(file -> file.toString().endsWith(".java")).toList();
            assertThat(sources).isNotEmpty();
            for (Path source : sources) {
                Files.readAllLines(source).stream()
                        .filter(Pattern.compile(regex).asPredicate())
                        .forEach(line -> found.add(source.getFileName() + ": " + line.strip()));
            }
        }
        return found;
    }

    private static Path folder(String bundle) {
        return ROOT.resolve("plugins").resolve(PREFIX + bundle);
    }
}
