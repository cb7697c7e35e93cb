package org.boardwright.ui.forms.widgets;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.forms.content.Cell;
import org.boardwright.forms.content.Change;
import org.boardwright.forms.content.Origin;
import org.boardwright.ui.kit.Ui;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A label, a control, and beside them the field's error, or where its value comes from, or its help. */
final class FieldView implements Editor {
    private static final int LABEL_CHARACTERS = 18;
    private static final int CONTROL_CHARACTERS = 31;

    private final Session session;
    private final Label label;
    private final FieldControl input;
    private final Notice notice;
    private Cell cell;
    private boolean typing;
    private boolean updating;

    FieldView(Composite parent, Cell cell, Scroller scroller, Session session) {
        this.cell = cell;
        this.session = session;
        label = new Label(parent, SWT.NONE);
        label.setText(cell.label() + ":");
        int em = Looks.em(label);
        GridDataFactory.swtDefaults()
                .hint(Math.max(LABEL_CHARACTERS * em, label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT)
                .applyTo(label);
        input = FieldControl.of(parent, cell.control().style(), this::typed, this::chosen);
        Control control = input.control();
        boolean wide = cell.control().style() == Cell.Style.TICKS;
        GridDataFactory.swtDefaults()
                .hint(wide ? SWT.DEFAULT : CONTROL_CHARACTERS * em - control.computeSize(0, SWT.DEFAULT).x, SWT.DEFAULT)
                .applyTo(control);
        notice = new Notice(parent, session);
        Looks.wrapping().align(SWT.FILL, SWT.CENTER).applyTo(notice.control());
        session.listenToBoard(notice.control(), this::showNotice);
        scroller.takeWheel(control);
        control.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = cell.label()));
        control.addListener(
                SWT.Activate, event -> scroller.reveal(control, new Rectangle(0, 0, 0, control.getSize().y)));
        control.addListener(SWT.FocusOut, event -> commit());
        control.addListener(SWT.DefaultSelection, event -> commit());
        control.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                setTyping(false);
                session.run(new Change.Discard(this.cell.id()));
            }
        });
    }

    void show(Cell shown) {
        cell = shown;
        Stream.of(label, input.control(), notice.control())
                .forEach(each -> Looks.setShown(each, cell.control().applies()));
        if (!typing) {
            updating = true;
            input.show(cell);
            updating = false;
        }
        showNotice();
    }

    private void showNotice() {
        Origin origin = cell.origin();
        Optional<BoardNote> note = session.noteFor(cell);
        boolean helpInSight = cell.remarks().isEmpty() && origin.template().isEmpty() && note.isEmpty();
        label.setToolTipText(helpInSight ? "" : Ui.plain(cell.help()));
        if (!cell.remarks().isEmpty()) {
            notice.showRemarks(cell.remarks(), cell.commands());
        } else if (note.isPresent()) {
            notice.showText(
                    note.get().colour(), note.get().sentence(), note.get().commands());
        } else if (origin.template().isEmpty()) {
            notice.showHelp(cell.help(), List.of());
        } else {
            notice.showHelp((origin.inherited() ? "From " : "Overrides ") + origin.template(), cell.commands());
        }
    }

    @Override
    public void commit() {
        if (typing) {
            chosen();
        }
    }

    @Override
    public boolean isTyping() {
        return typing;
    }

    @Override
    public void focus(Cell wanted) {
        if (wanted.id().equals(cell.id())) {
            input.control().setFocus();
            if (input.control() instanceof Text text) {
                text.selectAll();
            }
        }
    }

    private void typed() {
        if (!updating) {
            setTyping(true);
        }
    }

    private void chosen() {
        if (!updating) {
            setTyping(false);
            session.enter(cell, input.text());
        }
    }

    private void setTyping(boolean now) {
        if (typing != now) {
            typing = now;
            session.typingChanged();
        }
    }
}
