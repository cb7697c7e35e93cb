package org.boardwright.dsl.ide.syntax;

import org.boardwright.dsl.syntax.Nodes;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Board;
import org.eclipse.emf.ecore.EObject;

/** Short texts of parsed elements, for lists and hovers. */
public final class Excerpts {
    private Excerpts() {}

    /** On one line, without comments. */
    public static String of(EObject statement) {
        return Nodes.text(Nodes.of(statement));
    }

    /** The keyword, or for a board its type's title, with "template" after it for one. */
    public static String kind(Block block) {
        return block instanceof Board board
                ? Catalogue.typeOf(board).title() + (board.isTemplate() ? " template" : "")
                : Catalogue.keywordOf(block);
    }
}
