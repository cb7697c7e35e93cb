package org.boardwright.ui.forms.content;

import java.util.List;

/** An error or a warning, with its remedies. */
public record Remark(String message, boolean error, List<Command> remedies) {
    /** Messages are written to follow a place, so here they get a capital and a full stop. */
    public String sentence() {
        return Character.toUpperCase(message.charAt(0))
                + message.substring(1)
                + (message.matches("(?s).*[.?]") ? "" : ".");
    }
}
