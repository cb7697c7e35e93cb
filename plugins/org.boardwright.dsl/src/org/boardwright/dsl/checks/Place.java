package org.boardwright.dsl.checks;

import java.util.List;
import java.util.Optional;
import org.boardwright.dsl.linking.Reference;
import org.boardwright.dsl.source.QuickFix;
import org.boardwright.dsl.syntax.Nodes;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.Statement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;

/** A stretch of text, and the element that it belongs to. */
public record Place(EObject element, int offset, int length) {
    public static Place of(EObject element, INode node) {
        return new Place(element, node.getOffset(), node.getLength());
    }

    public static Place of(EObject element) {
        return of(element, Nodes.of(element));
    }

    public static Place of(EObject element, EStructuralFeature feature) {
        return of(element, Nodes.of(element, feature));
    }

    public static Place of(Reference reference) {
        return new Place(reference.owner(), reference.offset(), reference.length());
    }

    public static Place name(Block block) {
        return of(block, BoardsPackage.Literals.BLOCK__NAME);
    }

    public static Place keyword(Statement statement) {
        return of(statement, Nodes.firstWord(statement));
    }

    /** The value of a statement that has just one, such as {@code baud 9600}. */
    public static Place value(Statement statement) {
        return of(statement, statement.eClass().getEStructuralFeature("value"));
    }

    public QuickFix changeTo(String text) {
        return QuickFix.changeTo(text, offset, length);
    }

    public QuickFix append(String words) {
        return QuickFix.of("Add '" + words + "'", offset + length, 0, " " + words);
    }

    public List<QuickFix> changeTo(Optional<String> guess) {
        return guess.map(this::changeTo).stream().toList();
    }
}
