package org.boardwright.ui.site.kit;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Stands in for a view's content while there is none, and says how to get some. */
public final class EmptyState {
    private final Composite stack;
    private final StackLayout layout = new StackLayout();
    private final Composite content;
    private final Composite empty;

    public EmptyState(Composite parent) {
        stack = new Composite(parent, SWT.NONE);
        stack.setLayout(layout);
        content = new Composite(stack, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(content);
        empty = new Composite(stack, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(16, 8).applyTo(empty);
    }

    public Composite content() {
        return content;
    }

    public void showContent() {
        raise(content);
    }

    public void show(String text, List<Choice> choices) {
        Controls.empty(empty);
        Composite middle = Controls.grid(empty, 1);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, true)
                .applyTo(middle);
        Label label = Controls.aside(middle, text);
        label.setAlignment(SWT.CENTER);
        Composite row = Controls.grid(middle, Math.max(1, choices.size()));
        GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER).applyTo(row);
        choices.forEach(choice -> Controls.button(row, SWT.PUSH, choice.caption(), choice.action()));
        empty.layout(true, true);
        raise(empty);
    }

    public void setFocus() {
        (layout.topControl == content ? content : empty).setFocus();
    }

    private void raise(Composite page) {
        if (layout.topControl != page) {
            layout.topControl = page;
            stack.layout();
        }
    }
}
