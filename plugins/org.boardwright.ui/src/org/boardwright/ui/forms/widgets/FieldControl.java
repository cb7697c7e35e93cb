package org.boardwright.ui.forms.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.forms.content.Cell;
import org.boardwright.ui.kit.Palette;
import org.boardwright.ui.kit.Ui;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** The native control for a style of field. Showing a cell touches only what differs, so nothing flickers. */
sealed interface FieldControl {
    Control control();

    void show(Cell cell);

    String text();

    /** @param chosen the value is complete, as after a click */
    static FieldControl of(Composite parent, Cell.Style style, Runnable typed, Runnable chosen) {
        FieldControl field =
                switch (style) {
                    case TEXT, SHOWN ->
                        new Typed(
                                new Text(parent, SWT.BORDER | (style == Cell.Style.SHOWN ? SWT.READ_ONLY : SWT.NONE)));
                    case CHOICE -> new Listed(new Combo(parent, SWT.READ_ONLY), false);
                    case OPEN_CHOICE -> new Listed(new Combo(parent, SWT.DROP_DOWN), true);
                    case TICK -> new Tick(new Button(parent, SWT.CHECK));
                    case TICKS -> new Ticks(Looks.panel(parent), chosen);
                };
        if (style != Cell.Style.CHOICE) {
            field.control().addListener(SWT.Modify, event -> typed.run());
        }
        field.control().addListener(SWT.Selection, event -> chosen.run());
        return field;
    }

    private static void dress(Control control, Cell cell) {
        if (!control.getFont().equals(Looks.font(cell))) {
            control.setFont(Looks.font(cell));
        }
        (cell.origin().inherited() ? Palette.MUTED : Palette.TEXT).foreground(control);
    }

    record Typed(Text control) implements FieldControl {
        @Override
        public void show(Cell cell) {
            if (!text().equals(cell.text())) {
                control.setText(cell.text());
                control.setSelection(control.isFocusControl() ? cell.text().length() : 0);
            }
            control.setMessage(cell.control().placeholder());
            dress(control, cell);
        }

        @Override
        public String text() {
            return control.getText();
        }
    }

    record Listed(Combo control, boolean open) implements FieldControl {
        @Override
        public void show(Cell cell) {
            String text = cell.textOrPlaceholder();
            List<String> items = new ArrayList<>(cell.control().choices());
            if (!open && !text.isEmpty() && !items.contains(text)) {
                items.add(text);
            }
            if (!items.equals(List.of(control.getItems()))) {
                control.setItems(items.toArray(String[]::new));
            }
            if (!text().equals(text)) {
                if (!open && text.isEmpty()) {
                    control.deselectAll();
                } else {
                    control.setText(text);
                }
            }
            dress(control, cell);
        }

        @Override
        public String text() {
            return control.getText();
        }
    }

    record Tick(Button control) implements FieldControl {
        @Override
        public void show(Cell cell) {
            control.setSelection(!cell.text().isEmpty());
            control.setText(cell.text().isEmpty() ? "no" : Cell.TICKED);
            dress(control, cell);
        }

        @Override
        public String text() {
            return control.getSelection() ? Cell.TICKED : "";
        }
    }

    record Ticks(Composite control, Runnable chosen) implements FieldControl {
        public Ticks {
            RowLayoutFactory.fillDefaults().spacing(10).wrap(false).applyTo(control);
        }

        @Override
        public void show(Cell cell) {
            List<String> choices = cell.control().choices();
            boxes().skip(choices.size()).forEach(box -> Ui.later(box, box::dispose));
            for (int index = 0; index < choices.size(); index++) {
                Button box = boxes().skip(index).findFirst().orElseGet(this::box);
                box.setText(choices.get(index));
                box.setSelection(List.of(cell.text().split(" ")).contains(choices.get(index)));
                dress(box, cell);
            }
        }

        @Override
        public String text() {
            return boxes().filter(Button::getSelection).map(Button::getText).collect(Collectors.joining(" "));
        }

        private Button box() {
            Button box = new Button(control, SWT.CHECK);
            box.addListener(SWT.Selection, event -> chosen.run());
            return box;
        }

        private Stream<Button> boxes() {
            return Stream.of(control.getChildren()).map(Button.class::cast);
        }
    }
}
