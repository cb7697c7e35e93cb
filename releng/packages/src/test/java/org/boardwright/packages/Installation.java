package org.boardwright.packages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An archive as an administrator leaves it: read-only, in a path with spaces, and run by somebody who is not root. */
final class Installation {
    private static final boolean ROOT = System.getProperty("user.name").equals("root");
    private static final List<String> AS_NOBODY =
            List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups");

    private final Path folder;
    private final Path home;

    Installation(String platform, Path scratch) throws IOException, InterruptedException {
        this(Archives.of(platform), scratch);
    }

    Installation(Path archive, Path scratch) throws IOException, InterruptedException {
        folder = Files.createDirectory(scratch.resolve("Program Files"));
        home = Files.createDirectory(scratch.resolve("home of José"));
        system("tar", "xf", archive.toString(), "--strip-components=1", "-C", folder.toString());
        system(
                "cp",
                "-R",
                folder.resolve("examples/brickworks").toString(),
                project().toString());
        system("cp", System.getenv().getOrDefault("XAUTHORITY", "/dev/null"), home + "/.Xauthority");
        system("chmod", "-R", "a-w", folder.toString());
        system("chmod", "a+rx", scratch.toString());
        if (ROOT) {
            system("chown", "-R", "65534:65534", home.toString());
        }
    }

    /** The Java that runs the tests, which is the oldest supported, and the newest on this machine. */
    static Stream<Path> javaHomes() throws IOException {
        Path running = Path.of(System.getProperty("java.home"));
        Path newest = running;
        Path installed = Path.of("/usr/lib/jvm");
        if (Files.isDirectory(installed)) {
            try (Stream<Path> homes = Files.list(installed)) {
                for (Path candidate : homes.toList()) {
                    newest = majorVersion(candidate) > majorVersion(newest) ? candidate : newest;
                }
            }
        }
        return Stream.of(running, newest).distinct();
    }

    private static int majorVersion(Path javaHome) throws IOException {
        Path release = javaHome.resolve("release");
        if (!Files.exists(release) || !Files.exists(javaHome.resolve("bin/java"))) {
            return 0;
        }
        return Integer.parseInt(Files.readString(release).replaceFirst("(?s).*JAVA_VERSION=\"(\\d+).*", "$1"));
    }

    Path script() {
        return folder.resolve("boardwright");
    }

    /** The script of a second copy, whose path has no space. */
    Path scriptInPlainPath() throws IOException, InterruptedException {
        Path copy = folder.resolveSibling("opt");
        system("cp", "-R", folder.toString(), copy.toString());
        return copy.resolve("boardwright");
    }

    Path home() {
        return home;
    }

    /** The user's own copy of the example. */
    Path project() {
        return home.resolve("Fornace è");
    }

    /** A command in the user's home folder, in the bare environment of a service: no locale, and a short PATH. */
    ProcessBuilder command(Path script, String... arguments) {
        List<String> words = new ArrayList<>(ROOT ? AS_NOBODY : List.of());
        words.add(script.toString());
        words.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(words).directory(home.toFile());
        Map<String, String> environment = builder.environment();
        environment.clear();
        environment.put("PATH", "/usr/bin:/bin");
        environment.put("HOME", home.toString());
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        return builder;
    }

    ProcessBuilder command(String... arguments) {
        return command(script(), arguments);
    }

    private static void system(String... words) throws IOException, InterruptedException {
        Outcome outcome = Outcome.of(new ProcessBuilder(words));
        assertThat(outcome.status()).as(outcome.err()).isZero();
    }
}
