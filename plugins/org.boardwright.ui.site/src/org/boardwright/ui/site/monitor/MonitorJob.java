package org.boardwright.ui.site.monitor;

import java.util.Optional;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.site.engine.OpenSite;
import org.boardwright.ui.site.kit.SiteJob;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/** Starts and stops the monitor's job, one run at a time. For the UI thread. */
final class MonitorJob {
    /** Hears of a run on the UI thread. */
    interface Listener {
        void began(MonitorRun run);

        /** The failure is empty after an orderly stop. */
        void ended(Optional<String> failure);
    }

    private final Widget owner;
    private final Listener listener;
    private Optional<SiteJob<?>> job = Optional.empty();
    private Optional<Runnable> queued = Optional.empty();

    MonitorJob(Widget owner, Listener listener) {
        this.owner = owner;
        this.listener = listener;
        owner.addListener(SWT.Dispose, event -> stop());
    }

    boolean isActive() {
        return job.isPresent();
    }

    /** A run that is under way ends first, so that two never hold the same outputs. */
    void start(OpenSite.Source source, MonitorRun.Options options) {
        if (isActive()) {
            stop();
            queued = Optional.of(() -> start(source, options));
            return;
        }
        SiteJob<Optional<String>> next = new SiteJob<>(
                "Monitoring",
                owner,
                progress -> {
                    MonitorRun run = new MonitorRun(source.load(), options);
                    Ui.later(owner, () -> listener.began(run));
                    run.run(progress);
                    return Optional.empty();
                },
                this::ended,
                message -> ended(Optional.of(message)));
        job = Optional.of(next);
        next.schedule();
    }

    void stop() {
        queued = Optional.empty();
        job.ifPresent(SiteJob::stop);
    }

    private void ended(Optional<String> failure) {
        Optional<Runnable> next = queued;
        job = Optional.empty();
        queued = Optional.empty();
        next.ifPresent(Runnable::run);
        listener.ended(failure);
    }
}
