package org.boardwright.ui.help;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** The manual's contents, its search and one page. It belongs to the window that asked, so a dialog cannot block it. */
final class HelpWindow {
    private static final String KEY = HelpWindow.class.getName();

    private final Manual manual = new Manual();
    private final Deque<Topic> visited = new ArrayDeque<>();
    private final Shell shell;
    private final Text search;
    private final Button back;
    private final org.eclipse.swt.widgets.List contents;
    private final PagePane pane;
    private List<Topic> listed = List.of();

    private HelpWindow(Shell parent) {
        shell = new Shell(parent, SWT.SHELL_TRIM & ~SWT.MIN);
        shell.setText("Boardwright Help");
        shell.setImages(Window.getDefaultImages());
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(shell);
        search = new Text(shell, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        search.setMessage("Search the manual");
        GridDataFactory.fillDefaults().applyTo(search);
        back = new Button(shell, SWT.PUSH);
        back.setText("&Back");
        contents = new org.eclipse.swt.widgets.List(shell, SWT.BORDER | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().hint(250, 100).applyTo(contents);
        pane = new PagePane(shell, this::follow);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(pane.control());

        search.addListener(SWT.Modify, event -> listPages());
        search.addListener(SWT.DefaultSelection, event -> findNext());
        contents.addListener(SWT.Selection, event -> {
            if (contents.getSelectionIndex() >= 0) {
                visit(listed.get(contents.getSelectionIndex()));
                findOnPage(0);
            }
        });
        back.addListener(SWT.Selection, event -> {
            visited.pop();
            visit(visited.pop());
        });
        listPages();
        Rectangle screen = parent.getMonitor().getClientArea();
        int width = Math.min(980, screen.width);
        shell.setBounds(screen.x + screen.width - width, screen.y + 30, width, Math.min(900, screen.height - 70));
        parent.setData(KEY, this);
        shell.setData(KEY, this);
    }

    static void show(Shell parent, Topic topic) {
        HelpWindow window = parent.getData(KEY) instanceof HelpWindow open && !open.shell.isDisposed()
                ? open
                : new HelpWindow(parent);
        window.shell.layout();
        window.visit(topic);
        window.pane.control().setFocus();
        window.shell.open();
    }

    private void follow(String link) {
        if (Manual.isOnTheWeb(link)) {
            Program.launch(link);
        } else {
            visit(visited.element().follow(link));
        }
    }

    private void visit(Topic topic) {
        PageText page = manual.page(topic).orElse(null);
        if (page == null) {
            // A plug-in's board type may have no page.
            visit(Topic.FORMS);
            return;
        }
        visited.push(topic);
        back.setEnabled(visited.size() > 1);
        pane.show(topic, page);
        pane.reveal(page.anchors().getOrDefault(topic.anchor(), 0), 0);
        markCurrentPage();
    }

    private void listPages() {
        listed = manual.search(search.getText());
        contents.setItems(listed.stream()
                .map(topic -> manual.page(topic).orElseThrow().title())
                .toArray(String[]::new));
        if (!visited.isEmpty()) {
            markCurrentPage();
        }
    }

    private void markCurrentPage() {
        contents.setSelection(listed.indexOf(new Topic(visited.element().page(), "")));
    }

    /** Goes on to the next page that has the text, once this one has no more of it. */
    private void findNext() {
        if (!findOnPage(pane.control().getSelection().y) && !listed.isEmpty()) {
            visit(listed.get((contents.getSelectionIndex() + 1) % listed.size()));
            findOnPage(0);
        }
    }

    private boolean findOnPage(int from) {
        String wanted = search.getText().strip();
        Matcher found = Pattern.compile(wanted, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                .matcher(pane.control().getText());
        if (wanted.isEmpty() || !found.find(from)) {
            return false;
        }
        pane.reveal(found.start(), found.end() - found.start());
        return true;
    }
}
