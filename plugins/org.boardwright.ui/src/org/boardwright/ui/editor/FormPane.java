package org.boardwright.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Replacement;
import org.boardwright.ui.forms.BoardsForm;
import org.boardwright.ui.forms.FormHost;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.project.SharedText;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** Hosts the Form tab, which is made when it is first shown and told of snapshots only while it is in front. */
final class FormPane implements FormHost {
    private final Composite control;
    private final SharedText text;
    private final Runnable dirtyChanged;
    private Optional<BoardsForm> tab = Optional.empty();
    private boolean inFront;
    private boolean committing;

    private int wantedOffset = -1;
    private int offsetOnEntry = -1;

    FormPane(Composite parent, SharedText text, Runnable dirtyChanged) {
        this.dirtyChanged = dirtyChanged;
        this.text = text;
        control = new Composite(parent, SWT.NONE);
        control.setLayout(new FillLayout());
        control.setData("org.eclipse.e4.ui.css.id", "boardwright-form");
        if (!control.getShell().getVisible()) {
            drawOnceWindowShows();
        }
    }

    Control control() {
        return control;
    }

    void enter(int caret) {
        inFront = true;
        // A file that was just opened has no place yet, so the form chooses.
        select(tab.isEmpty() && caret == 0 ? -1 : caret);
    }

    /** The place of the selection, if the user has moved it. */
    OptionalInt leave() {
        int offset = inFront ? selectedOffset() : -1;
        inFront = false;
        return offset < 0 || offset == offsetOnEntry ? OptionalInt.empty() : OptionalInt.of(offset);
    }

    void select(int offset) {
        wantedOffset = offset;
        if (text.project().latest().isPresent() && text.isReadable()) {
            show(text.snapshot());
        }
    }

    void show(Project snapshot) {
        if (!inFront || tab.isEmpty() && !control.getShell().getVisible()) {
            return;
        }
        boolean first = tab.isEmpty();
        if (first) {
            FormToolkit toolkit = new FormToolkit(control.getDisplay());
            control.addDisposeListener(event -> toolkit.dispose());
            tab = Optional.of(new BoardsForm(control, toolkit, this));
            control.layout();
        }
        tab.ifPresent(form -> form.show(snapshot));
        if (wantedOffset >= 0) {
            tab.ifPresent(form -> form.select(wantedOffset));
        }
        if (first || wantedOffset >= 0) {
            wantedOffset = -1;
            offsetOnEntry = selectedOffset();
        }
    }

    int selectedOffset() {
        return tab.map(BoardsForm::selectedOffset).orElse(-1);
    }

    void commit() {
        if (inFront && !committing) {
            committing = true;
            try {
                tab.ifPresent(BoardsForm::commit);
            } finally {
                committing = false;
            }
        }
    }

    boolean holdsUnwritten() {
        return tab.filter(BoardsForm::holdsUnwritten).isPresent();
    }

    boolean settleRefusals() {
        return tab.map(BoardsForm::settleRefusals).orElse(true);
    }

    void setFocus() {
        tab.ifPresent(BoardsForm::setFocus);
    }

    @Override
    public Path file() {
        return text.file();
    }

    @Override
    public Project snapshot() {
        return text.snapshot();
    }

    @Override
    public void apply(List<Replacement> replacements) {
        text.apply(replacements);
    }

    @Override
    public void rename(int offset, String newName) {
        Renames.apply(text, offset, newName);
    }

    @Override
    public void typingChanged() {
        Ui.later(control, dirtyChanged);
    }

    @Override
    public void revealInSource(Path file, int offset, int length) {
        Editors.reveal(file, offset, length);
    }

    @Override
    public void revealInForm(Path file, int offset) {
        Editors.revealInForm(file, offset);
    }

    /** An editor that is restored at the start must not hold the window back. */
    private void drawOnceWindowShows() {
        Shell window = control.getShell();
        Listener shown = event -> Ui.later(control, () -> select(wantedOffset));
        window.addListener(SWT.Show, shown);
        control.addDisposeListener(event -> window.removeListener(SWT.Show, shown));
    }
}
