package org.boardwright.ui.tests.kit;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** A modal dialog blocks the test that opens it, so the user's part runs from the dialog's own event loop. */
public final class Dialogs {
    private Dialogs() {}

    /** Opens a dialog whose title contains {@code title}, acts in it, and closes it if it is still open. */
    public static void drive(Runnable opening, String title, Consumer<Shell> user) {
        List<Shell> before = shown().toList();
        during(opening, () -> opened(before, title).isPresent(), () -> {
            Shell dialog = opened(before, title).orElseThrow();
            user.accept(dialog);
            if (!dialog.isDisposed()) {
                dialog.close();
            }
        });
    }

    /** Runs {@code then} as soon as {@code when} holds, even if {@code blocking} has not returned yet. */
    public static void during(Runnable blocking, BooleanSupplier when, Runnable then) {
        Watch watch = new Watch(when, then);
        Display.getCurrent().timerExec(Wait.POLL_MILLIS, watch);
        try {
            blocking.run();
            Wait.until("the dialog", () -> watch.done);
        } finally {
            Display.getCurrent().timerExec(-1, watch);
        }
        if (watch.failure != null) {
            fail(watch.failure.getMessage(), watch.failure);
        }
    }

    static Stream<Shell> shown() {
        return Stream.of(Display.getCurrent().getShells()).filter(Shell::isVisible);
    }

    private static Optional<Shell> opened(List<Shell> before, String title) {
        return shown().filter(
                        shell -> !before.contains(shell) && shell.getText().contains(title))
                .findFirst();
    }

    private static final class Watch implements Runnable {
        private final List<Shell> before = shown().toList();
        private final long deadline = System.nanoTime() + Wait.LIMIT.toNanos();
        private final BooleanSupplier when;
        private final Runnable then;
        private boolean done;
        private Throwable failure;

        Watch(BooleanSupplier when, Runnable then) {
            this.when = when;
            this.then = then;
        }

        @Override
        public void run() {
            try {
                if (!when.getAsBoolean()) {
                    assertTrue(System.nanoTime() < deadline, () -> "Waited in vain; open are " + shown().toList());
                    Display.getCurrent().timerExec(Wait.POLL_MILLIS, this);
                    return;
                }
                then.run();
            } catch (RuntimeException | AssertionError thrown) {
                failure = thrown;
                shown().filter(shell -> !before.contains(shell)).toList().forEach(Dialogs::dismiss);
            }
            done = true;
        }
    }

    /** A wizard that is at work refuses to close. */
    static void dismiss(Shell shell) {
        if (!shell.isDisposed()) {
            shell.close();
        }
        shell.dispose();
    }
}
