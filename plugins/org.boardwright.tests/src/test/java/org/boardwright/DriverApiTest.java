package org.boardwright;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.boardwright.cli.Cli;
import org.boardwright.core.driver.Driver;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds what is promised to drivers from outside, and tries it with the example in {@code src/test/driver}. */
class DriverApiTest {
    private static final Path CORE = Sources.PLUGINS.resolve("org.boardwright.core");
    private static final Path EXAMPLE = Sources.PLUGINS.resolve("org.boardwright.tests/src/test/driver");
    private static final String ELEMENTS = "org.boardwright.model.elements";

    /** The members by the names of their types. */
    private static final Map<String, List<String>> PROMISED = new LinkedHashMap<>();
    /** Of Boardwright, by the example: a type's name, alone or followed by # and a member's. */
    private static final Set<String> USED = new TreeSet<>();

    @TempDir
    static Path classes;

    @BeforeAll
    static void readThePromiseAndCompileTheExample() throws IOException {
        List<String> members = List.of();
        for (String line : Files.readAllLines(CORE.resolve("schema/driver-api.txt"))) {
            if (line.startsWith(" ")) {
                members.add(line.strip());
            } else if (line.startsWith("org.")) {
                members = PROMISED.computeIfAbsent(line, type -> new ArrayList<>());
            }
        }
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, StandardCharsets.UTF_8);
                Stream<Path> sources = Files.list(EXAMPLE.resolve("com/example/gateway"))) {
            List<String> options = List.of("-proc:none", "-nowarn", "-d", classes.toString());
            JavacTask task = (JavacTask) javac.getTask(
                    null, files, null, options, null, files.getJavaFileObjectsFromPaths(sources.toList()));
            Iterable<? extends CompilationUnitTree> units = task.parse();
            task.analyze();
            units.forEach(unit -> noteUses(unit, Trees.instance(task)));
            assertThat(task.generate()).isNotEmpty();
        }
    }

    @Test
    void allThatIsPromisedExistsAndNeedsNothingElse() throws ClassNotFoundException {
        Set<String> simpleNames =
                PROMISED.keySet().stream().map(DriverApiTest::simple).collect(Collectors.toSet());
        for (Map.Entry<String, List<String>> promise : PROMISED.entrySet()) {
            Class<?> type = Class.forName(promise.getKey());
            assertThat(members(type)).as("the members of %s", type).containsAll(promise.getValue());
            for (Method method : type.getMethods()) {
                if (type.isInterface()
                        && !type.isSealed()
                        && method.getDeclaringClass() == type
                        && Modifier.isAbstract(method.getModifiers())) {
                    assertThat(promise.getValue())
                            .as("a new abstract method would break drivers")
                            .contains(signature(method));
                }
            }
            Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getConstructors()))
                    .filter(member -> promise.getValue().contains(signature(member)))
                    .flatMap(member -> Pattern.compile("org\\.boardwright[\\w.]*\\.[A-Z][\\w$]*")
                            .matcher(member.toGenericString())
                            .results())
                    .map(match -> match.group())
                    .filter(name -> !name.startsWith(ELEMENTS))
                    .forEach(name ->
                            assertThat(simpleNames).as("what %s needs", type).contains(simple(name)));
        }
    }

    @Test
    void onlyThePackagesOfThePromiseAreExportedAsApi() throws IOException {
        Set<String> exported = new HashSet<>();
        for (String bundle : DependencyRulesTest.bundles()) {
            String manifest =
                    Files.readString(Sources.PLUGINS.resolve("org.boardwright." + bundle + "/META-INF/MANIFEST.MF"));
            Pattern.compile("(?m)^Export-Package:((?:.*\n )*.*)")
                    .matcher(manifest)
                    .results()
                    .flatMap(header -> Stream.of(header.group(1).split(",")))
                    .filter(clause -> !clause.contains("x-internal:=true"))
                    .forEach(clause -> exported.add(clause.split(";")[0].strip()));
        }
        Set<String> promised = new HashSet<>(Set.of(ELEMENTS));
        PROMISED.keySet().forEach(type -> promised.add(type.substring(0, type.lastIndexOf('.'))));
        assertThat(exported).isEqualTo(promised);
    }

    @Test
    void theExampleUsesOnlyWhatIsPromised() {
        Set<String> promised = new HashSet<>();
        PROMISED.forEach((type, members) -> {
            promised.add(type.replace('$', '.'));
            members.forEach(member -> promised.add(type.replace('$', '.') + "#" + member.split("[(:]")[0]));
        });
        assertThat(USED).contains("org.boardwright.link.Link#send").isSubsetOf(promised);
    }

    @Test
    void theExampleReplacesTheBuiltInDriver(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("a.boards"), """
                bus b { port "COM1" line rs485 baud 9600 }
                io485 station on b { address 1  relay 3 pump on }
                """);
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        try (URLClassLoader jar = new URLClassLoader(
                new URL[] {classes.toUri().toURL(), EXAMPLE.toUri().toURL()}, usual)) {
            thread.setContextClassLoader(jar);
            Cli.Result result = Cli.in(folder).run("download", "--simulate", "--outputs", "--yes", "--trace");
            assertThat(result.status()).as(result.err()).isZero();
            assertThat(result.out()).contains("pump at the gateway", "verified");
            assertThat(result.err()).contains("3D 04");
        } finally {
            thread.setContextClassLoader(usual);
        }
    }

    @Test
    void theSchemaDescribesWhatTheExampleDeclares() throws Exception {
        Path schema = CORE.resolve(find(CORE.resolve("plugin.xml"), "//extension-point[@id='drivers']/@schema"));
        String element = find(schema, "//element[@name='extension']//element/@ref");
        String attribute = "//element[@name='" + element + "']//attribute[@use='required']";
        assertThat(find(schema, attribute + "//meta.attribute/@basedOn")).isEqualTo(":" + Driver.class.getName());
        assertThat(find(
                        EXAMPLE.resolve("plugin.xml"),
                        "//extension/" + element + "/@" + find(schema, attribute + "/@name")))
                .isEqualTo("com.example.gateway.GatewayDriver");
    }

    private static String find(Path xml, String path) throws Exception {
        return XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(
                        path,
                        DocumentBuilderFactory.newDefaultInstance()
                                .newDocumentBuilder()
                                .parse(xml.toFile()));
    }

    private static void noteUses(CompilationUnitTree unit, Trees trees) {
        new TreePathScanner<Void, Void>() {
            @Override
            public Void scan(Tree tree, Void nothing) {
                Element used = tree == null ? null : trees.getElement(new TreePath(getCurrentPath(), tree));
                String name = "";
                if (used instanceof TypeElement) {
                    name = used.toString();
                } else if (used != null && used.getEnclosingElement() instanceof TypeElement owner) {
                    name = owner + "#" + (used.getKind() == ElementKind.CONSTRUCTOR ? "new" : used.getSimpleName());
                }
                if (name.startsWith("org.boardwright") && !name.startsWith(ELEMENTS)) {
                    USED.add(name);
                }
                return super.scan(tree, nothing);
            }
        }.scan(new TreePath(unit), null);
    }

    private static List<String> members(Class<?> type) {
        return Stream.concat(
                        Stream.concat(Stream.of(type.getConstructors()), Stream.of(type.getMethods()))
                                .map(DriverApiTest::signature),
                        Stream.of(type.getFields())
                                .map(field -> field.getName() + ": "
                                        + simple(field.getGenericType().getTypeName())))
                .toList();
    }

    private static String signature(Executable member) {
        String parameters = Stream.of(member.getGenericParameterTypes())
                .map(Type::getTypeName)
                .collect(Collectors.joining(", ", "(", ")"));
        return simple(
                member instanceof Method method
                        ? method.getName() + parameters + ": "
                                + method.getGenericReturnType().getTypeName()
                        : "new" + parameters);
    }

    private static String simple(String names) {
        return names.replaceAll("\\b([a-z]\\w*\\.)+", "").replace('$', '.');
    }
}
