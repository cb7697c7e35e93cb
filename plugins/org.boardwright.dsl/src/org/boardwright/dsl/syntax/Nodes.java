package org.boardwright.dsl.syntax;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Finds the text of a parsed element. */
public final class Nodes {
    private Nodes() {}

    public static INode of(EObject element) {
        return NodeModelUtils.findActualNodeFor(element);
    }

    /** The feature's value, the last if it is repeated; the whole element if the text has none. */
    public static INode of(EObject element, EStructuralFeature feature) {
        List<INode> nodes = all(element, feature);
        return nodes.isEmpty() ? of(element) : nodes.get(nodes.size() - 1);
    }

    public static List<INode> all(EObject element, EStructuralFeature feature) {
        return NodeModelUtils.findNodesForFeature(element, feature);
    }

    /** The node's text without comments and surrounding space. */
    public static String text(INode node) {
        return NodeModelUtils.getTokenText(node);
    }

    /** The first word of an element: a statement's keyword. */
    public static INode firstWord(EObject element) {
        for (ILeafNode leaf : of(element).getLeafNodes()) {
            if (!leaf.isHidden()) {
                return leaf;
            }
        }
        return of(element);
    }
}
