package org.boardwright.benchmark;

import java.lang.instrument.Instrumentation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;

/** Opens the forms of a long description and of a board of it, each in a new editor, on the table that has their last setting. */
public final class FormProbe extends Probe {
    static final String DESCRIPTION = "description.boards";
    static final String BOARD = "board.boards";

    private static final int ROUNDS = 7;

    private final Path project;

    private FormProbe(Path project) {
        this.project = project;
    }

    /** The report, which is in the project's folder, gets the first and the median time of each form, in milliseconds. */
    public static void premain(String report, Instrumentation java) {
        Probe.start(Path.of(report), java, () -> new FormProbe(Path.of(report).getParent()));
    }

    @Override
    String measure() throws Exception {
        rest(Duration.ofSeconds(8));
        return open(DESCRIPTION, "setting ") + " " + open(BOARD, "set ");
    }

    private String open(String name, String keyword) throws Exception {
        Path file = project.resolve(name);
        int offset = Files.readString(file).lastIndexOf(keyword);
        long[] times = new long[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            long start = System.nanoTime();
            Object editor = onUi(() -> {
                call(load("org.boardwright.ui.editor.Editors"), "revealInForm", file, offset);
                while ((Boolean) call(display(), "readAndDispatch")) {
                    Thread.onSpinWait();
                }
                call(display(), "update");
                return call(page(), "getActiveEditor");
            });
            times[round] = System.nanoTime() - start;
            if (!onUi(() -> showsTable(call(editor, "control")))) {
                throw new IllegalStateException("the form of " + name + " shows no long table");
            }
            rest(Duration.ofSeconds(1));
            onUi(() -> call(page(), "closeEditor", editor, false));
            rest(Duration.ofSeconds(1));
        }
        long first = times[0];
        Arrays.sort(times);
        return first / 1e6 + " " + times[ROUNDS / 2] / 1e6;
    }

    private boolean showsTable(Object control) throws Exception {
        if (load("org.eclipse.swt.widgets.Table").isInstance(control)) {
            return (Boolean) call(control, "isVisible") && (Integer) call(control, "getItemCount") > 1000;
        }
        if (load("org.eclipse.swt.widgets.Composite").isInstance(control)) {
            for (Object child : (Object[]) call(control, "getChildren")) {
                if (showsTable(child)) {
                    return true;
                }
            }
        }
        return false;
    }
}
