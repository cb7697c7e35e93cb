package org.boardwright.model;

import java.util.Locale;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.Numbered;
import org.boardwright.model.elements.OptoOutput;
import org.boardwright.model.elements.Pin;
import org.boardwright.model.elements.Point;
import org.boardwright.model.elements.PulseInput;
import org.boardwright.model.elements.Statement;
import org.eclipse.emf.ecore.EClass;

/** What a statement sets. Two statements of a block may not share a key; one replaces the inherited one of its key. */
public record StatementKey(EClass kind, String place) {
    public static StatementKey of(Statement statement) {
        return new StatementKey(kindOf(statement), placeOf(statement));
    }

    private static EClass kindOf(Statement statement) {
        if (statement instanceof PulseInput) {
            return BoardsPackage.Literals.PULSE_INPUT;
        }
        return statement instanceof OptoOutput ? BoardsPackage.Literals.OPTO_INPUT : statement.eClass();
    }

    private static String placeOf(Statement statement) {
        if (statement instanceof Numbered numbered) {
            return String.valueOf(numbered.getNumber());
        }
        if (statement instanceof Pin pin) {
            return pin.isSetPin() ? pin.getPin().getLiteral() : "";
        }
        if (statement instanceof Point point) {
            return String.valueOf(point.getPoint()).toLowerCase(Locale.ROOT);
        }
        return "";
    }
}
