package org.boardwright.ui.site.loop;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.boardwright.ui.site.kit.Controls;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;

/** The fields and buttons below the table, and the keys in the table that stand for them. */
final class LoopBar {
    static final String KEYS =
            "In the table: P pass, F fail, S skip, N switch on, O switch off, B put back, E or a digit for the expected value, R remark.";

    enum Command {
        PASS("&Pass", 'p'),
        FAIL("&Fail", 'f'),
        SKIP("&Skip", 's'),
        SWITCH_ON("Switch O&n…", 'n'),
        SWITCH_OFF("Switch &Off…", 'o'),
        PUT_BACK("Put Bac&k", 'b');

        private final String caption;
        private final char key;

        Command(String caption, char key) {
            this.caption = caption;
            this.key = key;
        }
    }

    private final Control table;
    private final Consumer<Command> commands;
    private final Map<Command, Button> buttons = new EnumMap<>(Command.class);
    private final Text expected;
    private final Text remark;
    private final Button outputs;

    LoopBar(Composite parent, Control table, Consumer<Command> commands) {
        this.table = table;
        this.commands = commands;
        Composite fields = Controls.grid(parent, 4);
        expected = Controls.text(fields, "&Expected:");
        GridDataFactory.swtDefaults().hint(240, SWT.DEFAULT).applyTo(expected);
        expected.setMessage("such as on, 12 mA or 20.5 +- 1");
        remark = Controls.text(fields, "&Remark:");
        Composite row = Controls.grid(parent, Command.values().length + 1);
        Stream.of(Command.PASS, Command.FAIL, Command.SKIP).forEach(command -> addButton(row, command));
        outputs = Controls.button(row, SWT.CHECK, "Check o&utputs too", table::setFocus);
        GridDataFactory.swtDefaults()
                .align(SWT.END, SWT.CENTER)
                .grab(true, false)
                .applyTo(outputs);
        Stream.of(Command.SWITCH_ON, Command.SWITCH_OFF, Command.PUT_BACK).forEach(command -> addButton(row, command));

        table.addListener(SWT.KeyDown, this::typed);
        // Enter would press the window's Close button.
        Stream.of(table, expected, remark)
                .forEach(control -> control.addListener(SWT.Traverse, event -> {
                    if (event.detail == SWT.TRAVERSE_RETURN
                            || event.detail == SWT.TRAVERSE_ESCAPE && control != table) {
                        event.detail = SWT.TRAVERSE_NONE;
                        event.doit = true;
                        table.setFocus();
                    }
                }));
    }

    Optional<String> expected() {
        return Optional.of(expected.getText()).filter(text -> !text.isBlank());
    }

    String remark() {
        return remark.getText();
    }

    boolean takesOutputs() {
        return outputs.getSelection();
    }

    /** Empties the fields for another signal. */
    void reset(boolean takesValue) {
        expected.setText("");
        expected.setEnabled(takesValue);
        remark.setText("");
    }

    void allow(Predicate<Command> possible) {
        buttons.forEach((command, button) -> button.setEnabled(possible.test(command)));
    }

    private void addButton(Composite row, Command command) {
        Button button = Controls.button(row, SWT.PUSH, command.caption, () -> {
            table.setFocus();
            commands.accept(command);
        });
        GridDataFactory.swtDefaults().hint(110, SWT.DEFAULT).applyTo(button);
        buttons.put(command, button);
    }

    private void typed(Event event) {
        char key = Character.toLowerCase(event.character);
        if ((event.stateMask & (SWT.CTRL | SWT.ALT)) != 0 || !Character.isLetterOrDigit(key) && key != '-') {
            return;
        }
        event.doit = false;
        if (key == 'e' || key == 'r') {
            Text field = key == 'e' ? expected : remark;
            field.setFocus();
            field.selectAll();
        } else if (Character.isLetter(key)) {
            Stream.of(Command.values()).filter(command -> command.key == key).forEach(commands);
        } else if (expected.isEnabled()) {
            expected.setFocus();
            expected.setText(String.valueOf(key));
            expected.setSelection(1);
        }
    }
}
