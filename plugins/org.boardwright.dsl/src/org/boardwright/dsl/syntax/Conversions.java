package org.boardwright.dsl.syntax;

import java.util.Iterator;
import java.util.Optional;
import org.boardwright.dsl.values.Choices;
import org.boardwright.model.Literals;
import org.boardwright.model.ValueSpec;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.device.DeviceSpecs;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.Quantity;
import org.boardwright.model.elements.Statement;
import org.boardwright.model.elements.Unit;
import org.boardwright.model.elements.WaitStep;
import org.eclipse.emf.ecore.EObject;

/** Gives each quantity of a model the unit of its setting, so that nothing after the parser meets another. */
public final class Conversions {
    private Conversions() {}

    /** A number that may have a thousands separator is left for the checks to refuse. */
    public static void apply(Statement statement) {
        for (Iterator<EObject> parts = statement.eAllContents(); parts.hasNext(); ) {
            if (parts.next() instanceof Quantity quantity
                    && quantity.getValue() != null
                    && !Literals.mayBeThousands(quantity.getValue())) {
                specOf(quantity, statement)
                        .filter(spec -> !spec.units().contains(quantity.getUnit()))
                        .ifPresent(spec -> convert(quantity, spec));
            }
        }
    }

    /** Whether the text has another unit than the model. */
    public static boolean isConverted(Quantity quantity) {
        return quantity.getUnit() != Unit.NONE
                && writtenUnit(quantity)
                        .filter(unit -> !Choices.findUnit(unit).equals(Optional.of(quantity.getUnit())))
                        .isPresent();
    }

    public static Optional<String> writtenUnit(Quantity quantity) {
        return Nodes.all(quantity, BoardsPackage.Literals.QUANTITY__UNIT).stream()
                .findFirst()
                .map(Nodes::text);
    }

    private static void convert(Quantity quantity, ValueSpec spec) {
        writtenUnit(quantity)
                .flatMap(unit -> spec.converted(quantity.getValue(), unit))
                .ifPresent(value -> {
                    quantity.setValue(value);
                    quantity.setUnit(spec.units().get(0));
                });
    }

    private static Optional<ValueSpec> specOf(Quantity quantity, Statement statement) {
        if (quantity.eContainer() instanceof WaitStep) {
            return Optional.of(DeviceSpecs.WAIT);
        }
        return Catalogue.specOf(statement).values().stream()
                .filter(spec -> spec.feature() == quantity.eContainingFeature())
                .findFirst();
    }
}
