package org.boardwright.ui.forms.widgets;

import org.boardwright.forms.content.Cell;
import org.boardwright.forms.content.Remark;
import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.kit.Palette;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The fonts, colours and measures that the form's widgets share. */
public final class Looks {
    /** The size that a control asks for when it will be given all that is left. GTK complains of less. */
    public static final int SMALL = 60;

    private Looks() {}

    /** A container whose labels take its background. */
    public static Composite panel(Composite parent) {
        Composite panel = new Composite(parent, SWT.NONE);
        panel.setBackgroundMode(SWT.INHERIT_DEFAULT);
        return panel;
    }

    /** Takes a control out of its grid, or puts it back. */
    public static void setShown(Control control, boolean shown) {
        if (control.getVisible() != shown) {
            ((GridData) control.getLayoutData()).exclude = !shown;
            control.setVisible(shown);
            control.requestLayout();
        }
    }

    /** For a control that wraps: it takes the width that is left and asks for little. */
    public static GridDataFactory wrapping() {
        return GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(SMALL, SWT.DEFAULT)
                .minSize(SMALL, SWT.DEFAULT);
    }

    /** The width of an average character. */
    static int em(Control control) {
        GC gc = new GC(control);
        try {
            return (int) Math.ceil(gc.getFontMetrics().getAverageCharacterWidth());
        } finally {
            gc.dispose();
        }
    }

    static Font font(Cell cell) {
        return cell.origin().inherited()
                ? JFaceResources.getFontRegistry().getItalic(JFaceResources.DEFAULT_FONT)
                : JFaceResources.getDefaultFont();
    }

    static Palette colour(Cell cell) {
        return cell.origin().inherited() || cell.text().isEmpty() ? Palette.MUTED : Palette.TEXT;
    }

    static Palette colour(Remark remark) {
        return switch (remark.severity()) {
            case ERROR -> Palette.ERROR;
            case WARNING -> Palette.WARNING;
            case NOTE -> Palette.ACCENT;
        };
    }

    static Image icon(Remark remark) {
        return Icons.of(remark.severity()).image();
    }
}
