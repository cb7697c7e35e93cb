package org.boardwright.ui.forms;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boardwright.forms.content.Cell;
import org.boardwright.forms.content.Page;
import org.boardwright.forms.content.Remark;
import org.boardwright.ui.forms.widgets.Looks;
import org.boardwright.ui.forms.widgets.Notice;
import org.boardwright.ui.forms.widgets.PageView;
import org.boardwright.ui.forms.widgets.Session;
import org.boardwright.ui.kit.Ui;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Section;

/** The selected block's page, and below it the problems that no field shows. */
final class Details {
    private final Section section;
    private final Session session;
    private final StackLayout stack = new StackLayout();
    private final Composite pages;
    private final Label invitation;
    private final Notice alert;
    private final OnlineBar online;
    private final Map<String, PageView> viewsByKind = new HashMap<>();
    private Optional<PageView> current = Optional.empty();

    Details(Section section, FormToolkit toolkit, Session session, FormHost host) {
        this.section = section;
        this.session = session;
        Composite client = toolkit.createComposite(section);
        client.setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(client);
        section.setClient(client);
        online = new OnlineBar(client, session, host);
        pages = Looks.panel(client);
        pages.setLayout(stack);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(Looks.SMALL, Looks.SMALL)
                .applyTo(pages);
        invitation = new Label(pages, SWT.WRAP);
        invitation.setText("\nThis file has no buses or boards yet. Choose Add, then Board, to make the first one.");
        alert = new Notice(client, session);
        Looks.wrapping().indent(4, 0).applyTo(alert.control());
    }

    void show(Optional<Page> page, List<Remark> remarks) {
        String title = Ui.plain(page.map(Page::title).orElse("Nothing here yet"));
        if (!section.getText().equals(title)) {
            section.setText(title);
            section.layout();
        }
        Optional<PageView> before = current;
        // A table's rows are higher online, and cannot shrink again.
        current = page.map(shown -> viewsByKind.computeIfAbsent(
                shown.kind() + online.isOnline(), kind -> new PageView(pages, shown, session)));
        page.ifPresent(shown -> current.orElseThrow().show(shown, before));
        Control top = current.map(PageView::control).orElse(invitation);
        if (stack.topControl != top) {
            stack.topControl = top;
            pages.layout();
        }
        Looks.setShown(alert.control(), !remarks.isEmpty());
        if (!remarks.isEmpty()) {
            alert.showRemarks(remarks, List.of());
        }
    }

    OnlineBar online() {
        return online;
    }

    void reveal(Cell cell) {
        current.ifPresent(view -> view.reveal(cell));
    }

    void commit() {
        current.ifPresent(PageView::commit);
    }

    boolean isTyping() {
        return current.filter(PageView::isTyping).isPresent();
    }
}
