package org.boardwright.dsl.ide.names;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.boardwright.dsl.source.Replacement;

/** The answer to a request to rename. */
public sealed interface Renaming {
    /** The replacements in each file that changes; all of them must be applied. */
    record Done(Map<Path, List<Replacement>> replacements) implements Renaming {}

    /** The reason is a whole sentence. */
    record Refused(String reason) implements Renaming {}
}
