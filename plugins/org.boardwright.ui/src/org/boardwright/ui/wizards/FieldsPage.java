package org.boardwright.ui.wizards;

import java.util.List;
import java.util.Optional;
import org.boardwright.dsl.starter.BoardKind;
import org.boardwright.ui.help.Help;
import org.boardwright.ui.help.Topic;
import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.kit.Ui;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A page of labelled fields, which is checked after each change. */
public abstract class FieldsPage extends WizardPage {
    private boolean filling;

    protected FieldsPage(String title, String description) {
        super(title, title, Icons.LOGO.descriptor());
        setDescription(description);
    }

    protected abstract void createFields(Composite page);

    /** Why the wizard cannot finish. */
    protected abstract Optional<String> objection();

    @Override
    @NonNullByDefault({})
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults()
                .numColumns(3)
                .margins(10, 10)
                .spacing(10, 6)
                .applyTo(page);
        setControl(page);
        Help.offer(getShell(), Topic.WORKBENCH);
        fill(() -> createFields(page));
    }

    /** Changes several fields, and checks the page once. */
    protected void fill(Runnable changes) {
        boolean outermost = !filling;
        filling = true;
        changes.run();
        filling = !outermost;
        check();
    }

    protected Text text(Composite page, String label, int columns) {
        new Label(page, SWT.NONE).setText(label);
        return watched(new Text(page, SWT.BORDER), columns);
    }

    protected Combo combo(Composite page, String label, int style) {
        new Label(page, SWT.NONE).setText(label);
        return watched(new Combo(page, style), 2);
    }

    /** Its selection index is the kind's place in the list. */
    protected Combo types(Composite page, String label, List<BoardKind> kinds) {
        Combo combo = combo(page, label, SWT.READ_ONLY);
        offer(combo, kinds.stream().map(BoardKind::label).toList());
        return combo;
    }

    protected static void offer(Combo combo, List<String> choices) {
        combo.setItems(choices.toArray(String[]::new));
        combo.select(0);
    }

    private <T extends Control> T watched(T field, int columns) {
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(columns, 1)
                .align(SWT.FILL, SWT.CENTER)
                .hint(300, SWT.DEFAULT)
                .applyTo(field);
        field.addListener(SWT.Modify, event -> check());
        return field;
    }

    private void check() {
        if (!filling) {
            Optional<String> objection = objection();
            setErrorMessage(objection.isPresent() ? Ui.plain(objection.get()) : null);
            setPageComplete(objection.isEmpty());
        }
    }
}
