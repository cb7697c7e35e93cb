package org.boardwright.benchmark;

import static org.boardwright.benchmark.Figures.print;
import static org.boardwright.benchmark.Figures.target;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;

/** Times whole {@code validate} processes, started as a user starts them. Its argument is an empty scratch folder. */
public final class ValidateBenchmark {
    private static final int ROUNDS = 9;

    private static final Path ROOT = Path.of(System.getProperty("boardwright.root"));
    private static final Path INSTALLED = ROOT.resolve("releng/target/run");

    private record Run(double seconds, double mebibytes) {}

    private record Case(String name, List<String> command, List<Run> runs) {
        Case(String name, List<String> command) {
            this(name, command, new ArrayList<>());
        }

        double seconds() {
            return runs.stream().mapToDouble(Run::seconds).sorted().toArray()[runs.size() / 2];
        }

        double mebibytes() {
            return runs.stream().mapToDouble(Run::mebibytes).max().orElseThrow();
        }
    }

    private final Path scratch;

    private ValidateBenchmark(Path scratch) {
        this.scratch = scratch;
    }

    public static void main(String[] arguments) throws Exception {
        new ValidateBenchmark(Path.of(arguments[0])).report();
    }

    private void report() throws Exception {
        Case bare = new Case("Bare Xtext, one line", bareXtext());
        Case example = new Case("The example", validate(ROOT.resolve("examples/brickworks")));
        Case one = new Case("1 board", validate(project(1)));
        Case hundreds = new Case("200 boards", validate(project(200)));
        Case thousands = new Case("2,000 boards", validate(project(2000)));
        List<Case> cases = List.of(bare, example, one, hundreds, thousands);

        run(example.command());
        // In turn, so that a busy moment on the machine touches every case alike.
        for (int round = 0; round < ROUNDS; round++) {
            for (Case each : cases) {
                each.runs().add(run(each.command()));
            }
        }

        print("validate, whole process: median time and greatest memory of %d runs", ROUNDS);
        cases.forEach(each -> print("  %-22s %5.2f s %5.0f MiB", each.name(), each.seconds(), each.mebibytes()));
        target("The example against bare Xtext", example.seconds() / bare.seconds(), 1.5);
        target("The example, MiB", example.mebibytes(), 150);
        target("2,000 boards against 1", thousands.seconds() / one.seconds(), 5);
        target("2,000 boards, MiB", thousands.mebibytes(), 1024);
        print(
                "  Each further board costs %.2f ms up to 200, and %.2f ms from there to 2,000",
                (hundreds.seconds() - one.seconds()) * 1000 / 199,
                (thousands.seconds() - hundreds.seconds()) * 1000 / 1800);
    }

    private static List<String> validate(Path project) {
        return List.of(INSTALLED.resolve("boardwright").toString(), "validate", project.toString());
    }

    private Path project(int boards) throws IOException {
        Path folder = Files.createDirectory(scratch.resolve("boards-" + boards));
        List<String> buses = LargeProjects.buses(boards);
        for (int bus = 0; bus < buses.size(); bus++) {
            Files.writeString(folder.resolve("line" + bus + ".boards"), buses.get(bus));
        }
        return folder;
    }

    /** Tuned in the usual way: unsigned jars, a class-data archive, the quick compiler and the serial collector. */
    private List<String> bareXtext() throws Exception {
        String file =
                Files.writeString(scratch.resolve("bare.boards"), "bus a { }").toString();
        // An archive takes classes from jars alone.
        String jar = scratch.resolve("bare.jar").toString();
        String classes = Path.of(BareXtext.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString();
        ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "cf", jar, "-C", classes, "org/boardwright/benchmark");
        String archive = scratch.resolve("bare.jsa").toString();
        run(java("-XX:ArchiveClassesAtExit=" + archive, jar, file));
        return java("-XX:SharedArchiveFile=" + archive, jar, file);
    }

    private static List<String> java(String archiveOption, String jar, String file) {
        return List.of(
                System.getProperty("java.home") + "/bin/java",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                archiveOption,
                "-cp",
                INSTALLED.resolve("lib/boardwright.jar") + ":" + jar,
                BareXtext.class.getName(),
                file);
    }

    private Run run(List<String> command) throws IOException, InterruptedException {
        Path kibibytes = scratch.resolve("memory");
        ProcessBuilder timed = new ProcessBuilder("/usr/bin/time", "-f", "%M", "-o", kibibytes.toString());
        timed.command().addAll(command);
        long start = System.nanoTime();
        int status = timed.redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.INHERIT)
                .start()
                .waitFor();
        double seconds = (System.nanoTime() - start) / 1e9;
        if (status != 0) {
            throw new IOException(String.join(" ", command) + " ended with status " + status);
        }
        return new Run(seconds, Long.parseLong(Files.readString(kibibytes).strip()) / 1024.0);
    }
}
