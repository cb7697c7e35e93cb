package org.boardwright.ui.kit;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Widget;

/** Short work off the UI thread, of which the user sees only the result. */
public final class Background {
    private static final long PATIENCE_MILLIS = 3000;

    private Background() {}

    /** If it is scheduled while it runs, it runs once more. */
    public static Job job(String name, Runnable work) {
        Job job = new Job(name) {
            @Override
            protected IStatus run(@Nullable IProgressMonitor monitor) {
                work.run();
                return Status.OK_STATUS;
            }

            @Override
            public boolean belongsTo(@Nullable Object family) {
                return family == Background.class;
            }
        };
        job.setSystem(true);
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

    /** Gives each job a moment to end. */
    public static void awaitAll() {
        try {
            for (Job job : Job.getJobManager().find(Background.class)) {
                job.join(PATIENCE_MILLIS, null);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
