package org.boardwright.forms.content;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * One value in a field or a table.
 *
 * @param id the same in every snapshot, and unique on its tab
 * @param text empty where the file says nothing
 * @param statement where the cell's statement stands in this file
 * @param target the value that the cell stands for, if it is one of a statement
 * @param entry what a typed or chosen text would change; it throws {@link EditException} with advice for the user
 */
public record Cell(
        String id,
        String label,
        String help,
        Control control,
        String text,
        Origin origin,
        List<Remark> remarks,
        List<Command> commands,
        Optional<Span> statement,
        Optional<Target> target,
        Function<String, Change> entry) {
    /** The text of a ticked box. */
    public static final String TICKED = "yes";

    public enum Style {
        TEXT,
        CHOICE,
        /** Chosen or typed. */
        OPEN_CHOICE,
        TICK,
        /** The text lists the ticked choices, separated by spaces. */
        TICKS,
        /** Worked out from other values. */
        SHOWN
    }

    /**
     * @param placeholder what holds while the text is empty
     * @param applies false where the other values leave this one no meaning
     */
    public record Control(Style style, List<String> choices, String placeholder, boolean applies) {}

    public record Span(int start, int end) {
        public boolean contains(int offset) {
            return start <= offset && offset <= end;
        }
    }

    /** This cell, with each of its changes passed through a function. */
    public Cell followedBy(UnaryOperator<Change> followUp) {
        return new Cell(
                id, label, help, control, text, origin, remarks, commands, statement, target, entry.andThen(followUp));
    }

    public Cell labelled(String other) {
        return new Cell(id, other, help, control, text, origin, remarks, commands, statement, target, entry);
    }

    public boolean isEditable() {
        return control.applies() && control.style() != Style.SHOWN;
    }

    /** Whether entering this text would change nothing. */
    public boolean holds(String entered) {
        return entered.equals(text) || control.style() == Style.CHOICE && entered.equals(textOrPlaceholder());
    }

    public String textOrPlaceholder() {
        return text.isEmpty() ? control.placeholder() : text;
    }
}
