package org.boardwright.cli.terminal;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Lays out plain text. */
public final class Texts {
    private static final int WIDTH = 100;
    private static final String CONTROLS = "[\\p{Cc}&&[^\\t\\n\\r]]|\\r(?!\\n)";
    private static final String TURNS = "\\u202A-\\u202E\\u2066-\\u2069";
    private static final Pattern CONTROL = Pattern.compile(CONTROLS);
    private static final Pattern CONTROL_OR_TURN = Pattern.compile(CONTROLS + "|[" + TURNS + "]");
    private static final Pattern UNSAFE = Pattern.compile("[\\p{Cc}" + TURNS + Colours.MARKS + "&&[^\\t\\n]]");

    private Texts() {}

    /** Text from a file or a board, without the characters that would steer a terminal. */
    public static String safe(String text) {
        return UNSAFE.matcher(text).replaceAll("\uFFFD");
    }

    /** For a file's name, which may hold a line end. */
    public static String oneLine(String text) {
        return safe(text).replace('\n', '\uFFFD');
    }

    /**
     * What may leave the process. A pipe often ends at a terminal too, but a file keeps the marks that turn the direction
     * of writing, since a page in Arabic or Hebrew needs them.
     */
    static String printable(String text, boolean onScreen) {
        return (onScreen ? CONTROL_OR_TURN : CONTROL).matcher(text).replaceAll("\uFFFD");
    }

    /** A path that a shell takes as one word, and a command as no option. */
    public static String shellWord(String path) {
        String word = safe(path.startsWith("-") ? "." + File.separator + path : path);
        if (File.separatorChar == '\\') {
            return word.matches("[\\w.:\\\\-]+") ? word : '"' + word + '"';
        }
        return word.matches("[\\w./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    /** Rows with their cells in columns. Cells may be coloured, and rows may be of unequal length. */
    public static List<String> columns(String indent, List<List<String>> rows) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size() - 1; column++) {
                widths[column] = Math.max(widths[column], width(row.get(column)));
            }
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder(indent);
            for (int column = 0; column < row.size(); column++) {
                String cell = row.get(column);
                line.append(cell).append(" ".repeat(Math.max(0, widths[column] - width(cell)) + 2));
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }

    /** Breaks text at spaces; the lines after the first are indented as far as the lead reaches. */
    public static List<String> wrapped(String lead, String text) {
        return wrapped(lead, text, WIDTH);
    }

    public static List<String> wrapped(String lead, String text, int columns) {
        List<String> lines = new ArrayList<>();
        String indent = " ".repeat(width(lead));
        for (String paragraph : text.split("\n")) {
            StringBuilder line = new StringBuilder();
            for (String word : paragraph.split(" ")) {
                if (!line.isEmpty() && indent.length() + width(line + " " + word) > columns) {
                    lines.add((lines.isEmpty() ? lead : indent) + line);
                    line.setLength(0);
                }
                line.append(line.isEmpty() ? "" : " ").append(word);
            }
            lines.add(((lines.isEmpty() ? lead : indent) + line).stripTrailing());
        }
        return lines;
    }

    private static int width(String text) {
        String visible = Colours.unmarked(text);
        return visible.codePointCount(0, visible.length());
    }
}
