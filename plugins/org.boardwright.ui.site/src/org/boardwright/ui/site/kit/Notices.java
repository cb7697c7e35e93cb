package org.boardwright.ui.site.kit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.boardwright.model.Phrases;
import org.boardwright.ui.kit.Palette;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.FormColors;

/** Notices as tinted bands in a grid. They take no room while there are none, and scroll when there are many. */
public final class Notices {
    private static final int MOST_HEIGHT = 190;
    private static final int MOST_BANDS = 4;
    private static final int LONGEST_LABEL = 800;
    private static final int SCROLLING_HEIGHT = 110;
    private static final int TINT_PERCENT = 20;
    private static final String NOT_THEMED = "org.eclipse.e4.ui.css.disabled";

    private final ScrollingPage page;
    private List<Notice> shown = List.of();

    public Notices(Composite parent) {
        page = new ScrollingPage(parent, MOST_HEIGHT);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(page);
        GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(page.body());
        Controls.show(page, false);
        Palette.onChange(page, this::rebuild);
    }

    public void show(Notice notice) {
        show(List.of(notice));
    }

    public void show(List<Notice> notices) {
        if (!notices.equals(shown)) {
            shown = List.copyOf(notices);
            rebuild();
        }
    }

    public void clear() {
        show(List.of());
    }

    private void rebuild() {
        Controls.empty(page.body());
        (shown.size() > MOST_BANDS ? gathered() : shown).forEach(this::band);
        Controls.show(page, !shown.isEmpty());
        page.getParent().layout(true, true);
        page.reflow();
    }

    /** One band for each tone, which says how many lines it holds: some may be out of sight. */
    private List<Notice> gathered() {
        Map<Notice.Tone, List<String>> texts = shown.stream()
                .collect(Collectors.groupingBy(
                        Notice::tone, LinkedHashMap::new, Collectors.mapping(Notice::text, Collectors.toList())));
        return texts.entrySet().stream()
                .map(tone -> {
                    List<String> lines = tone.getValue();
                    String count =
                            Phrases.count(lines.size(), tone.getKey().name().toLowerCase(Locale.ROOT));
                    return new Notice(
                            tone.getKey(),
                            lines.size() == 1 ? lines.get(0) : count + ":\n• " + String.join("\n• ", lines));
                })
                .toList();
    }

    /** A label is measured at every layout, which takes seconds for the warnings of a full bus. */
    private static Control scrolling(Composite band, String text) {
        StyledText list = new StyledText(band, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        list.setText(text);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(1, SCROLLING_HEIGHT)
                .applyTo(list);
        return list;
    }

    private void band(Notice notice) {
        Color tint = new Color(
                FormColors.blend(notice.tone().hue, Palette.BACKGROUND.color().getRGB(), TINT_PERCENT));
        Composite band = new Composite(page.body(), SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(band);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(10, 5)
                .spacing(8, 0)
                .applyTo(band);
        Label icon = new Label(band, SWT.NONE);
        icon.setImage(notice.tone().icon.image());
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
        Control text = notice.text().length() > LONGEST_LABEL
                ? scrolling(band, notice.text())
                : Controls.paragraph(band, notice.text());
        text.setForeground(Palette.TEXT.color());

        for (Control part : List.of(band, icon, text)) {
            part.setData(NOT_THEMED, true);
            part.setBackground(tint);
        }
    }
}
