package org.boardwright.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Times whole imports of I/O lists whose boards are all new. Its argument is an empty scratch folder. */
public final class ImportBenchmark {
    private static final int ROUNDS = Integer.getInteger("rounds", 5);
    private static final int ROWS_OF_A_BOARD = 20;
    private static final int BOARDS_ON_A_BUS = 100;

    private ImportBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Path scratch = Path.of(arguments[0]);
        TimedCommand one = importing("1 board", ROWS_OF_A_BOARD, scratch);
        TimedCommand small = importing("5,000 rows", 5000, scratch);
        TimedCommand large = importing("50,000 rows", 50_000, scratch);
        TimedCommand.measure("iolist --import", ROUNDS, one, small, large);
        Figures.target("5,000 rows against 1 board", small.seconds() / one.seconds(), 4);
        Figures.target(
                "A row of 50,000 against one of 5,000",
                (large.seconds() - one.seconds()) / 10 / (small.seconds() - one.seconds()),
                1.2);
    }

    /** The list has a plant's headings and spellings, and leaves the boards' type to be worked out. */
    private static TimedCommand importing(String name, int rows, Path scratch) throws IOException {
        StringBuilder text = new StringBuilder("Card,Bus,Address,Channel,Tag,Description,Type,Min,Max,Unit\n");
        for (int row = 0; row < rows; row++) {
            int board = row / ROWS_OF_A_BOARD;
            int channel = row % ROWS_OF_A_BOARD;
            String type = channel < 8 ? "Pt-100,,,°C" : channel < 16 ? "Type K,,,°C" : "4-20 mA,0,250,Pa";
            text.append("Kiln " + board + ",line" + board / BOARDS_ON_A_BUS + "," + (128 + board % BOARDS_ON_A_BUS)
                    + ",CH" + channel + ",TT-" + row + ",Zone " + channel + "," + type + "\n");
        }
        Path list = Files.writeString(scratch.resolve(rows + ".csv"), text);
        return new TimedCommand(
                name,
                () -> Product.command(
                        "iolist", Files.createTempDirectory(scratch, "project"), "--import", list, "--format", "json"));
    }
}
