package org.boardwright.cli.monitor;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A terminal's size in characters. */
record ScreenSize(int rows, int columns) {
    private static final ScreenSize UNKNOWN = new ScreenSize(Integer.MAX_VALUE, PollText.USUAL_WIDTH);

    /** Java cannot ask a terminal, but stty can, wherever there is one. */
    static ScreenSize ask() {
        try {
            Process stty = new ProcessBuilder("stty", "size")
                    .redirectInput(ProcessBuilder.Redirect.INHERIT)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try (InputStream answer = stty.getInputStream()) {
                Matcher size = Pattern.compile("([1-9]\\d{0,4}) ([1-9]\\d{0,4})\\s*")
                        .matcher(new String(answer.readAllBytes(), StandardCharsets.US_ASCII));
                return size.matches()
                        ? new ScreenSize(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)))
                        : UNKNOWN;
            }
        } catch (IOException absent) {
            return UNKNOWN;
        }
    }
}
