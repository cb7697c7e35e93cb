package org.boardwright.ui.help;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.boardwright.ui.help.PageText.Mark;
import org.boardwright.ui.help.PageText.Span;
import org.boardwright.ui.kit.Palette;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;

/** Shows one page of the manual. Its text can be selected and copied. */
final class PagePane {
    private static final int INDENT = 22;
    private static final int PICTURE_WIDTH = 620;

    private final StyledText view;
    private final ResourceManager fonts;
    private final List<Image> pictures = new ArrayList<>();

    /** @param follow gets a link when it is clicked, or when Enter is pressed on it */
    PagePane(Composite parent, Consumer<String> follow) {
        view = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
        fonts = new LocalResourceManager(JFaceResources.getResources(), view);
        // A top margin would hide a part of the line that is scrolled to.
        view.setMargins(16, 0, 16, 10);
        view.setLineSpacing(3);
        view.addPaintObjectListener(event -> {
            if (event.style.data instanceof Image picture) {
                Rectangle size = picture.getBounds();
                GlyphMetrics room = event.style.metrics;
                event.gc.setInterpolation(SWT.HIGH);
                event.gc.drawImage(picture, 0, 0, size.width, size.height, event.x, event.y, room.width, room.ascent);
            }
        });
        view.addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && view.getSelectionCount() == 0) {
                linkAt(view.getOffsetAtPoint(new Point(event.x, event.y))).ifPresent(follow);
            }
        });
        view.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.CR) {
                linkAt(view.getCaretOffset()).ifPresent(follow);
            }
        });
        view.addListener(SWT.MouseMove, event -> {
            boolean onLink =
                    linkAt(view.getOffsetAtPoint(new Point(event.x, event.y))).isPresent();
            view.setCursor(onLink ? view.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
        });
        view.addDisposeListener(event -> pictures.forEach(Image::dispose));
    }

    StyledText control() {
        return view;
    }

    void show(Topic topic, PageText page) {
        view.setText(page.text());
        pictures.forEach(Image::dispose);
        pictures.clear();
        view.setStyleRanges(
                page.spans().stream().map(span -> style(span, topic)).toArray(StyleRange[]::new));
        for (int line = 0; line < page.indents().size(); line++) {
            view.setLineIndent(line, 1, page.indents().get(line) * INDENT);
            view.setLineWrapIndent(line, 1, page.indents().get(line) * INDENT);
        }
    }

    /** Selects this text, and scrolls its line to the top. */
    void reveal(int offset, int length) {
        view.setSelection(offset, offset + length);
        view.setTopIndex(view.getLineAtOffset(offset));
    }

    private StyleRange style(Span span, Topic topic) {
        StyleRange style = new StyleRange(span.start(), span.length(), null, null);
        FontDescriptor font = FontDescriptor.createFrom(
                span.marks().contains(Mark.CODE) ? JFaceResources.getTextFont() : view.getFont());
        for (Mark mark : span.marks()) {
            switch (mark) {
                case TITLE -> font = font.withStyle(SWT.BOLD).increaseHeight(7);
                case HEADING -> font = font.withStyle(SWT.BOLD).increaseHeight(3);
                case BOLD -> font = font.withStyle(SWT.BOLD);
                case ITALIC -> font = font.withStyle(SWT.ITALIC);
                case CODE -> style.foreground = Palette.CHOICE.color();
                case MUTED -> style.foreground = Palette.MUTED.color();
                case LINK -> {
                    style.foreground = Palette.ACCENT.color();
                    style.underline = true;
                    style.data = span.target();
                }
                case PICTURE -> Manual.file(topic.follow(span.target()).page()).ifPresent(file -> place(file, style));
            }
        }
        style.font = fonts.create(font);
        return style;
    }

    private void place(byte[] file, StyleRange style) {
        Image picture = new Image(view.getDisplay(), new ByteArrayInputStream(file));
        pictures.add(picture);
        Rectangle size = picture.getBounds();
        int width = Math.min(size.width, PICTURE_WIDTH);
        style.metrics = new GlyphMetrics(size.height * width / size.width, 0, width);
        style.data = picture;
    }

    private Optional<String> linkAt(int offset) {
        StyleRange style = offset < 0 || offset >= view.getCharCount() ? null : view.getStyleRangeAtOffset(offset);
        return style != null && style.data instanceof String link ? Optional.of(link) : Optional.empty();
    }
}
