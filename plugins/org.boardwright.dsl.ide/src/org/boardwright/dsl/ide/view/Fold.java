package org.boardwright.dsl.ide.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.boardwright.dsl.ide.syntax.Lexeme;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.source.Lines;
import org.boardwright.dsl.syntax.Nodes;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.CodeList;
import org.boardwright.model.elements.Sequence;
import org.eclipse.xtext.nodemodel.INode;

/** A block, a list within a description, or a run of comments, that spans several lines. */
public record Fold(int offset, int length, boolean comment) {
    /** In the order of their starts. */
    public static List<Fold> allOf(ParsedFile file) {
        Lines lines = file.lines();
        List<Fold> folds = comments(file);
        file.model().eAllContents().forEachRemaining(element -> {
            if (element instanceof Block || element instanceof Sequence || element instanceof CodeList) {
                INode node = Nodes.of(element);
                folds.add(new Fold(node.getOffset(), node.getLength(), false));
            }
        });
        return folds.stream()
                .filter(fold -> lines.line(fold.offset) < lines.line(fold.end()))
                .sorted(Comparator.comparingInt(Fold::offset))
                .toList();
    }

    public int end() {
        return offset + length;
    }

    private static List<Fold> comments(ParsedFile file) {
        Lines lines = file.lines();
        List<Fold> runs = new ArrayList<>();
        boolean running = false;
        for (Lexeme lexeme : Lexeme.scan(file.source().text())) {
            boolean comment = lexeme.kind() == Lexeme.Kind.COMMENT && lexeme.startsLine();
            if (comment) {
                boolean joins = running
                        && lines.line(lexeme.offset())
                                <= lines.line(runs.get(runs.size() - 1).end()) + 1;
                int start = joins ? runs.remove(runs.size() - 1).offset : lexeme.offset();
                runs.add(new Fold(start, lexeme.end() - start, true));
            }
            running = comment;
        }
        return runs;
    }
}
