package org.boardwright.ui.site.review;

import java.util.List;
import java.util.stream.Collectors;
import org.boardwright.core.git.TextDifference;
import org.boardwright.model.Phrases;
import org.boardwright.ui.kit.Palette;
import org.boardwright.ui.site.kit.Controls;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.LineBackgroundEvent;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.FormColors;

/** The changed lines of a file. A sign marks each one, beside its colour. */
final class TextPane {
    private static final int MOST_LINES = 5000;
    private static final int LONGEST_LINE = 1000;
    private static final int WRAP_INDENT = 100;
    private static final int TINT_PERCENT = 16;

    private final StyledText text;
    private List<TextDifference.Line> lines = List.of();

    TextPane(Composite parent) {
        text = Controls.fill(new StyledText(parent, SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL));
        text.setFont(JFaceResources.getTextFont());
        text.setAlwaysShowScrollBars(false);
        text.setMargins(4, 2, 4, 2);
        text.addLineBackgroundListener(this::tint);
        text.addListener(SWT.Traverse, event -> event.doit = true);
    }

    void say(String words) {
        lines = List.of();
        text.setWrapIndent(0);
        text.setText(words);
    }

    void show(List<TextDifference.Line> all) {
        if (all.isEmpty()) {
            say("The text is the same. Only line ends or the encoding differ.");
            return;
        }
        lines = all.subList(0, Math.min(all.size(), MOST_LINES));
        int digits = Integer.toString(lines.stream()
                        .mapToInt(TextDifference.Line::number)
                        .max()
                        .orElse(0))
                .length();
        text.setWrapIndent(WRAP_INDENT);
        text.setText(lines.stream().map(line -> written(line, digits)).collect(Collectors.joining("\n"))
                + (all.size() > MOST_LINES ? "\n… and " + Phrases.count(all.size() - MOST_LINES, "more line") : ""));
    }

    private static String written(TextDifference.Line line, int digits) {
        String number = Integer.toString(line.number());
        String words = line.text().length() > LONGEST_LINE ? line.text().substring(0, LONGEST_LINE) + "…" : line.text();
        String margin = " ".repeat(digits - number.length()) + number;
        return switch (line.kind()) {
            case SAME -> margin + "   " + words;
            case REMOVED -> margin + " - " + words;
            case ADDED -> margin + " + " + words;
            case GAP -> "…";
        };
    }

    @NonNullByDefault({})
    private void tint(LineBackgroundEvent event) {
        int index = text.getLineAtOffset(event.lineOffset);
        TextDifference.Kind kind = index < lines.size() ? lines.get(index).kind() : TextDifference.Kind.SAME;
        if (kind == TextDifference.Kind.ADDED || kind == TextDifference.Kind.REMOVED) {
            Palette hue = kind == TextDifference.Kind.ADDED ? Palette.OK : Palette.ERROR;
            event.lineBackground = new Color(
                    FormColors.blend(hue.color().getRGB(), text.getBackground().getRGB(), TINT_PERCENT));
        }
    }
}
