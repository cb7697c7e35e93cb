package org.boardwright.forms.content;

import java.util.List;
import org.boardwright.dsl.source.Severity;

/** A problem, with its remedies. */
public record Remark(String message, Severity severity, List<Command> remedies) {
    /** An error, or else a warning. */
    public Remark(String message, boolean error, List<Command> remedies) {
        this(message, error ? Severity.ERROR : Severity.WARNING, remedies);
    }

    public boolean error() {
        return severity == Severity.ERROR;
    }

    /** Messages are written to follow a place, so here they get a full stop, and a capital unless they start with a word such as rs485. */
    public String sentence() {
        boolean plainWord = message.matches("(?s)[a-z-]+[ :].*");
        return (plainWord ? Character.toUpperCase(message.charAt(0)) + message.substring(1) : message)
                + (message.matches("(?s).*[.?]") ? "" : ".");
    }
}
