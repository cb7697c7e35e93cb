package org.boardwright.dsl.edit;

import java.util.List;
import java.util.stream.StreamSupport;
import org.boardwright.model.BlockSpec;
import org.boardwright.model.StatementKey;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.Block;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * A block's words, at their offsets in the file.
 *
 * @param open the offset of the opening brace
 * @param close the offset of the closing brace
 */
record ParsedBlock(
        Heading heading, BlockSpec spec, Words headingWords, List<StatementText> statements, int open, int close) {
    /** @param start where this text, which must be one block, stands in its file */
    static ParsedBlock of(String text, int start) {
        List<Block> blocks = Syntax.file(text).getBlocks();
        if (blocks.size() != 1) {
            throw new EditException("'" + text + "' is not one block");
        }
        Block block = blocks.get(0);
        ICompositeNode node = NodeModelUtils.getNode(block);
        int open = StreamSupport.stream(node.getLeafNodes().spliterator(), false)
                .filter(leaf -> leaf.getText().equals("{"))
                .findFirst()
                .orElseThrow()
                .getTotalOffset();
        return new ParsedBlock(
                Heading.of(block),
                Catalogue.specOf(block),
                Words.of(block, start),
                block.getStatements().stream()
                        .map(statement -> new StatementText(statement, start))
                        .toList(),
                start + open,
                start + node.getEndOffset() - 1);
    }

    /** Of repeated statements the last counts, as in the model. Gives -1 if there is none. */
    int indexOf(StatementKey key) {
        return statements.stream().map(StatementText::key).toList().lastIndexOf(key);
    }
}
