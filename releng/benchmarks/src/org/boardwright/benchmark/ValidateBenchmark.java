package org.boardwright.benchmark;

import static org.boardwright.benchmark.Figures.print;
import static org.boardwright.benchmark.Figures.target;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;

/** Times whole {@code validate} processes, started as a user starts them. Its argument is an empty scratch folder. */
public final class ValidateBenchmark {
    private static final int ROUNDS = Integer.getInteger("rounds", 9);

    private final Path scratch;

    private ValidateBenchmark(Path scratch) {
        this.scratch = scratch;
    }

    public static void main(String[] arguments) throws Exception {
        new ValidateBenchmark(Path.of(arguments[0])).report();
    }

    private void report() throws Exception {
        TimedCommand bare = new TimedCommand("Bare Xtext, one line", bareXtext());
        TimedCommand example =
                new TimedCommand("The example", validate(Product.CHECKOUT.resolve("examples/brickworks")));
        TimedCommand one = new TimedCommand("1 board", validate(project(1)));
        TimedCommand hundreds = new TimedCommand("200 boards", validate(project(200)));
        TimedCommand thousands = new TimedCommand("2,000 boards", validate(project(2000)));
        TimedCommand described = new TimedCommand("200 boards of 2,500 points", validate(describedProject()));
        TimedCommand.measure("validate", ROUNDS, bare, example, one, hundreds, thousands, described);
        target("The example against bare Xtext", example.seconds() / bare.seconds(), 1.5);
        target("The example, MiB", example.mebibytes(), 150);
        target("2,000 boards against 1", thousands.seconds() / one.seconds(), 5);
        target("2,000 boards, MiB", thousands.mebibytes(), 1024);
        target("200 boards of 2,500 points against the example", described.seconds() / example.seconds(), 3);
        target("200 boards of 2,500 points, MiB", described.mebibytes(), 400);
        print(
                "  Each further board costs %.2f ms up to 200, and %.2f ms from there to 2,000",
                (hundreds.seconds() - one.seconds()) * 1000 / 199,
                (thousands.seconds() - hundreds.seconds()) * 1000 / 1800);
    }

    private static List<String> validate(Path project) {
        return Product.command("validate", project);
    }

    private Path project(int boards) throws IOException {
        Path folder = Files.createDirectory(scratch.resolve("boards-" + boards));
        List<String> buses = LargeProjects.buses(boards);
        for (int bus = 0; bus < buses.size(); bus++) {
            Files.writeString(folder.resolve("line" + bus + ".boards"), buses.get(bus));
        }
        return folder;
    }

    private Path describedProject() throws IOException {
        Path folder = Files.createDirectory(scratch.resolve("described"));
        Files.writeString(folder.resolve("drive.boards"), LargeDescription.device());
        Files.writeString(folder.resolve("line.boards"), LargeDescription.boards());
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
        if (!Files.exists(Product.INSTALLED.resolve("lib"))) {
            // On a plain class path the product has no archive either.
            return java("-Xshare:auto", jar, file);
        }
        String archive = scratch.resolve("bare.jsa").toString();
        TimedCommand.run(java("-XX:ArchiveClassesAtExit=" + archive, jar, file));
        return java("-XX:SharedArchiveFile=" + archive, jar, file);
    }

    private static List<String> java(String archiveOption, String jar, String file) {
        return List.of(
                System.getProperty("java.home") + "/bin/java",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                archiveOption,
                "-cp",
                Product.CLASS_PATH + ":" + jar,
                BareXtext.class.getName(),
                file);
    }
}
