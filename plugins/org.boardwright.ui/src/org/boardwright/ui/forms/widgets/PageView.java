package org.boardwright.ui.forms.widgets;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boardwright.forms.content.Cell;
import org.boardwright.forms.content.Page;
import org.boardwright.forms.content.Remark;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Shows the pages of one kind of block. A tab's widgets are made when it is first opened. */
public final class PageView {
    private final CTabFolder folder;
    private final Session session;
    private final Map<Integer, TabView> tabs = new HashMap<>();
    private Page page;

    public PageView(Composite parent, Page page, Session session) {
        this.page = page;
        this.session = session;
        folder = new CTabFolder(parent, SWT.TOP | SWT.FLAT);
        page.tabs().forEach(tab -> new CTabItem(folder, SWT.NONE).setText(" " + tab.title() + " "));
        folder.setTabHeight(folder.getTabHeight() + 4);
        folder.setSelection(0);
        folder.addListener(SWT.Selection, event -> {
            commit();
            showSelectedTab();
            // Otherwise the first field would get the focus, and the next arrow key would change it.
            folder.forceFocus();
        });
    }

    public Control control() {
        return folder;
    }

    public void show(Page shown) {
        page = shown;
        for (int index = 0; index < page.tabs().size(); index++) {
            Optional<Image> mark = page.tabs().get(index).remarks().stream()
                    .max(Comparator.comparing(Remark::error))
                    .map(Looks::icon);
            folder.getItem(index).setImage(mark.isPresent() ? mark.get() : null);
        }
        showSelectedTab();
    }

    /** Opens the cell's tab and puts the focus on it. */
    public void reveal(Cell cell) {
        Stream.concat(
                        Stream.of(folder.getSelectionIndex()),
                        IntStream.range(0, page.tabs().size()).boxed())
                .filter(index -> page.tabs().get(index).cells().anyMatch(each -> each.id()
                        .equals(cell.id())))
                .findFirst()
                .ifPresent(index -> {
                    folder.setSelection(index);
                    showSelectedTab().editors().forEach(editor -> editor.focus(cell));
                });
    }

    public void commit() {
        editors().forEach(Editor::commit);
    }

    public boolean isTyping() {
        return editors().stream().anyMatch(Editor::isTyping);
    }

    private List<Editor> editors() {
        return tabs.values().stream().flatMap(TabView::editors).toList();
    }

    private TabView showSelectedTab() {
        int index = folder.getSelectionIndex();
        Page.Tab tab = page.tabs().get(index);
        TabView view = tabs.computeIfAbsent(index, key -> new TabView(folder, tab, session));
        view.show(tab);
        if (folder.getItem(index).getControl() == null) {
            folder.getItem(index).setControl(view.control());
        }
        return view;
    }
}
