package org.boardwright.benchmark;

import java.beans.Expression;
import java.lang.instrument.Instrumentation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;

/**
 * A Java agent that types into the packaged workbench, and times the errors and the UI thread from inside. The
 * workbench's classes are not on this class path, so they are called by name.
 */
public final class TypingProbe {
    private static final int MISTAKES = 20;
    /** One is out of range, and the other breaks the syntax. */
    private static final List<String> SLIPS = List.of("9", "=");
    /** Long enough for the colours, the outline and the Problems view to follow. */
    private static final Duration AFTERMATH = Duration.ofMillis(700);

    private final Object workbench;
    private final Object display;
    private long longestStall;

    private TypingProbe(Object workbench) throws Exception {
        this.workbench = workbench;
        display = call(workbench, "getDisplay");
    }

    /** Writes the median delay, the longest delay and the longest stall to the report, in milliseconds. */
    public static void premain(String report, Instrumentation java) {
        Thread probe = new Thread(new FutureTask<Path>(() -> {
            String result;
            try {
                result = new TypingProbe(awaitWorkbench(java)).type();
            } catch (Exception failure) {
                result = "The probe failed: " + failure + ", " + failure.getCause();
            }
            return Files.move(Files.writeString(Path.of(report + ".part"), result), Path.of(report));
        }));
        probe.setDaemon(true);
        probe.start();
    }

    private static Object awaitWorkbench(Instrumentation java) throws Exception {
        while (true) {
            Thread.sleep(500);
            for (Class<?> type : java.getAllLoadedClasses()) {
                if (type.getName().equals("org.boardwright.ui.source.SourceEditor")) {
                    return call(type.getClassLoader().loadClass("org.eclipse.ui.PlatformUI"), "getWorkbench");
                }
            }
        }
    }

    private String type() throws Exception {
        rest(Duration.ofSeconds(5));
        Object editor =
                onUi(() -> call(call(call(workbench, "getActiveWorkbenchWindow"), "getActivePage"), "getActiveEditor"));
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

    /** Goes on timing the UI thread meanwhile. */
    private void rest(Duration time) throws Exception {
        long end = System.nanoTime() + time.toNanos();
        while (System.nanoTime() < end) {
            onUi(System::nanoTime);
            Thread.sleep(5);
        }
    }

    private <T> T onUi(Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        long start = System.nanoTime();
        call(display, "asyncExec", task);
        T result = task.get();
        longestStall = Math.max(longestStall, System.nanoTime() - start);
        return result;
    }

    private static Object call(Object target, String method, Object... arguments) throws Exception {
        return new Expression(target, method, arguments).getValue();
    }
}
