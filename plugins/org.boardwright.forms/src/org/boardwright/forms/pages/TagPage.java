package org.boardwright.forms.pages;

import java.util.List;
import org.boardwright.dsl.edit.Part;
import org.boardwright.forms.content.Page;
import org.boardwright.model.SignalSpecs;
import org.boardwright.model.ValueSpec;
import org.boardwright.model.elements.Signal;

/** The tags and descriptions of all of a board's signals, in one table: they are typed from one list, and need room. */
public final class TagPage {
    private TagPage() {}

    /** Make it before the other tabs, whose tables take the problems that are left. */
    public static Page.Tab tab(Subject board) {
        List<Slot> signals = board.stated().all(Signal.class).stream()
                .map(signal -> board.slots().of(signal))
                .toList();
        return new Page.Tab(
                "Tags",
                List.of(board.moreColumns(
                        "What the plant calls the signals",
                        signals.isEmpty()
                                ? "Signals are listed here once they have a name."
                                : "They show in the monitor, the plan, the I/O list and the sheet.",
                        signals,
                        Property.shown("Terminal", "Where the signal is wired.", 14, row -> (row.text()
                                                .keyword() + " " + row.place())
                                .strip()),
                        Property.shown("Signal", "Its name in the project.", 16, row -> row.text()
                                .get(Part.NAME)
                                .orElse("")),
                        column(SignalSpecs.TAG, 16),
                        column(SignalSpecs.DESCRIPTION, 40))));
    }

    /** A signal's own table or fields leave these out. */
    static boolean shows(ValueSpec value) {
        return value == SignalSpecs.TAG || value == SignalSpecs.DESCRIPTION;
    }

    private static Property column(ValueSpec value, int weight) {
        return new Property(value.title(), value.help(), weight, row -> Input.text(Part.of(value)));
    }
}
