package org.boardwright.ui.forms.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.boardwright.forms.content.Cell;
import org.boardwright.forms.content.Topic;
import org.boardwright.ui.drawing.DrawingView;
import org.boardwright.ui.kit.Palette;
import org.boardwright.ui.kit.Ui;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.Section;

/** A topic's title and help, above its fields, table or drawing. */
final class TopicView {
    private final Section section;
    private final Label help;
    private final List<Editor> editors = new ArrayList<>();
    private final Consumer<Topic> body;

    /** @param cursor told of the table cell that the user is on */
    TopicView(Scroller scroller, Topic topic, boolean fills, Session session, Consumer<Cell> cursor) {
        section = new Section(scroller.content(), ExpandableComposite.NO_TITLE_FOCUS_BOX);
        section.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        section.setText(topic.title());
        section.marginWidth = 0;
        Looks.wrapping().grab(true, fills).applyTo(section);
        Composite client = Looks.panel(section);
        GridLayoutFactory.fillDefaults().applyTo(client);
        section.setClient(client);
        help = new Label(client, SWT.WRAP);
        Palette.MUTED.foreground(help);
        Looks.wrapping().applyTo(help);
        if (topic instanceof Topic.Fields fields) {
            body = fields(client, fields, scroller, session);
        } else if (topic instanceof Topic.Grid) {
            GridView table = new GridView(client, topic.title(), fills, scroller, session, cursor);
            editors.add(table.editor());
            body = shown -> table.show((Topic.Grid) shown);
        } else if (topic instanceof Topic.Switches) {
            DrawingView drawing = new DrawingView(client);
            Looks.wrapping().applyTo(drawing);
            body = shown -> showSwitches(drawing, (Topic.Switches) shown);
        } else {
            SevenSegments panel = new SevenSegments(client);
            Looks.wrapping().applyTo(panel);
            body = shown -> panel.setRows(((Topic.Preview) shown).rows());
        }
    }

    void show(Topic topic) {
        if (!help.getText().equals(Ui.plain(topic.help()))) {
            help.setText(Ui.plain(topic.help()));
        }
        Looks.setShown(help, !topic.help().isEmpty());
        body.accept(topic);
    }

    List<Editor> editors() {
        return editors;
    }

    private Consumer<Topic> fields(Composite client, Topic.Fields topic, Scroller scroller, Session session) {
        Composite columns = Looks.panel(client);
        Looks.wrapping().applyTo(columns);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(10, 4).applyTo(columns);
        List<FieldView> views = topic.fields().stream()
                .map(cell -> new FieldView(columns, cell, scroller, session))
                .toList();
        editors.addAll(views);
        return shown -> {
            for (int index = 0; index < views.size(); index++) {
                views.get(index).show(((Topic.Fields) shown).fields().get(index));
            }
        };
    }

    private void showSwitches(DrawingView view, Topic.Switches topic) {
        topic.drawing().ifPresent(view::setDrawing);
        Looks.setShown(view, topic.drawing().isPresent());
        Looks.setShown(section, topic.drawing().isPresent() || !topic.help().isEmpty());
    }
}
