package org.boardwright.forms.content;

import java.util.List;

/** An error or a warning, with its remedies. */
public record Remark(String message, boolean error, List<Command> remedies) {
    /** Messages are written to follow a place, so here they get a full stop, and a capital unless they start with a word such as rs485. */
    public String sentence() {
        boolean plainWord = message.matches("(?s)[a-z-]+[ :].*");
        return (plainWord ? Character.toUpperCase(message.charAt(0)) + message.substring(1) : message)
                + (message.matches("(?s).*[.?]") ? "" : ".");
    }
}
