package org.boardwright.ui.forms.widgets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.forms.content.Command;
import org.boardwright.forms.content.Remark;
import org.boardwright.ui.kit.Palette;
import org.boardwright.ui.kit.Ui;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Layout;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.Hyperlink;

/** A message that wraps, with an icon before it and links after it. */
public final class Notice {
    private static final int GAP = 6;
    private static final int MOST_LINKS = 4;

    private final Composite control;
    private final Label message;
    private final List<Hyperlink> links = new ArrayList<>();
    private final Session session;
    /** Made when it is first needed: most notices never have one, and every widget slows a form's opening. */
    private Optional<Label> icon = Optional.empty();

    private List<Command> commands = List.of();
    private List<Object> shown = List.of();
    private String pointedAt = "";

    /** The message's sizes, by width and font. Measuring is slow, and each layout asks several times. */
    private final Map<List<Object>, Point> sizes = new HashMap<>();

    public Notice(Composite parent, Session session) {
        this.session = session;
        control = Looks.panel(parent);
        control.setLayout(new Flow());
        message = new Label(control, SWT.WRAP);
    }

    public Composite control() {
        return control;
    }

    public void showHelp(String text, List<Command> offered) {
        show(null, Palette.MUTED, text, offered);
    }

    public void showText(Palette colour, String text, List<Command> offered) {
        show(null, colour, text, offered);
    }

    /** The first remark in full, and a count of the others. */
    public void showRemarks(List<Remark> remarks, List<Command> offered) {
        Remark first = remarks.get(0);
        show(
                Looks.icon(first),
                Looks.colour(first),
                first.sentence() + (remarks.size() > 1 ? " (" + (remarks.size() - 1) + " more)" : ""),
                Stream.concat(first.remedies().stream().limit(MOST_LINKS), offered.stream())
                        .toList());
    }

    private void show(@Nullable Image image, Palette colour, String text, List<Command> offered) {
        commands = offered;
        List<Object> wanted =
                List.of(colour, text, offered.stream().map(Command::title).toList());
        if (wanted.equals(shown)) {
            return;
        }
        shown = wanted;
        sizes.clear();
        if (image != null && icon.isEmpty()) {
            icon = Optional.of(new Label(control, SWT.NONE));
            icon.get().moveAbove(message);
        }
        icon.ifPresent(label -> label.setImage(image));
        message.setText(Ui.plain(text));
        colour.foreground(message);
        while (links.size() < offered.size()) {
            links.add(link(links.size()));
        }
        for (int index = 0; index < links.size(); index++) {
            links.get(index)
                    .setText(
                            index < offered.size() ? Ui.plain(offered.get(index).title()) : "");
            links.get(index).setVisible(index < offered.size());
        }
        message.requestLayout();
    }

    private Point messageSize(int width) {
        return sizes.computeIfAbsent(List.of(width, message.getFont()), key -> message.computeSize(width, SWT.DEFAULT));
    }

    private Hyperlink link(int index) {
        Hyperlink link = Ui.unstyled(new Hyperlink(control, SWT.NONE));
        link.setUnderlined(true);
        Palette.ACCENT.foreground(link);
        link.addListener(SWT.MouseEnter, event -> pointedAt = link.getText());
        link.addListener(SWT.MouseExit, event -> pointedAt = "");
        link.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> activate(index)));
        return link;
    }

    /** A click first commits the field that is being typed in, which can turn "Override" into "Reset" under the pointer. */
    private void activate(int index) {
        if (index < commands.size()
                && (pointedAt.isEmpty() || pointedAt.equals(links.get(index).getText()))) {
            session.run(commands.get(index).change());
        }
        pointedAt = "";
    }

    /** The links follow the message on its line while there is room, and go below it otherwise. */
    @NonNullByDefault({})
    private final class Flow extends Layout {
        @Override
        protected Point computeSize(Composite composite, int widthHint, int heightHint, boolean flush) {
            Point size = arrange(widthHint == SWT.DEFAULT ? Integer.MAX_VALUE : widthHint, false);
            return new Point(
                    widthHint == SWT.DEFAULT ? size.x : widthHint, heightHint == SWT.DEFAULT ? size.y : heightHint);
        }

        @Override
        protected void layout(Composite composite, boolean flush) {
            arrange(composite.getClientArea().width, true);
        }

        private Point arrange(int width, boolean move) {
            Point iconSize = icon.filter(label -> label.getImage() != null)
                    .map(label -> label.computeSize(SWT.DEFAULT, SWT.DEFAULT))
                    .orElse(new Point(0, 0));
            int left = iconSize.x == 0 ? 0 : iconSize.x + GAP;
            Point text = messageSize(SWT.DEFAULT);
            if (text.x > width - left) {
                text = messageSize(Math.max(width - left, Looks.SMALL));
            }
            if (move) {
                icon.ifPresent(label -> label.setBounds(0, 1, iconSize.x, iconSize.y));
                message.setBounds(left, 1, text.x, text.y);
            }
            Point extent = new Point(left + text.x, text.y + 2);
            int x = extent.x + 2 * GAP;
            int y = 0;
            for (Hyperlink link : links.subList(0, commands.size())) {
                Point size = link.computeSize(SWT.DEFAULT, SWT.DEFAULT);
                if (size.x > width - x) {
                    x = left;
                    y = extent.y;
                }
                if (move) {
                    link.setBounds(x, y, size.x, size.y);
                }
                extent.x = Math.max(extent.x, x + size.x);
                extent.y = Math.max(extent.y, y + size.y);
                x += size.x + 2 * GAP;
            }
            return extent;
        }
    }
}
