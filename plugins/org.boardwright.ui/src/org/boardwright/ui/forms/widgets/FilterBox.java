package org.boardwright.ui.forms.widgets;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** The search box above a long table. It is made when a table first grows long. */
final class FilterBox {
    private final Text text;
    private String shown = "";

    FilterBox(Composite tab, Consumer<String> changed) {
        Composite margin = Looks.panel(tab);
        margin.moveAbove(null);
        Looks.wrapping().applyTo(margin);
        GridLayoutFactory.fillDefaults().extendedMargins(10, 10, 8, 0).applyTo(margin);
        text = new Text(margin, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        text.setMessage("Filter: type a part of a name, an address or a description");
        text.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = "Filter"));
        Looks.wrapping().applyTo(text);
        text.addListener(SWT.Modify, event -> {
            if (!text.getText().equals(shown)) {
                shown = text.getText();
                changed.accept(shown);
            }
        });
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                text.setText("");
            }
        });
        margin.requestLayout();
    }

    /** @param words empty hides the box */
    void show(Optional<String> words) {
        shown = words.orElse("");
        if (!text.getText().equals(shown)) {
            text.setText(shown);
        }
        Looks.setShown(text.getParent(), words.isPresent());
    }
}
