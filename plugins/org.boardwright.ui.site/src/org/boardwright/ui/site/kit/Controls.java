package org.boardwright.ui.site.kit;

import java.util.stream.Stream;
import org.boardwright.ui.kit.Palette;
import org.boardwright.ui.kit.Ui;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Controls for grid layouts. Texts are shown as they are; only captions take {@code &} for a mnemonic. */
public final class Controls {
    /** Only for measuring: a paragraph takes the width that its cell has. */
    private static final int PARAGRAPH_WIDTH = 120;

    private Controls() {}

    /** A grid without margins that fills its cell's width. */
    public static Composite grid(Composite parent, int columns) {
        Composite grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(8, 6).applyTo(grid);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
        return grid;
    }

    /** A grid of a fixed width that fills its cell's height. */
    public static Composite column(Composite parent, int width) {
        Composite column = grid(parent, 1);
        GridDataFactory.fillDefaults().grab(false, true).hint(width, 1).applyTo(column);
        return column;
    }

    /** Lets the control take all the room that is left, however much it would like. */
    public static <T extends Control> T fill(T control) {
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(control);
        return control;
    }

    public static Label paragraph(Composite parent, String text) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(Ui.plain(text));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(PARAGRAPH_WIDTH, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    public static Label aside(Composite parent, String text) {
        Label label = paragraph(parent, text);
        Palette.MUTED.foreground(label);
        return label;
    }

    public static Label heading(Composite parent, String text) {
        Label label = paragraph(parent, text);
        label.setFont(bold());
        return label;
    }

    public static Label caption(Composite parent, String caption) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(caption);
        return label;
    }

    public static Button button(Composite parent, int style, String caption, Runnable action) {
        Button button = new Button(parent, style);
        button.setText(caption);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    public static Combo combo(Composite parent, String caption, int style) {
        caption(parent, caption);
        return field(new Combo(parent, style));
    }

    public static Text text(Composite parent, String caption) {
        caption(parent, caption);
        return field(new Text(parent, SWT.BORDER));
    }

    public static void copy(String text) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    public static Font bold() {
        return JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
    }

    /** A hidden control gives up its cell. */
    public static void show(Control control, boolean visible) {
        GridData cell = control.getLayoutData() instanceof GridData data ? data : new GridData();
        cell.exclude = !visible;
        control.setLayoutData(cell);
        control.setVisible(visible);
    }

    public static void empty(Composite parent) {
        Stream.of(parent.getChildren()).forEach(Control::dispose);
    }

    private static <T extends Control> T field(T control) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }
}
