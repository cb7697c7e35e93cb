package org.boardwright.dsl.validation;

import org.boardwright.dsl.checks.Checks;
import org.boardwright.dsl.checks.Findings;
import org.boardwright.dsl.checks.Place;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.Names;
import org.boardwright.model.ValueSpec;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.Switch;
import org.boardwright.model.elements.SwitchedSignal;
import org.eclipse.xtext.validation.Check;

/** What the switched outputs of all boards have in common. */
final class OutputChecks extends Checks {
    OutputChecks(Findings findings) {
        super(findings);
    }

    /** Keywords may be names, so {@code relay 1 off} is valid, and would leave the relay as it is. */
    @Check
    void hasAName(SwitchedSignal output) {
        if (findings.isSound(output)
                && Catalogue.specOf(output).values().get(1).kind() == ValueSpec.Kind.STATE
                && !output.isSetState()
                && Switch.get(Names.fold(output.getName())) != null) {
            report(
                    ProblemCode.STATE_AS_NAME,
                    Place.of(output, BoardsPackage.Literals.SIGNAL__NAME),
                    Spelling.quote(output.getName())
                            + " is taken as this output's name, so it is not switched; put a name before it");
        }
    }
}
