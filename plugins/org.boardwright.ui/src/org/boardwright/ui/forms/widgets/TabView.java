package org.boardwright.ui.forms.widgets;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.ui.forms.content.Cell;
import org.boardwright.ui.forms.content.Page;
import org.boardwright.ui.forms.content.Remark;
import org.boardwright.ui.forms.content.Topic;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** A tab's topics. Where it has tables, a strip below them tells of the cell that the user is on. */
final class TabView {
    private static final String ADVICE =
            "Click a cell to change it, or use the arrow keys and type. Filling in an empty row adds it.";

    private final Composite control;
    private final Scroller scroller;
    private final List<TopicView> topics;
    private final Optional<Notice> strip;
    private List<Cell> tableCells = List.of();
    private String cursor = "";

    TabView(Composite parent, Page.Tab tab, Session session) {
        control = Looks.panel(parent);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(control);
        scroller = new Scroller(control);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(scroller.control());
        GridLayoutFactory.fillDefaults().margins(10, 8).spacing(0, 12).applyTo(scroller.content());
        topics = tab.topics().stream()
                .map(topic -> new TopicView(scroller, topic, session, this::cursorMoved))
                .toList();
        strip = tab.topics().stream()
                .filter(Topic.Grid.class::isInstance)
                .findAny()
                .map(grid -> strip(session));
    }

    Control control() {
        return control;
    }

    void show(Page.Tab tab) {
        for (int index = 0; index < topics.size(); index++) {
            topics.get(index).show(tab.topics().get(index));
        }
        tableCells = tab.topics().stream()
                .filter(Topic.Grid.class::isInstance)
                .flatMap(Topic::cells)
                .toList();
        strip.ifPresent(this::describeCursor);
        scroller.reflow();
    }

    Stream<Editor> editors() {
        return topics.stream().flatMap(topic -> topic.editors().stream());
    }

    private Notice strip(Session session) {
        Looks.wrapping().applyTo(new Label(control, SWT.SEPARATOR | SWT.HORIZONTAL));
        Composite margin = Looks.panel(control);
        Looks.wrapping().applyTo(margin);
        GridLayoutFactory.fillDefaults().margins(10, 3).applyTo(margin);
        Notice notice = new Notice(margin, session);
        Looks.wrapping().applyTo(notice.control());
        return notice;
    }

    private void cursorMoved(Cell cell) {
        cursor = cell.id();
        strip.ifPresent(this::describeCursor);
    }

    private void describeCursor(Notice notice) {
        Optional<Cell> current =
                tableCells.stream().filter(cell -> cell.id().equals(cursor)).findFirst();
        List<Remark> remarks = current.map(Stream::of)
                .orElseGet(tableCells::stream)
                .flatMap(cell -> cell.remarks().stream())
                .distinct()
                .toList();
        if (remarks.isEmpty()) {
            notice.showHelp(
                    current.map(Cell::help).orElse(ADVICE),
                    current.map(Cell::commands).orElse(List.of()));
        } else {
            notice.showRemarks(remarks, current.map(Cell::commands).orElse(List.of()));
        }
    }
}
