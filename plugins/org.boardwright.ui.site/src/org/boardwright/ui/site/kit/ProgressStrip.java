package org.boardwright.ui.site.kit;

import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.ui.kit.Ui;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;

/** A job's progress and its Stop button. It shows only while a job runs. */
final class ProgressStrip {
    private final Composite strip;
    private final Label text;
    private final ProgressBar measured;
    private final ProgressBar endless;
    private final Button stop;
    private Optional<SiteJob<?>> running = Optional.empty();

    ProgressStrip(Composite parent) {
        strip = Controls.grid(parent, 2);
        Composite left = Controls.grid(strip, 1);
        text = Controls.caption(left, "");
        measured = new ProgressBar(left, SWT.SMOOTH);
        endless = new ProgressBar(left, SWT.INDETERMINATE);
        Stream.of(text, measured, endless)
                .forEach(GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT)::applyTo);
        stop = Controls.button(strip, SWT.PUSH, "&Stop", this::stop);
        GridDataFactory.swtDefaults()
                .hint(DialogFrame.BUTTON_WIDTH, SWT.DEFAULT)
                .applyTo(stop);
        Controls.show(strip, false);
        strip.addListener(SWT.Dispose, event -> running.ifPresent(SiteJob::stop));
    }

    boolean isBusy() {
        return running.isPresent();
    }

    void start(SiteJob<?> job) {
        running = Optional.of(job);
        stop.setEnabled(true);
        show(new SiteJob.Step(job.getName() + "…", 0, 0));
        Controls.show(strip, true);
        job.onStep(this::show);
        job.schedule();
    }

    void end() {
        running = Optional.empty();
        Controls.show(strip, false);
    }

    void stop() {
        running.ifPresent(SiteJob::stop);
        stop.setEnabled(false);
        text.setText("Stopping after the current command…");
    }

    private void show(SiteJob.Step step) {
        if (stop.getEnabled()) {
            text.setText(Ui.plain(step.text()));
        }
        measured.setMaximum(Math.max(1, step.total()));
        measured.setSelection(step.done());
        Controls.show(measured, step.total() > 0);
        Controls.show(endless, step.total() == 0);
        strip.layout(true, true);
    }
}
