package org.boardwright.cli.download;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boardwright.core.driver.Drawing;

/** Draws DIP switches in characters. Jumpers need no drawing here: their step names their positions. */
final class DrawingText {
    private DrawingText() {}

    static List<String> of(String indent, Drawing drawing) {
        if (!(drawing instanceof Drawing.DipSwitch dip)) {
            return List.of();
        }
        String margin = indent + " ".repeat(dip.name().length());
        return List.of(
                indent + dip.name() + "  ON  "
                        + row(dip, index -> dip.positions().get(index) ? "[#]" : "[ ]"),
                margin + "  OFF " + row(dip, index -> dip.positions().get(index) ? "[ ]" : "[#]"),
                margin + "      " + row(dip, index -> " " + (index + 1) + " ").stripTrailing());
    }

    private static String row(Drawing.DipSwitch dip, IntFunction<String> cell) {
        return IntStream.range(0, dip.positions().size()).mapToObj(cell).collect(Collectors.joining());
    }
}
