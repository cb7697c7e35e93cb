package org.boardwright.ui.help;

import java.util.Optional;
import java.util.function.Supplier;
import org.boardwright.ui.kit.Ui;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Widget;

/** F1, and the Help menu's command for the manual. */
public final class Help extends AbstractHandler {
    private static final String KEY = Help.class.getName();

    private record Source(Supplier<Optional<Topic>> topic) {}

    public static void offer(Control control, Topic topic) {
        offer(control, () -> Optional.of(topic));
    }

    /** F1 in the control or in any of its children shows this topic. Where there is none, the parent's counts. */
    public static void offer(Control control, Supplier<Optional<Topic>> topic) {
        control.setData(KEY, new Source(topic));
        Display display = control.getDisplay();
        // SWT's own help event stops at the platform's listeners, which lead to a help system that we do not have.
        if (display.getData(KEY) == null) {
            display.setData(KEY, Boolean.TRUE);
            display.addFilter(SWT.KeyDown, Help::onKey);
        }
    }

    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        HelpWindow.show(Ui.shell(), Topic.WORKBENCH);
        return null;
    }

    private static void onKey(Event key) {
        Widget focus = key.widget;
        if (key.keyCode == SWT.F1 && key.stateMask == 0 && focus instanceof Control control) {
            topicOf(control).ifPresent(topic -> {
                key.doit = false;
                key.type = SWT.None;
                Ui.later(control, () -> HelpWindow.show(control.getShell(), topic));
            });
        }
    }

    private static Optional<Topic> topicOf(Control control) {
        Optional<Topic> own =
                control.getData(KEY) instanceof Source source ? source.topic().get() : Optional.empty();
        return own.or(() -> control == control.getShell() ? Optional.empty() : topicOf(control.getParent()));
    }
}
