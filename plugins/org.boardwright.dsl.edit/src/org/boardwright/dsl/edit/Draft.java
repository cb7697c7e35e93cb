package org.boardwright.dsl.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.dsl.source.Replacement;
import org.boardwright.model.Names;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.SiteFile;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * A file's text while it is being changed. Each change reads its block again before it takes effect, so it either does
 * what was asked or throws {@link EditException} and leaves the draft as it was.
 */
public final class Draft {
    private final StringBuilder text;
    private final List<BlockDraft> blocks = new ArrayList<>();
    private final Changes changes = new Changes();

    private Draft(String text) {
        this.text = new StringBuilder(text);
    }

    /** @throws EditException if the text does not parse; other errors do not matter */
    public static Draft of(String text) {
        return of(Syntax.file(text));
    }

    /** For a file that was already parsed, without syntax errors. */
    public static Draft of(SiteFile file) {
        Draft draft = new Draft(NodeModelUtils.getNode(file).getRootNode().getText());
        for (Block block : file.getBlocks()) {
            ICompositeNode node = NodeModelUtils.getNode(block);
            draft.blocks.add(new BlockDraft(draft, Heading.of(block), node.getOffset(), node.getEndOffset()));
        }
        return draft;
    }

    public String text() {
        return text.toString();
    }

    /** They turn the first text into {@link #text}. Their offsets are in the first text, in order, and do not overlap. */
    public List<Replacement> replacements() {
        return changes.leadingTo(text);
    }

    public List<BlockDraft> blocks() {
        return List.copyOf(blocks);
    }

    /** The bus, board or template of this name. */
    public Optional<BlockDraft> block(String name) {
        return named(name, false);
    }

    public Optional<BlockDraft> device(String name) {
        return named(name, true);
    }

    private Optional<BlockDraft> named(String name, boolean isDevice) {
        return blocks.stream()
                .filter(block -> block.heading().isDevice() == isDevice
                        && Names.same(block.heading().name(), name))
                .findFirst();
    }

    /**
     * Adds a block: a board after the others on its bus, a template before the first board of its type, and
     * anything else at the end.
     *
     * @param block in the formatter's layout, as {@link Blocks#text} gives it
     */
    public BlockDraft add(String block) {
        Heading added = ParsedBlock.of(block, 0).heading();
        return insert(indexFor(added), layout().adopt(block));
    }

    /**
     * The text with these blocks at its end, in its layout. Unlike {@link #add} it reads none of them, so it is quick for
     * thousands, and the caller must check the result.
     */
    public String textFollowedBy(List<String> added) {
        if (added.isEmpty()) {
            return text();
        }
        Layout layout = layout();
        return text + separatorAtEnd(layout.lineEnd()) + layout.adopt(String.join("\n", added)) + layout.lineEnd();
    }

    /** Copies a block, with its comments, to just below it. */
    public BlockDraft duplicate(BlockDraft block, String name) {
        Draft copy = of(text.substring(block.start(), block.end()));
        copy.blocks.get(0).setHeading(block.heading().named(name));
        return insert(blocks.indexOf(block) + 1, copy.text());
    }

    /** Comments inside the block go with it. */
    public void remove(BlockDraft block) {
        blocks.remove(block);
        apply(layout().erase(block.start(), block.end()), blocks.stream().filter(each -> each.start() > block.start()));
    }

    private int indexFor(Heading added) {
        int index = blocks.size();
        for (int each = 0; each < blocks.size(); each++) {
            Heading other = blocks.get(each).heading();
            if (added.template() && !other.template() && other.type().equals(added.type())) {
                return each;
            }
            if (!added.bus().isEmpty() && Names.same(added.bus(), other.isBus() ? other.name() : other.bus())
                    || each == index && other.template() && Names.same(other.name(), added.parent())) {
                index = each + 1;
            }
        }
        return index;
    }

    private BlockDraft insert(int index, String block) {
        ParsedBlock parsed = ParsedBlock.of(block, 0);
        Layout layout = layout();
        String lineEnd = layout.lineEnd();
        String gap = lineEnd + lineEnd;
        int offset;
        String before = gap;
        String after = "";
        if (blocks.isEmpty()) {
            offset = text.length();
            before = separatorAtEnd(lineEnd);
            after = lineEnd;
        } else if (index == 0) {
            offset = blocks.get(0).start();
            before = "";
            after = gap;
        } else {
            int end = blocks.get(index - 1).end();
            offset = layout.endOfLine(end).orElse(end);
            after = layout.endOfLine(end).isPresent() ? "" : gap;
        }
        apply(Changes.insert(offset, before + block + after), blocks.stream().skip(index));
        int start = offset + before.length();
        BlockDraft added = new BlockDraft(
                this, parsed.heading(), start + parsed.headingWords().start(), start + parsed.close() + 1);
        blocks.add(index, added);
        return added;
    }

    /** What leaves one blank line below the comments of a file without blocks. */
    private String separatorAtEnd(String lineEnd) {
        String all = text();
        if (all.isBlank() || all.endsWith(lineEnd + lineEnd)) {
            return "";
        }
        return all.endsWith(lineEnd) ? lineEnd : lineEnd + lineEnd;
    }

    Layout layout() {
        return new Layout(text);
    }

    String text(int start, int end) {
        return text.substring(start, end);
    }

    /** Applies a replacement inside a block. */
    void apply(Replacement replacement, BlockDraft within) {
        apply(replacement, blocks.stream().skip(blocks.indexOf(within) + 1L));
    }

    private void apply(Replacement replacement, Stream<BlockDraft> following) {
        text.replace(replacement.offset(), replacement.offset() + replacement.length(), replacement.text());
        changes.add(replacement);
        following.forEach(block -> block.shift(Changes.growth(replacement)));
    }
}
