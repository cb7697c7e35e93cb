package org.boardwright;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The product's hand-written Java, for the tests that hold its structure. */
final class Sources {
    static final Path PLUGINS = Path.of(System.getProperty("boardwright.root"), "plugins");

    private static final Pattern TEXT_OR_COMMENT = Pattern.compile(
            "(?s)(\"\"\".*?\"\"\"|\"(?:\\\\.|[^\"\\\\])*+\"|'(?:\\\\.|[^'\\\\])*+')|/\\*.*?\\*/|//[^\n]*");
    private static final Pattern PACKAGE = Pattern.compile("(?m)^package ([\\w.]+);");
    private static final Pattern CLASS_NAME =
            Pattern.compile("(?<![\"\\w.])(org\\.boardwright(?:\\.[a-z]\\w*)*)\\.[A-Z]");

    /** @param code without comments */
    record Source(String name, String packageName, String code) {
        static Source of(String name, String text) {
            String code = TEXT_OR_COMMENT
                    .matcher(text)
                    .replaceAll(match -> match.group(1) == null ? " " : Matcher.quoteReplacement(match.group(1)));
            return new Source(
                    name,
                    PACKAGE.matcher(code).results().findFirst().orElseThrow().group(1),
                    code);
        }

        /** The other packages of the product whose classes it imports or spells out. */
        Stream<String> usedPackages() {
            return CLASS_NAME
                    .matcher(code)
                    .results()
                    .map(match -> match.group(1))
                    .filter(used -> !used.equals(packageName));
        }

        @Override
        public String toString() {
            return packageName + "." + name;
        }
    }

    private Sources() {}

    static List<Source> all() throws IOException {
        List<Source> sources = new ArrayList<>();
        for (String bundle : DependencyRulesTest.bundles()) {
            try (Stream<Path> files =
                    Files.walk(PLUGINS.resolve("org.boardwright." + bundle).resolve("src"))) {
                for (Path file :
                        files.filter(each -> each.toString().endsWith(".java")).toList()) {
                    sources.add(Source.of(file.getFileName().toString().replace(".java", ""), Files.readString(file)));
                }
            }
        }
        return sources;
    }

    /** Each use of another package that leads back to the user's own, as "a.First uses b". */
    static List<String> cycles(List<Source> sources) {
        Map<String, Set<String>> uses = new HashMap<>();
        sources.forEach(source -> source.usedPackages()
                .forEach(uses.computeIfAbsent(source.packageName(), absent -> new HashSet<>())::add));
        return sources.stream()
                .flatMap(source -> source.usedPackages()
                        .distinct()
                        .filter(used -> reaches(used, source.packageName(), uses, new HashSet<>()))
                        .map(used -> source + " uses " + used))
                .toList();
    }

    private static boolean reaches(String from, String to, Map<String, Set<String>> uses, Set<String> seen) {
        return from.equals(to)
                || seen.add(from)
                        && uses.getOrDefault(from, Set.of()).stream().anyMatch(next -> reaches(next, to, uses, seen));
    }
}
