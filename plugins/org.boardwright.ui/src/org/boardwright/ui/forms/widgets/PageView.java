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
import org.boardwright.ui.kit.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Shows the pages of one kind of block. A tab's widgets are made when it is first opened, and anew if its shape changes. */
public final class PageView {

    private final CTabFolder folder;

    private final Session session;
    private final Map<Integer, TabView> tabs = new HashMap<>();
    private Page page;

    /** One for all tabs, so that a point stays in sight from tab to tab. */
    private String filter = "";

    public PageView(Composite parent, Page page, Session session) {
        this.page = page;
        this.session = session;
        // The tabs keep their own height: with a fixed one, SWT hides the button that lists those out of sight.
        folder = new CTabFolder(parent, SWT.TOP | SWT.FLAT);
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

    /** @param before the view that was in sight; if it had the same kind of page, its tab and filter are kept */
    public void show(Page shown, Optional<PageView> before) {
        page = shown;
        while (folder.getItemCount() > page.tabs().size()) {
            CTabItem last = folder.getItem(folder.getItemCount() - 1);
            discard(folder.getItemCount() - 1);
            last.dispose();
        }
        for (int index = 0; index < page.tabs().size(); index++) {
            label(
                    index < folder.getItemCount() ? folder.getItem(index) : new CTabItem(folder, SWT.NONE),
                    page.tabs().get(index));
        }
        before.filter(other -> other != this && other.page.kind().equals(shown.kind()))
                .ifPresent(other -> {
                    folder.setSelection(other.folder.getSelectionIndex());
                    filter = other.filter;
                });
        if (folder.getSelectionIndex() < 0) {
            folder.setSelection(0);
        }
        showSelectedTab();
    }

    /** Opens the cell's tab and puts the focus on it. */
    public void reveal(Cell cell) {
        Stream.concat(
                        Stream.of(folder.getSelectionIndex()),
                        IntStream.range(0, page.tabs().size()).boxed())
                .filter(index -> page.tabs().get(index).cell(cell.id()).isPresent())
                .findFirst()
                .ifPresent(index -> {
                    folder.setSelection(index);
                    if (filtered(page.tabs().get(index)).cell(cell.id()).isEmpty()) {
                        filter = "";
                    }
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

    private static void label(CTabItem item, Page.Tab tab) {
        Optional<Image> mark = tab.remarks().stream()
                .min(Comparator.comparing(Remark::severity))
                .map(Looks::icon);
        item.setText(" " + Ui.plain(tab.title()) + " ");
        item.setImage(mark.isPresent() ? mark.get() : null);
    }

    private Page.Tab filtered(Page.Tab tab) {
        return tab.hasLongTable() ? tab.filtered(filter) : tab;
    }

    private void filterChanged(String words) {
        commit();
        filter = words;
        showSelectedTab();
    }

    private TabView showSelectedTab() {
        int index = folder.getSelectionIndex();
        Page.Tab tab = page.tabs().get(index);
        if (Optional.ofNullable(tabs.get(index)).filter(view -> !view.fits(tab)).isPresent()) {
            discard(index);
        }
        TabView view = tabs.computeIfAbsent(index, key -> new TabView(folder, tab, session, this::filterChanged));
        view.show(filtered(tab), tab.hasLongTable() ? Optional.of(filter) : Optional.empty());
        if (folder.getItem(index).getControl() != view.control()) {
            folder.getItem(index).setControl(view.control());
        }
        return view;
    }

    /** Later, since one of its widgets may be sending the event that led here. */
    private void discard(int index) {
        Optional.ofNullable(tabs.remove(index)).ifPresent(view -> {
            folder.getItem(index).setControl(null);
            Ui.later(view.control(), view.control()::dispose);
        });
    }
}
