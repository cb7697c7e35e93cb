package org.boardwright.ui.forms;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.ui.forms.widgets.Looks;
import org.boardwright.ui.forms.widgets.Notice;
import org.boardwright.ui.forms.widgets.Session;
import org.boardwright.ui.kit.Ui;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.Form;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Section;

/** The tab's frame: two sections side by side, or in their stead the news that the text does not parse. */
final class MasterDetail {
    private static final int MASTER_PERCENT = 23;

    private final StackLayout stack = new StackLayout();
    private final Composite body;
    private final SashForm sash;
    private final Section master;
    private final Section detail;
    private final Composite trouble;
    private final Notice error;
    private final Label line;
    private Optional<Control> lastFocus = Optional.empty();

    MasterDetail(Composite parent, FormToolkit toolkit, Session session) {
        Form form = toolkit.createForm(parent);
        body = form.getBody();
        body.setBackgroundMode(SWT.INHERIT_DEFAULT);
        stack.marginWidth = 4;
        stack.marginHeight = 4;
        body.setLayout(stack);
        sash = new SashForm(body, SWT.HORIZONTAL | SWT.SMOOTH);
        sash.setSashWidth(6);
        master = section(toolkit);
        detail = section(toolkit);
        sash.setWeights(MASTER_PERCENT, 100 - MASTER_PERCENT);
        trouble = Looks.panel(body);
        GridLayoutFactory.fillDefaults().margins(24, 24).spacing(0, 12).applyTo(trouble);
        Label title = new Label(trouble, SWT.WRAP);
        title.setText("The form needs the text to be corrected first");
        title.setFont(JFaceResources.getHeaderFont());
        line = new Label(trouble, SWT.WRAP);
        line.setFont(JFaceResources.getTextFont());
        error = new Notice(trouble, session);
        Stream.of(title, line, error.control()).forEach(Looks.wrapping()::applyTo);
        rememberFocus();
    }

    Section master() {
        return master;
    }

    Section detail() {
        return detail;
    }

    boolean isDisposed() {
        return body.isDisposed();
    }

    void showSyntaxError(Optional<SyntaxTrouble> syntax) {
        syntax.ifPresent(first -> {
            line.setText(Ui.plain(first.line()));
            error.showRemarks(List.of(first.remark()), List.of());
            trouble.layout();
        });
        Control top = syntax.isPresent() ? trouble : sash;
        if (stack.topControl != top) {
            stack.topControl = top;
            body.layout();
        }
    }

    /** Returns to where the user was. */
    void setFocus() {
        if (!lastFocus
                .filter(control -> !control.isDisposed() && control.isVisible())
                .map(Control::forceFocus)
                .orElse(false)) {
            (stack.topControl == trouble ? trouble : master.getClient()).setFocus();
        }
    }

    /** Without a title bar, for which a section would draw itself into a new image at each repaint. */
    private Section section(FormToolkit toolkit) {
        Section section = toolkit.createSection(sash, ExpandableComposite.NO_TITLE_FOCUS_BOX);
        section.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        return section;
    }

    private void rememberFocus() {
        Display display = body.getDisplay();
        Listener listener = event -> {
            if (event.widget instanceof Control focused
                    && Stream.iterate(focused, Objects::nonNull, Control::getParent)
                            .anyMatch(body::equals)) {
                lastFocus = Optional.of(focused);
            }
        };
        display.addFilter(SWT.FocusIn, listener);
        body.addDisposeListener(event -> display.removeFilter(SWT.FocusIn, listener));
    }
}
