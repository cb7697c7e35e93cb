package org.boardwright.dsl.ide.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boardwright.dsl.ide.syntax.Excerpts;
import org.boardwright.dsl.ide.syntax.Word;
import org.boardwright.dsl.ide.view.OutlineItem.Kind;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.syntax.Nodes;
import org.boardwright.model.SiteHead;
import org.boardwright.model.elements.AtPoint;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.Device;
import org.boardwright.model.elements.Numbered;
import org.boardwright.model.elements.PointDefinition;
import org.boardwright.model.elements.SiteBlock;
import org.boardwright.model.elements.Statement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;

/** Lists a file's blocks and statements in the order of its text. */
public final class Outline {
    private Outline() {}

    public static List<OutlineItem> of(ParsedFile file) {
        return file.model().getBlocks().stream()
                .flatMap(block -> item(block).stream())
                .toList();
    }

    private static Optional<OutlineItem> item(Block block) {
        Kind other = block instanceof Device ? Kind.DEVICE : block instanceof SiteBlock ? Kind.SITE : Kind.BUS;
        Kind kind = block instanceof Board board ? board.isTemplate() ? Kind.TEMPLATE : Kind.BOARD : other;
        String tag = block.getTag() == null ? "" : ", " + block.getTag();
        String detail = (block instanceof SiteBlock site ? SiteHead.of(site).project() : Excerpts.kind(block))
                + Word.of(block, BoardsPackage.Literals.BOARD__BUS)
                        .map(bus -> " on " + bus.text())
                        .orElse("")
                + Word.of(block, BoardsPackage.Literals.BOARD__PARENT)
                        .map(parent -> " from " + parent.text())
                        .orElse("")
                + tag;
        List<OutlineItem> children =
                block.getStatements().stream().map(Outline::item).toList();
        return Word.of(block, BoardsPackage.Literals.BLOCK__NAME)
                .map(name -> item(block, name, name.text(), detail, kind, children));
    }

    private static OutlineItem item(Statement statement) {
        String text = Excerpts.of(statement);
        if (statement instanceof PointDefinition) {
            Optional<Word> name = Word.of(statement, BoardsPackage.Literals.POINT_DEFINITION__NAME);
            if (name.isPresent()) {
                return item(
                        statement,
                        name.get(),
                        name.get().text(),
                        text.replaceFirst(" \\S+", ""),
                        Kind.SIGNAL,
                        List.of());
            }
        }
        List<Word> words = Word.allOf(statement);
        Optional<Word> signal = Word.of(statement, BoardsPackage.Literals.SIGNAL__NAME);
        if (signal.isPresent()) {
            String detail = words.stream()
                    .filter(word -> word.offset() != signal.get().offset())
                    .map(Word::inFull)
                    .collect(Collectors.joining(" "));
            return item(statement, signal.get(), signal.get().text(), detail, Kind.SIGNAL, List.of());
        }
        int named = (statement instanceof Numbered || statement instanceof AtPoint) && words.size() > 1 ? 2 : 1;
        String name = words.stream().limit(named).map(Word::inFull).collect(Collectors.joining(" "));
        String detail = text.substring(Math.min(name.length(), text.length())).strip();
        return item(statement, words.get(0), name, detail, Kind.SETTING, List.of());
    }

    private static OutlineItem item(
            EObject element, Word word, String name, String detail, Kind kind, List<OutlineItem> children) {
        INode node = Nodes.of(element);
        return new OutlineItem(
                name,
                detail,
                kind,
                node.getOffset(),
                node.getLength(),
                word.offset(),
                word.text().length(),
                children);
    }
}
