package org.boardwright.ui.tests.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Display;

/** Waits on conditions while the workbench goes on handling events. */
public final class Wait {
    static final Duration LIMIT = Duration.ofSeconds(30);
    static final int POLL_MILLIS = 15;

    private Wait() {}

    public static void until(String what, BooleanSupplier condition) {
        if (!reached(condition)) {
            fail("Waited in vain for " + what);
        }
    }

    public static <T> void untilEquals(T expected, Supplier<T> actual) {
        if (!reached(() -> Objects.equals(expected, actual.get()))) {
            assertEquals(expected, actual.get());
        }
    }

    public static <T> T value(String what, Supplier<Optional<T>> source) {
        until(what, () -> source.get().isPresent());
        return source.get().orElseThrow();
    }

    /** Handles the events that are due. */
    public static void idle() {
        long deadline = System.nanoTime() + Duration.ofSeconds(1).toNanos();
        boolean busy = true;
        while (busy && System.nanoTime() < deadline) {
            busy = Display.getCurrent().readAndDispatch();
        }
    }

    static boolean reached(BooleanSupplier condition) {
        Display display = Display.getCurrent();
        long deadline = System.nanoTime() + LIMIT.toNanos();
        Runnable wake = display::wake;
        idle();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() > deadline) {
                return false;
            }
            display.timerExec(POLL_MILLIS, wake);
            display.sleep();
            idle();
        }
        return true;
    }
}
