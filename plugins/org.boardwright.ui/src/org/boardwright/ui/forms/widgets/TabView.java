package org.boardwright.ui.forms.widgets;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.boardwright.forms.content.Cell;
import org.boardwright.forms.content.Command;
import org.boardwright.forms.content.Page;
import org.boardwright.forms.content.Remark;
import org.boardwright.forms.content.Row;
import org.boardwright.forms.content.Topic;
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
    private final List<String> shape;
    private final Consumer<String> filterChanged;
    private Optional<FilterBox> filter = Optional.empty();
    private List<Row> rows = List.of();
    private String cursor = "";

    TabView(Composite parent, Page.Tab tab, Session session, Consumer<String> filterChanged) {
        this.filterChanged = filterChanged;
        shape = tab.shape();
        control = Looks.panel(parent);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(control);
        scroller = new Scroller(control);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(Looks.SMALL, Looks.SMALL)
                .applyTo(scroller.control());
        GridLayoutFactory.fillDefaults().margins(10, 8).spacing(0, 12).applyTo(scroller.content());
        long grids = tab.topics().stream().filter(Topic.Grid.class::isInstance).count();
        topics = tab.topics().stream()
                .map(topic -> new TopicView(
                        scroller, topic, grids == 1 && topic instanceof Topic.Grid, session, this::cursorMoved))
                .toList();
        strip = grids == 0 ? Optional.empty() : Optional.of(strip(session));
    }

    Control control() {
        return control;
    }

    boolean fits(Page.Tab tab) {
        return shape.equals(tab.shape());
    }

    /** @param words of the filter; empty for a tab that needs none */
    void show(Page.Tab tab, Optional<String> words) {
        if (filter.isEmpty() && words.isPresent()) {
            filter = Optional.of(new FilterBox(control, filterChanged));
        }
        filter.ifPresent(box -> box.show(words));
        for (int index = 0; index < topics.size(); index++) {
            topics.get(index).show(tab.topics().get(index));
        }
        rows = tab.topics().stream()
                .flatMap(topic -> topic instanceof Topic.Grid grid ? grid.rows().stream() : Stream.empty())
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

    /** The cell's problems come first, then its row's, then its help. */
    private void describeCursor(Notice notice) {
        List<Cell> row = rows.stream()
                .filter(each -> each.has(cursor))
                .findFirst()
                .map(Row::cells)
                .orElseGet(() -> rows.stream()
                        .filter(Row::marksTab)
                        .flatMap(each -> each.cells().stream())
                        .toList());
        Optional<Cell> current = row.stream().filter(this::isCursor).findFirst();
        List<Command> commands = current.map(Cell::commands).orElse(List.of());
        List<Remark> remarks = Stream.concat(current.stream(), row.stream())
                .flatMap(cell -> cell.remarks().stream())
                .distinct()
                .toList();
        if (remarks.isEmpty()) {
            notice.showHelp(current.map(Cell::help).orElse(ADVICE), commands);
        } else {
            notice.showRemarks(remarks, commands);
        }
    }

    private boolean isCursor(Cell cell) {
        return cell.id().equals(cursor);
    }
}
