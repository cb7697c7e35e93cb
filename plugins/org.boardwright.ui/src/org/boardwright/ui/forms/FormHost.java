package org.boardwright.ui.forms;

import java.nio.file.Path;
import java.util.List;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Replacement;

/** What the editor offers to its Form tab. */
public interface FormHost {
    Path file();

    /** Always matches the document, so edits are worked out from this one. */
    Project snapshot();

    /** One undo step. The replacements refer to the present text and do not overlap. */
    void apply(List<Replacement> replacements);

    /** Renames what is named at the offset, in every file; or tells the user why not. */
    void rename(int offset, String newName);

    /** Typing counts as an unsaved change, so that Save is offered. */
    void typingChanged();

    void revealInSource(Path file, int offset, int length);

    void revealInForm(Path file, int offset);
}
