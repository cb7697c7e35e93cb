package org.boardwright.benchmark;

import java.lang.instrument.Instrumentation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;

/** Opens the forms of a small board, of a long description and of a board of it, and turns to their tables. */
public final class FormProbe extends Probe {
    static final String DESCRIPTION = "description.boards";
    static final String SMALL = "small.boards";
    static final String BOARD = "board.boards";

    private static final int ROUNDS = 5;

    /** Closing an editor has the project read again, and opening one colours its text. */
    private static final Duration PAUSE = Duration.ofSeconds(2);

    private final Path project;

    private FormProbe(Path project) {
        this.project = project;
    }

    /** The report, which is in the project's folder, gets two median times for each form, in milliseconds. */
    public static void premain(String report, Instrumentation java) {
        Probe.start(Path.of(report), java, () -> new FormProbe(Path.of(report).getParent()));
    }

    @Override
    String measure() throws Exception {
        rest(Duration.ofSeconds(8));
        return open(SMALL, "channel ") + " " + open(DESCRIPTION, "setting ") + " " + open(BOARD, "set ");
    }

    /** The time to open a new editor, and then to turn to the table with the last statement of this keyword. */
    private String open(String name, String keyword) throws Exception {
        Path file = project.resolve(name);
        int offset = Files.readString(file).lastIndexOf(keyword);
        long[] opening = new long[ROUNDS];
        long[] turning = new long[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            onUi(() -> call(page(), "closeAllEditors", false));
            rest(PAUSE);
            opening[round] = timeUntilPainted("open", file);
            rest(PAUSE);
            turning[round] = timeUntilPainted("revealInForm", file, offset);
            if (!onUi(() -> showsTable(call(call(page(), "getActiveEditor"), "control")))) {
                throw new IllegalStateException("the form of " + name + " shows no table");
            }
        }
        Arrays.sort(opening);
        Arrays.sort(turning);
        return opening[ROUNDS / 2] / 1e6 + " " + turning[ROUNDS / 2] / 1e6;
    }

    private long timeUntilPainted(String method, Object... arguments) throws Exception {
        long start = System.nanoTime();
        onUi(() -> {
            call(load("org.boardwright.ui.editor.Editors"), method, arguments);
            while ((Boolean) call(display(), "readAndDispatch")) {
                Thread.onSpinWait();
            }
            return call(display(), "update");
        });
        return System.nanoTime() - start;
    }

    private boolean showsTable(Object control) throws Exception {
        if (load("org.eclipse.swt.widgets.Table").isInstance(control)) {
            return (Boolean) call(control, "isVisible") && (Integer) call(control, "getItemCount") > 0;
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
