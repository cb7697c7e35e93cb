package org.boardwright.model;

import static org.boardwright.model.elements.BoardsPackage.Literals.SIGNAL__NAME;
import static org.boardwright.model.elements.BoardsPackage.Literals.SWITCHED_SIGNAL__STATE;

import java.util.ArrayList;
import java.util.List;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.Switch;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The values that the signals of all types share. */
public final class SignalSpecs {
    static final List<Choice> ON_OR_OFF =
            List.of(Choice.of(Switch.OFF, "Switched off."), Choice.of(Switch.ON, "Switched on."));

    public static final ValueSpec NAME = new ValueSpec(
            ValueSpec.Kind.NAME, SIGNAL__NAME, "name", "Your name for the signal, as in plans and the monitor.");

    public static final ValueSpec STATE = new ValueSpec(
                    ValueSpec.Kind.STATE,
                    SWITCHED_SIGNAL__STATE,
                    "state",
                    "Outputs are switched only by a download with outputs.")
            .among(ON_OR_OFF);

    /** Also in the heading of a board or a bus. */
    public static final ValueSpec TAG = new ValueSpec(
                    ValueSpec.Kind.TEXT,
                    BoardsPackage.Literals.TAGGED__TAG,
                    "tag",
                    "What the plant's drawings call it, such as TT-101. It exists only in the project.")
            .after("tag");

    /** Also in the heading of a board, a bus or a device. */
    public static final ValueSpec DESCRIPTION = new ValueSpec(
                    ValueSpec.Kind.TEXT,
                    BoardsPackage.Literals.TAGGED__DESCRIPTION,
                    "description",
                    "A description, in the words used at the plant. It exists only in the project.")
            .after("description");

    private SignalSpecs() {}

    public static ValueSpec scale(EStructuralFeature feature) {
        return new ValueSpec(
                        ValueSpec.Kind.SCALE,
                        feature,
                        "scale",
                        "The engineering values at the two ends of the input's range. They exist only in the project.")
                .after("scale");
    }

    /** Adds what every signal has to a statement's own values. */
    static List<ValueSpec> around(EClass kind, List<ValueSpec> own) {
        if (!BoardsPackage.Literals.SIGNAL.isSuperTypeOf(kind)) {
            return own;
        }
        List<ValueSpec> all = new ArrayList<>(List.of(NAME));
        all.addAll(own);
        all.addAll(List.of(TAG, DESCRIPTION));
        return List.copyOf(all);
    }
}
