package org.boardwright.ui.source;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.boardwright.dsl.ide.view.Highlight;
import org.boardwright.ui.kit.DocumentEdits;
import org.boardwright.ui.kit.Palette;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;

/** Paints the highlights of the latest snapshot, and moves them along with the edits made since. */
@NonNullByDefault({})
final class Colouring implements IPresentationDamager, IPresentationRepairer {
    private List<Highlight> highlights = new ArrayList<>();
    private ProjectionViewer viewer;

    void install(ProjectionViewer target) {
        viewer = target;
        IDocument document = viewer.getDocument();
        IDocumentListener follower = DocumentEdits.before(this::follow);
        document.addDocumentListener(follower);
        viewer.getTextWidget().addDisposeListener(event -> document.removeDocumentListener(follower));
        Palette.onChange(viewer.getTextWidget(), viewer::invalidateTextPresentation);
    }

    /** Repaints only the stretch in which the new highlights differ. */
    void show(List<Highlight> fresh) {
        List<Highlight> old = highlights;
        highlights = new ArrayList<>(fresh);
        int shorter = Math.min(old.size(), fresh.size());
        int head = 0;
        while (head < shorter && old.get(head).equals(fresh.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter && old.get(old.size() - 1 - tail).equals(fresh.get(fresh.size() - 1 - tail))) {
            tail++;
        }
        if (head < Math.max(old.size(), fresh.size())) {
            int start = head == 0 ? 0 : end(fresh.get(head - 1));
            int end = tail == 0
                    ? viewer.getDocument().getLength()
                    : fresh.get(fresh.size() - tail).offset();
            viewer.invalidateTextPresentation(start, end - start);
        }
    }

    @Override
    public void setDocument(IDocument document) {
        // The highlights stand in for the text.
    }

    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
        return new Region(event.getOffset(), typed(event));
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
        int start = damage.getOffset();
        int end = start + damage.getLength();
        Map<Highlight.Style, StyleRange> looks = new EnumMap<>(Highlight.Style.class);
        presentation.setDefaultStyleRange(new StyleRange(start, damage.getLength(), null, null));
        for (Highlight each : highlights) {
            if (end(each) > start && each.offset() < end) {
                StyleRange range = (StyleRange)
                        looks.computeIfAbsent(each.style(), Colouring::look).clone();
                range.start = Math.max(start, each.offset());
                range.length = Math.min(end, end(each)) - range.start;
                presentation.addStyleRange(range);
            }
        }
    }

    /** What is typed in a word or at its end takes the word's colour until the next snapshot. */
    private void follow(DocumentEvent event) {
        int start = event.getOffset();
        int end = start + event.getLength();
        int growth = typed(event) - event.getLength();
        List<Highlight> moved = new ArrayList<>(highlights.size());
        for (Highlight each : highlights) {
            if (end(each) < start) {
                moved.add(each);
            } else if (each.offset() >= end) {
                moved.add(new Highlight(each.offset() + growth, each.length(), each.style()));
            } else if (each.offset() < start) {
                int length = end(each) >= end ? each.length() + growth : start - each.offset();
                moved.add(new Highlight(each.offset(), length, each.style()));
            } else if (end(each) > end) {
                moved.add(new Highlight(end + growth, end(each) - end, each.style()));
            }
        }
        highlights = moved;
    }

    private static StyleRange look(Highlight.Style style) {
        Palette colour =
                switch (style) {
                    case KEYWORD -> Palette.KEYWORD;
                    case COMMENT -> Palette.COMMENT;
                    case STRING -> Palette.STRING;
                    case NUMBER, UNIT -> Palette.NUMBER;
                    case CHOICE -> Palette.CHOICE;
                    case BLOCK_NAME -> Palette.ACCENT;
                    case SIGNAL_NAME -> Palette.TEXT;
                };
        boolean isName = style == Highlight.Style.BLOCK_NAME || style == Highlight.Style.SIGNAL_NAME;
        return new StyleRange(0, 0, colour.color(), null, isName ? SWT.BOLD : SWT.NORMAL);
    }

    private static int typed(DocumentEvent event) {
        return event.getText() == null ? 0 : event.getText().length();
    }

    private static int end(Highlight highlight) {
        return highlight.offset() + highlight.length();
    }
}
