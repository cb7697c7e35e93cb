package org.boardwright.ui.help;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.boardwright.ui.help.PageText.Mark;
import org.boardwright.ui.help.PageText.Span;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;

/** Turns Markdown into marked text. A browser would do this, but many Linux desktops have none that SWT can embed. */
final class Typesetter {
    private static final Parser MARKDOWN =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();
    private static final TextContentRenderer PLAIN =
            TextContentRenderer.builder().build();

    private final StringBuilder text = new StringBuilder();
    private final List<Span> spans = new ArrayList<>();
    private final List<Integer> indents = new ArrayList<>();
    private final Map<String, Integer> anchors = new HashMap<>();

    private Typesetter() {}

    static PageText set(String markdown) {
        Typesetter page = new Typesetter();
        for (Node block : children(MARKDOWN.parse(markdown))) {
            page.block(block, 0);
            page.endLine(0);
        }
        return new PageText(page.text.toString(), page.spans, page.indents, page.anchors);
    }

    private void block(Node node, int depth) {
        if (node instanceof Heading heading) {
            int start = text.length();
            inline(heading, Set.of(heading.getLevel() == 1 ? Mark.TITLE : Mark.HEADING), "");
            String words = text.substring(start).toLowerCase(Locale.ROOT);
            anchors.putIfAbsent(words.replaceAll("[^\\p{L}\\p{N}_ -]", "").replace(' ', '-'), start);
            endLine(depth);
        } else if (node instanceof Paragraph) {
            inline(node, Set.of(), "");
            endLine(depth);
        } else if (node instanceof FencedCodeBlock code) {
            code.getLiteral().lines().forEach(line -> {
                add(line, Set.of(Mark.CODE), "");
                endLine(depth + 1);
            });
        } else if (node instanceof ListBlock) {
            int number = 0;
            for (Node item : children(node)) {
                add(node instanceof OrderedList ? ++number + ". " : "• ", Set.of(Mark.BOLD), "");
                block(item, depth + 1);
            }
        } else if (node instanceof TableBlock) {
            table(node, depth);
        } else {
            children(node).forEach(child -> block(child, depth));
        }
    }

    /** Each row becomes a small paragraph, so that long cells fit a narrow window. */
    private void table(Node table, int depth) {
        List<String> headings = children(table.getFirstChild().getFirstChild()).stream()
                .map(cell -> children(cell).stream().map(PLAIN::render).collect(Collectors.joining()))
                .toList();
        add(headings.size() > 2 ? headings.get(0) : String.join(" — ", headings), Set.of(Mark.MUTED), "");
        endLine(depth);
        for (Node row : children(table.getLastChild())) {
            List<Node> cells = children(row);
            children(cells.get(0)).stream()
                    .filter(Code.class::isInstance)
                    .forEach(code -> anchors.putIfAbsent(((Code) code).getLiteral(), text.length()));
            inline(cells.get(0), Set.of(Mark.BOLD), "");
            endLine(depth);
            for (int column = 1; column < cells.size(); column++) {
                if (cells.get(column).getFirstChild() != null) {
                    add(headings.size() > 2 ? headings.get(column) + ": " : "", Set.of(Mark.MUTED), "");
                    inline(cells.get(column), Set.of(), "");
                    endLine(depth + 1);
                }
            }
        }
    }

    private void inline(Node node, Set<Mark> marks, String target) {
        if (node instanceof Text words) {
            add(words.getLiteral(), marks, target);
        } else if (node instanceof SoftLineBreak) {
            add(" ", marks, target);
        } else if (node instanceof Code code) {
            add(code.getLiteral(), with(marks, Mark.CODE), target);
        } else if (node instanceof Image picture) {
            add("\uFFFC", Set.of(Mark.PICTURE), picture.getDestination());
        } else if (node instanceof Link link) {
            children(node).forEach(child -> inline(child, with(marks, Mark.LINK), link.getDestination()));
        } else {
            Set<Mark> inner = node instanceof StrongEmphasis
                    ? with(marks, Mark.BOLD)
                    : node instanceof Emphasis ? with(marks, Mark.ITALIC) : marks;
            children(node).forEach(child -> inline(child, inner, target));
        }
    }

    private void add(String words, Set<Mark> marks, String target) {
        if (!marks.isEmpty() && !words.isEmpty()) {
            spans.add(new Span(text.length(), words.length(), marks, target));
        }
        text.append(words);
    }

    private void endLine(int depth) {
        text.append('\n');
        indents.add(depth);
    }

    private static Set<Mark> with(Set<Mark> marks, Mark more) {
        Set<Mark> all = EnumSet.of(more);
        all.addAll(marks);
        return all;
    }

    private static List<Node> children(Node parent) {
        List<Node> nodes = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            nodes.add(child);
        }
        return nodes;
    }
}
