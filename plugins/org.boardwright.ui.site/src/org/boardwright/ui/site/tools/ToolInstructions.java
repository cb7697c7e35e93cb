package org.boardwright.ui.site.tools;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.boardwright.core.driver.Tool;
import org.boardwright.core.line.Progress;
import org.boardwright.ui.kit.Palette;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.site.kit.Controls;
import org.boardwright.ui.site.kit.DialogFrame;
import org.boardwright.ui.site.kit.StepPanel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Shows a running tool's instructions one after the other, and holds its job until each is done. */
final class ToolInstructions {
    private static final long LOOK_FOR_STOP_MILLIS = 100;

    private final DialogFrame frame;
    private final Composite page;

    ToolInstructions(DialogFrame frame) {
        this.frame = frame;
        page = StepPanel.page(frame.body());
    }

    /** For the job's thread. */
    Tool.Operator operator(String board, Progress progress) {
        return new Tool.Operator() {
            @Override
            public boolean confirm(String instruction) {
                progress.report(board, "waiting for you", 0, 1);
                return await(instruction, progress);
            }

            @Override
            public void report(String doing, int done, int total) {
                progress.report(board, doing, done, total);
            }

            @Override
            public boolean isCancelled() {
                return progress.isCancelled();
            }
        };
    }

    private boolean await(String instruction, Progress progress) {
        CountDownLatch done = new CountDownLatch(1);
        Ui.later(page, () -> ask(instruction, done));
        try {
            while (!progress.isCancelled()) {
                if (done.await(LOOK_FOR_STOP_MILLIS, TimeUnit.MILLISECONDS)) {
                    return true;
                }
            }
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
        }
        return false;
    }

    private void ask(String instruction, CountDownLatch done) {
        Control text = Controls.heading(page, instruction);
        Button next = new Button(page, SWT.PUSH);
        next.setText("&Done, Go On");
        next.addListener(SWT.Selection, event -> {
            next.dispose();
            Palette.MUTED.foreground(text);
            text.setFont(null);
            done.countDown();
        });
        frame.layout();
        next.setFocus();
    }
}
