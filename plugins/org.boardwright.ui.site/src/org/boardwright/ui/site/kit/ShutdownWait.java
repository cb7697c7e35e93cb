package org.boardwright.ui.site.kit;

import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;

/** Lets each job finish its command on the wire, and tell the panels that their values are stale, before the exit. */
final class ShutdownWait implements IWorkbenchListener {
    @Override
    public boolean preShutdown(@Nullable IWorkbench workbench, boolean forced) {
        return true;
    }

    @Override
    public void postShutdown(@Nullable IWorkbench workbench) {
        Job.getJobManager().cancel(SiteJob.class);
        try {
            Job.getJobManager().join(SiteJob.class, null);
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
        }
    }
}
