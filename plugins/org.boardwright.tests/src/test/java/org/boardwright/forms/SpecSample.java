package org.boardwright.forms;

import java.util.Optional;
import org.boardwright.dsl.project.Project;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.ValueSpec;

/** A project whose first block ends with a statement that has one value of a spec. */
interface SpecSample {
    Project project();

    StatementSpec spec();

    /** Empty for a statement without values. */
    Optional<ValueSpec> value();
}
