package org.boardwright.ui.site.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.boardwright.ui.help.Help;
import org.boardwright.ui.help.Topic;
import org.boardwright.ui.kit.Ui;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.util.Geometry;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;

/**
 * A modal window with a heading, notices, a body and buttons, which runs one job at a time. While a job runs, its
 * progress stands in for the buttons, and closing the window only stops the job: its result must still be seen.
 */
public final class DialogFrame {
    static final int BUTTON_WIDTH = 96;
    private static final int TITLE_BAR = 40;
    private static final int DOUBLE_CLICK_MILLIS = 400;

    private final Shell shell;
    private final Label title;
    private final Label description;
    private final Composite corner;
    private final Notices standing;
    private final List<Notice> pinned = new ArrayList<>();
    private final Notices notices;
    private final Composite body;
    private final Composite buttons;
    private final ProgressStrip strip;
    private final List<Control> inputs = new ArrayList<>();
    private BooleanSupplier mayClose = () -> true;

    public DialogFrame(String name, Topic help, int width, int height) {
        Shell parent = Ui.shell();
        shell = new Shell(parent, SWT.DIALOG_TRIM | SWT.RESIZE | SWT.MAX | SWT.APPLICATION_MODAL);
        shell.setText(name);
        Help.offer(shell, help);
        shell.setImages(Window.getDefaultImages());
        GridLayoutFactory.fillDefaults().margins(16, 12).spacing(0, 8).applyTo(shell);
        Composite top = Controls.grid(shell, 2);
        title = Controls.paragraph(top, name);
        title.setFont(JFaceResources.getHeaderFont());
        corner = new Composite(top, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(corner);
        description = Controls.aside(shell, "");
        standing = new Notices(shell);
        notices = new Notices(shell);
        body = Controls.fill(Controls.grid(shell, 1));
        buttons = Controls.grid(shell, 1);
        strip = new ProgressStrip(shell);
        shell.addListener(SWT.Close, event -> event.doit = allowsClosing());
        place(parent, width, height);
        offer(List.of(), List.of());
    }

    public Shell shell() {
        return shell;
    }

    public Composite body() {
        return body;
    }

    /** Room beside the title. */
    public Composite corner() {
        return corner;
    }

    public Notices notices() {
        return notices;
    }

    public void open() {
        shell.open();
    }

    public void heading(String text, String explanation) {
        title.setText(Ui.plain(text));
        description.setText(Ui.plain(explanation));
        layout();
    }

    /** Empties the window for its next page. */
    public void page(String text, String explanation) {
        Controls.empty(body);
        mayClose = () -> true;
        notices.clear();
        heading(text, explanation);
    }

    public void markSimulated(boolean simulated) {
        pinned.remove(Notice.SIMULATION);
        if (simulated) {
            pinned.add(0, Notice.SIMULATION);
        }
        standing.show(pinned);
    }

    /** The notice stays on every page. */
    public void pin(Notice notice) {
        pinned.add(notice);
        standing.show(pinned);
    }

    /** The control is disabled while a job runs. */
    public <T extends Control> T input(T control) {
        inputs.add(control);
        return control;
    }

    /** Asked before the window closes on this page, unless a job runs. */
    public void beforeClosing(BooleanSupplier permission) {
        mayClose = permission;
    }

    /** Buttons on the left, and on the right before Close. Enter presses the last of the right ones. */
    public void offer(List<Choice> left, List<Choice> right) {
        Controls.empty(buttons);
        GridLayoutFactory.fillDefaults()
                .numColumns(left.size() + right.size() + 2)
                .spacing(8, 0)
                .applyTo(buttons);
        left.forEach(this::button);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(Controls.caption(buttons, ""));
        List<Button> main = right.stream().map(this::button).toList();
        Button close = button(new Choice("Close", shell::close));
        shell.setDefaultButton(main.isEmpty() ? close : main.get(main.size() - 1));
        layout();
        shell.getDefaultButton().setFocus();
    }

    /** A failure is shown as a notice. */
    public <T> void run(String name, SiteJob.Work<T> work, Consumer<T> done) {
        run(name, work, done, message -> notices.show(Notice.error(message)));
    }

    public <T> void run(String name, SiteJob.Work<T> work, Consumer<T> done, Consumer<String> failed) {
        if (!strip.isBusy()) {
            strip.start(new SiteJob<>(name, shell, work, ending(done), ending(failed)));
            showState();
        }
    }

    public boolean isBusy() {
        return strip.isBusy();
    }

    public void layout() {
        shell.layout(true, true);
    }

    private <T> Consumer<T> ending(Consumer<T> then) {
        return result -> {
            strip.end();
            showState();
            then.accept(result);
            if (!shell.isDisposed()) {
                layout();
            }
        };
    }

    private void showState() {
        Controls.show(buttons, !strip.isBusy());
        inputs.removeIf(Control::isDisposed);
        inputs.forEach(input -> input.setEnabled(!strip.isBusy()));
        layout();
    }

    private boolean allowsClosing() {
        if (strip.isBusy()) {
            strip.stop();
            return false;
        }
        return mayClose.getAsBoolean();
    }

    private Button button(Choice choice) {
        Button button = Controls.button(buttons, SWT.PUSH, choice.caption(), () -> {
            if (!strip.isBusy()) {
                choice.action().run();
            }
        });
        int width = Math.max(BUTTON_WIDTH, button.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 12);
        GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(button);
        if (choice.writes()) {
            button.setEnabled(false);
            shell.getDisplay().timerExec(DOUBLE_CLICK_MILLIS, () -> {
                if (!button.isDisposed()) {
                    button.setEnabled(true);
                    button.setFocus();
                }
            });
        }
        return button;
    }

    private void place(Shell parent, int width, int height) {
        Rectangle screen = parent.getMonitor().getClientArea();
        Point size = new Point(Math.min(width, screen.width), Math.min(height, screen.height - TITLE_BAR));
        Point centre = Geometry.centerPoint(parent.getBounds());
        Rectangle bounds = new Rectangle(centre.x - size.x / 2, centre.y - size.y / 2, size.x, size.y);
        Geometry.moveInside(bounds, screen);
        shell.setBounds(bounds);
        shell.setMinimumSize(size.x * 3 / 4, size.y * 3 / 4);
    }
}
