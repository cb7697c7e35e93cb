package org.boardwright.benchmark;

import java.lang.instrument.Instrumentation;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/** Types into the workbench, and times the errors and the UI thread. */
public final class TypingProbe extends Probe {
    private static final int MISTAKES = 20;
    /** One is out of range, and the other breaks the syntax. */
    private static final List<String> SLIPS = List.of("9", "=");
    /** Long enough for the colours, the outline and the Problems view to follow. */
    private static final Duration AFTERMATH = Duration.ofMillis(700);

    /** Writes the median delay, the longest delay and the longest stall to the report, in milliseconds. */
    public static void premain(String report, Instrumentation java) {
        Probe.start(Path.of(report), java, TypingProbe::new);
    }

    @Override
    String measure() throws Exception {
        rest(Duration.ofSeconds(5));
        Object editor = onUi(() -> call(page(), "getActiveEditor"));
        Object widget = onUi(() -> call(call(editor, "source"), "widget"));
        Object marks = onUi(() -> call(call(call(editor, "source"), "viewer"), "getAnnotationModel"));
        String text = (String) onUi(() -> call(widget, "getText"));
        int offset = text.indexOf("850 °C", text.length() / 2);
        onUi(() -> call(editor, "showSource", offset, 0));
        rest(Duration.ofSeconds(2));
        longestStall = 0;
        long[] delays = new long[2 * MISTAKES];
        for (int key = 0; key < delays.length; key++) {
            boolean wrong = key % 2 == 0;
            String typed = wrong ? SLIPS.get(key / 2 % SLIPS.size()) : "";
            long start = System.nanoTime();
            onUi(() -> call(widget, "replaceTextRange", offset, wrong ? 0 : 1, typed));
            while (onUi(() -> showsError(marks)) != wrong) {
                Thread.sleep(2);
            }
            delays[key] = System.nanoTime() - start;
            rest(AFTERMATH);
        }
        Arrays.sort(delays);
        return delays[MISTAKES] / 1e6 + " " + delays[delays.length - 1] / 1e6 + " " + longestStall / 1e6;
    }

    private static boolean showsError(Object marks) throws Exception {
        Iterator<?> annotations = (Iterator<?>) call(marks, "getAnnotationIterator");
        while (annotations.hasNext()) {
            if (call(annotations.next(), "getType").toString().endsWith(".error")) {
                return true;
            }
        }
        return false;
    }
}
