package org.boardwright.ui.editor;

import org.boardwright.dsl.project.Project;

/** What the editor asks of its Form tab. */
public interface FormTab {
    /** A snapshot that matches the document. Only a visible tab is told. */
    void show(Project project);

    /** Selects the bus, board or template at this place in the text. */
    void select(int offset);

    /** The place in the text of what is selected, or -1. */
    int selectedOffset();

    /** Writes a half-typed field to the document. */
    void commit();

    /** Whether a field holds text that is not in the document: half typed, or refused. */
    boolean holdsUnwritten();

    /** Before a save: has the user give up the entries that were refused, or else shows the first. True if none is left. */
    boolean settleRefusals();

    void setFocus();
}
