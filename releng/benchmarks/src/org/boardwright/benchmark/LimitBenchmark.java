package org.boardwright.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.boardwright.dsl.source.SourceFile;

/** Validates one file just under the size limit, with the memory that the start script allows on a small machine. */
public final class LimitBenchmark {
    private static final int ROUNDS = Integer.getInteger("rounds", 3);
    private static final int MORE_BOARDS_THAN_FIT = 50_000;

    private LimitBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Path file = largestFile(Path.of(arguments[0]));
        List<String> onSmallMachine = new ArrayList<>(List.of("env", "BOARDWRIGHT_JAVA_OPTIONS=-XX:MaxRAM=2g"));
        onSmallMachine.addAll(Product.command("validate", file));
        TimedCommand.measure(
                "validate of " + Files.size(file) + " bytes",
                ROUNDS,
                new TimedCommand("This machine", Product.command("validate", file)),
                new TimedCommand("As with 2 GiB of memory", onSmallMachine));
    }

    private static Path largestFile(Path folder) throws IOException {
        StringBuilder text = new StringBuilder();
        long bytes = 0;
        for (String bus : LargeProjects.buses(MORE_BOARDS_THAN_FIT)) {
            bytes += bus.getBytes(StandardCharsets.UTF_8).length;
            if (bytes <= SourceFile.MOST_BYTES) {
                text.append(bus);
            }
        }
        return Files.writeString(folder.resolve("largest.boards"), text);
    }
}
