package org.boardwright.ui.kit;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Widget;

/** Short work off the UI thread, of which the user sees only the result. */
public final class Background {
    private Background() {}

    /** If it is scheduled while it runs, it runs once more. */
    public static Job job(String name, Runnable work) {
        ICoreRunnable runnable = monitor -> work.run();
        Job job = Job.createSystem(name, runnable);
        job.setPriority(Job.INTERACTIVE);
        return job;
    }

    /** Works out a value in a job and hands it over on the UI thread, unless the owner is gone by then. */
    public static <T> void compute(Widget owner, String name, Supplier<T> work, Consumer<T> then) {
        job(name, () -> {
                    T value = work.get();
                    Ui.later(owner, () -> then.accept(value));
                })
                .schedule();
    }
}
