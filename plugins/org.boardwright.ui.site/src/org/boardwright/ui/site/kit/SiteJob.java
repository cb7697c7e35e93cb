package org.boardwright.ui.site.kit;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.line.Progress;
import org.boardwright.model.MemoryShortage;
import org.boardwright.ui.kit.Ui;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** Work on ports or files, away from the UI thread. Its owner hears of it on the UI thread, for as long as it lives. */
public final class SiteJob<T> extends Job {
    @FunctionalInterface
    public interface Work<T> {
        /** A checked exception's message is shown to the user as it is. */
        T run(Progress progress) throws Exception;
    }

    /** The total is 0 while it is not known. */
    public record Step(String text, int done, int total) {}

    private static final int TICKS = 1000;

    static {
        PlatformUI.getWorkbench().addWorkbenchListener(new ShutdownWait());
    }

    private final Widget owner;
    private final Work<T> work;
    private final Consumer<T> done;
    private final Consumer<String> failed;
    private final AtomicReference<@Nullable Step> unshown = new AtomicReference<>();
    private Consumer<Step> stepped = step -> {};
    private volatile boolean stopped;

    /** Exactly one of {@code done} and {@code failed} follows, also after {@link #stop}. */
    public SiteJob(String name, Widget owner, Work<T> work, Consumer<T> done, Consumer<String> failed) {
        super(name);
        this.owner = owner;
        this.work = work;
        this.done = done;
        this.failed = failed;
    }

    public void onStep(Consumer<Step> listener) {
        stepped = listener;
    }

    /** Asks the work to end. Unlike {@link #cancel}, it lets a job that has not begun yet run and report. */
    public void stop() {
        stopped = true;
    }

    @Override
    public boolean belongsTo(@Nullable Object family) {
        return family == SiteJob.class;
    }

    @Override
    @NonNullByDefault({})
    protected IStatus run(IProgressMonitor monitor) {

        try {
            T result = work.run(new Relay(monitor));
            Ui.later(owner, () -> done.accept(result));
        } catch (Drivers.NotInstalledException failure) {
            fail(failure.getMessage());
        } catch (RuntimeException | Error fault) {
            Ui.log(getName() + " failed", fault);
            fail(getName()
                    + (MemoryShortage.caused(fault)
                            ? " stopped: " + MemoryShortage.MESSAGE + "."
                            : " failed through a fault in Boardwright: " + fault));
        } catch (Exception failure) {
            fail(failure.getMessage());
        }
        return Status.OK_STATUS;
    }

    private void fail(String message) {
        Ui.later(owner, () -> failed.accept(message));
    }

    private final class Relay implements Progress {
        private final IProgressMonitor monitor;
        private int ticks = -1;

        Relay(IProgressMonitor monitor) {
            this.monitor = monitor;
        }

        @Override
        public synchronized void report(String subject, String doing, int steps, int total) {
            Step step = new Step(subject + ": " + doing, steps, total);
            if (ticks < 0) {
                monitor.beginTask(getName(), TICKS);
                ticks = 0;
            }
            monitor.subTask(step.text());
            int reached = total == 0 ? ticks : Math.max(ticks, (int) ((long) steps * TICKS / total));
            monitor.worked(reached - ticks);
            ticks = reached;
            if (unshown.getAndSet(step) == null) {
                Ui.later(owner, () -> Optional.ofNullable(unshown.getAndSet(null))
                        .ifPresent(stepped));
            }
        }

        @Override
        public boolean isCancelled() {
            return stopped || monitor.isCanceled();
        }
    }
}
