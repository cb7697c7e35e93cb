package org.boardwright.dsl.checks;

import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.source.QuickFix;
import org.boardwright.dsl.syntax.Nodes;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Statement;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;

/** Quick fixes that add a statement, laid out like its neighbours. */
public final class Insertions {
    private static final String INDENT = "    ";

    private Insertions() {}

    public static QuickFix before(ParsedFile file, Statement neighbour, String statement) {
        int offset = Nodes.of(neighbour).getOffset();
        int lineStart = offset - file.lines().column(offset) + 1;
        String lead = file.source().text().substring(lineStart, offset);
        return QuickFix.of(
                title(statement),
                offset,
                0,
                statement + (lead.isBlank() ? file.source().lineEnd() + lead : " "));
    }

    public static QuickFix into(ParsedFile file, Block block, String statement) {
        if (!block.getStatements().isEmpty()) {
            return before(file, block.getStatements().get(0), statement);
        }
        INode node = Nodes.of(block);
        int brace = node.getEndOffset() - 1;
        for (ILeafNode leaf : node.getLeafNodes()) {
            brace = !leaf.isHidden() && leaf.getText().equals("{") ? leaf.getOffset() : brace;
        }
        boolean oneLine = file.lines().line(brace) == file.lines().line(node.getEndOffset() - 1);
        String lineEnd = file.source().lineEnd();
        return QuickFix.of(title(statement), brace + 1, 0, lineEnd + INDENT + statement + (oneLine ? lineEnd : ""));
    }

    private static String title(String statement) {
        return "Add '" + statement + "'";
    }
}
