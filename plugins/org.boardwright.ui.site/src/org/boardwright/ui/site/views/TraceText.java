package org.boardwright.ui.site.views;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.boardwright.ui.kit.Palette;
import org.boardwright.ui.site.engine.Engine;
import org.boardwright.ui.site.engine.WireLog;
import org.boardwright.ui.site.kit.Controls;
import org.boardwright.ui.site.kit.EmptyState;
import org.boardwright.ui.site.kit.LocalTimes;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.LineStyleEvent;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;

/** The end of the wire log as text. It catches up a few times a second, and only while it is in sight. */
final class TraceText {
    private static final int REFRESH_MILLIS = 250;
    private static final String EMPTY =
            "Nothing has been sent yet. Every byte to and from a board appears here, with its meaning.";
    private static final Pattern PARTS = Pattern.compile("(.*?) ([<>x] .*?)  ");

    private final EmptyState state;
    private final StyledText text;
    private long shown;
    private boolean paused;

    TraceText(Composite parent) {
        state = new EmptyState(parent);
        text = Controls.fill(new StyledText(state.content(), SWT.READ_ONLY | SWT.V_SCROLL | SWT.H_SCROLL));
        text.setFont(JFaceResources.getTextFont());
        text.setMargins(6, 4, 6, 4);
        text.addLineStyleListener(TraceText::style);
        state.show(EMPTY, List.of());
        text.getDisplay().timerExec(0, this::tick);
    }

    void pause(boolean pause) {
        paused = pause;
    }

    void clear() {
        Engine.TRACE.clear();
        showNothing();
    }

    private void showNothing() {
        text.setText("");
        state.show(EMPTY, List.of());
    }

    void setFocus() {
        state.setFocus();
    }

    private void tick() {
        if (text.isDisposed()) {
            return;
        }
        Engine.TRACE.dropClosed();
        if (Engine.TRACE.isEmpty() && text.getCharCount() > 0) {
            showNothing();
        }
        if (!paused && state.content().getParent().isVisible()) {
            append(Engine.TRACE.after(shown));
        }
        text.getDisplay().timerExec(REFRESH_MILLIS, this::tick);
    }

    private void append(List<WireLog.Entry> entries) {
        if (entries.isEmpty()) {
            return;
        }
        // Lines that do not follow on from those shown would look as if they did.
        if (entries.get(0).number() != shown + 1) {
            text.setText("");
        }
        shown = entries.get(entries.size() - 1).number();
        text.append(entries.stream()
                .map(TraceText::line)
                .collect(Collectors.joining("\n", text.getCharCount() == 0 ? "" : "\n", "")));
        int surplus = text.getLineCount() - WireLog.MOST_ENTRIES;
        if (surplus > 0) {
            text.replaceTextRange(0, text.getOffsetAtLine(surplus), "");
        }
        state.showContent();
        text.setTopIndex(text.getLineCount() - 1);
    }

    private static String line(WireLog.Entry entry) {
        return LocalTimes.format("HH:mm:ss.SSS ", entry.time())
                + entry.event().toString().replaceAll("\\p{Cntrl}", " ");
    }

    /** The time and the port are muted, and what was sent stands out from what came back. */
    private static void style(LineStyleEvent line) {
        Matcher parts = PARTS.matcher(line.lineText);
        if (parts.lookingAt()) {
            Palette bytes =
                    switch (parts.group(2).charAt(0)) {
                        case '>' -> Palette.ACCENT;
                        case '<' -> Palette.OK;
                        default -> Palette.ERROR;
                    };
            line.styles = new StyleRange[] {
                new StyleRange(line.lineOffset, parts.end(1), Palette.MUTED.color(), null),
                new StyleRange(line.lineOffset + parts.start(2), parts.group(2).length(), bytes.color(), null)
            };
        }
    }
}
