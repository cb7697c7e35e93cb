package org.boardwright.ui.site.views;

import java.util.Optional;
import java.util.function.Supplier;
import org.boardwright.core.driver.Tool;
import org.boardwright.model.BoardConfig;
import org.boardwright.ui.editor.Editors;
import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.project.LiveProject;
import org.boardwright.ui.project.Projects;
import org.boardwright.ui.site.SiteCommand;
import org.boardwright.ui.site.engine.OpenSite;
import org.boardwright.ui.site.tools.ToolDialog;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Control;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** All that can be done to a board, as a context menu. */
public final class BoardMenu {
    private BoardMenu() {}

    public static void attach(Control control, Supplier<Optional<BoardConfig>> selected) {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shown -> selected.get().ifPresent(board -> fill(menu, board)));
        control.setMenu(menu.createContextMenu(control));
    }

    static void edit(BoardConfig board) {
        Projects.current().ifPresent(project -> edit(project, board.name()));
    }

    /** Opens the form of a board or a bus. */
    public static void edit(LiveProject live, String name) {
        live.latest().ifPresent(project -> project.block(name)
                .ifPresent(block -> Editors.revealInForm(
                        project.fileOf(block).path(),
                        NodeModelUtils.getNode(block).getOffset())));
    }

    private static void fill(MenuManager menu, BoardConfig board) {
        Optional<String> name = Optional.of(board.name());
        menu.add(action("&Edit", Icons.SETTING, () -> edit(board)));
        menu.add(new Separator());
        menu.add(action("&Download…", Icons.DOWNLOAD, () -> SiteCommand.DOWNLOAD.run(name)));
        menu.add(action("Steps by &Hand…", Icons.HAND, () -> SiteCommand.STEPS.run(name)));
        menu.add(action("&Monitor", Icons.MONITOR, () -> SiteCommand.MONITOR.run(name)));
        menu.add(action("Loop Chec&ks…", Icons.SIGNAL, () -> SiteCommand.LOOP_CHECK.run(name)));
        menu.add(new Separator());
        for (Tool tool : ToolDialog.toolsOf(board)) {
            menu.add(action(
                    Ui.plain(tool.title()) + "…",
                    Icons.TOOLS,
                    () -> SiteCommand.withSavedProject(
                            project -> ToolDialog.open(OpenSite.source(project), name, Optional.of(tool.id())))));
        }
        menu.add(new Separator());
        menu.add(action("H&istory and Backups…", Icons.HISTORY, () -> SiteCommand.HISTORY.run(name)));
        menu.add(action("&Replace Board…", Icons.NEW_BOARD, () -> SiteCommand.REPLACE.run(name)));
        menu.add(action("&Ports…", Icons.BUS, () -> SiteCommand.PORTS.run(name)));
        menu.add(action("Commissioning &Sheet…", Icons.SHEET, () -> SiteCommand.SHEET.run(name)));
    }

    private static Action action(String caption, Icons icon, Runnable effect) {
        return new Action(caption, icon.descriptor()) {
            @Override
            public void run() {
                effect.run();
            }
        };
    }
}
