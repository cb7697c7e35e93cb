package org.boardwright.dsl.source;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Turns offsets into lines and columns, both counted from 1, and back. A line ends with LF, CRLF or CR. */
public final class Lines {
    private final String text;
    private final int[] starts;

    private Lines(String text, int[] starts) {
        this.text = text;
        this.starts = starts;
    }

    public static Lines of(String text) {
        IntStream.Builder starts = IntStream.builder().add(0);
        for (int index = 0; index < text.length(); index++) {
            char character = text.charAt(index);
            if (character == '\n' || character == '\r' && !text.startsWith("\n", index + 1)) {
                starts.add(index + 1);
            }
        }
        return new Lines(text, starts.build().toArray());
    }

    public int line(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    public int column(int offset) {
        return offset - starts[line(offset) - 1] + 1;
    }

    /** A place beyond the end of its line, or of the text, gives that end. */
    public int offset(int line, int column) {
        return line > starts.length
                ? text.length()
                : starts[line - 1] + Math.min(column - 1, end(line) - starts[line - 1]);
    }

    /** The line without its line end. */
    public String text(int line) {
        return text.substring(starts[line - 1], end(line));
    }

    private int end(int line) {
        if (line == starts.length) {
            return text.length();
        }
        return starts[line] - (text.startsWith("\r\n", starts[line] - 2) ? 2 : 1);
    }
}
