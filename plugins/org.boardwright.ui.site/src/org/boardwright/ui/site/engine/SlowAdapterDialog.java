package org.boardwright.ui.site.engine;

import org.boardwright.ui.kit.Ui;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** Says how to speed up an adapter, while the job that found it slow goes on. */
final class SlowAdapterDialog extends MessageDialog {
    private static final int WIDTH_IN_CHARACTERS = 80;

    private final String advice;

    private SlowAdapterDialog(String advice) {
        super(
                Ui.shell(),
                "Slow Adapter",
                null,
                "This adapter works, but it can be much faster.",
                INFORMATION,
                0,
                "Close");
        this.advice = advice;
        setShellStyle(SWT.DIALOG_TRIM | SWT.MODELESS);
        setBlockOnOpen(false);
    }

    /** From any thread. */
    static void show(String advice) {
        Ui.later(() -> new SlowAdapterDialog(advice).open());
    }

    /** A text, so that the command in it can be copied. */
    @Override
    protected Control createCustomArea(@Nullable Composite parent) {
        Text text = new Text(parent, SWT.READ_ONLY | SWT.WRAP | SWT.MULTI);
        text.setText(advice.replace(". On ", ".\n\nOn "));
        GridDataFactory.fillDefaults()
                .hint(convertWidthInCharsToPixels(WIDTH_IN_CHARACTERS), SWT.DEFAULT)
                .applyTo(text);
        return text;
    }
}
