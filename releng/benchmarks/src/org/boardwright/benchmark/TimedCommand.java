package org.boardwright.benchmark;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A whole process that must succeed, with the median time and the greatest memory of its runs. */
final class TimedCommand {
    record Run(double seconds, double mebibytes) {}

    /** Makes the command's words, and fresh files for a command that changes them. This is not timed. */
    interface Preparation {
        List<String> command() throws IOException;
    }

    private final String name;
    private final Preparation preparation;
    private final List<Run> runs = new ArrayList<>();

    TimedCommand(String name, Preparation preparation) {
        this.name = name;
        this.preparation = preparation;
    }

    TimedCommand(String name, List<String> command) {
        this(name, () -> command);
    }

    /** Runs the commands in turn, so that a busy moment on the machine touches each alike, and prints their figures. */
    static void measure(String title, int rounds, TimedCommand... commands) throws IOException, InterruptedException {
        // The first start of an installation makes its class-data archive.
        run(Product.command("--version"));
        for (int round = 0; round < rounds; round++) {
            for (TimedCommand each : commands) {
                each.runs.add(run(each.preparation.command()));
            }
        }
        Figures.print("%s, whole process: median time and greatest memory of %d runs", title, rounds);
        for (TimedCommand each : commands) {
            Figures.print("  %-22s %5.2f s %5.0f MiB", each.name, each.seconds(), each.mebibytes());
        }
    }

    double seconds() {
        return runs.stream().mapToDouble(Run::seconds).sorted().toArray()[runs.size() / 2];
    }

    double mebibytes() {
        return runs.stream().mapToDouble(Run::mebibytes).max().orElseThrow();
    }

    static Run run(List<String> command) throws IOException, InterruptedException {
        Path kibibytes = Files.createTempFile("memory", "");
        try {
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
        } finally {
            Files.delete(kibibytes);
        }
    }
}
