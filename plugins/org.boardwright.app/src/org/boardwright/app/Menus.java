package org.boardwright.app;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;

/** The frame of the menu bar. Boardwright's own commands join it through the {@code plugin.xml} files. */
final class Menus extends ActionBarAdvisor {
    Menus(IActionBarConfigurer configurer) {
        super(configurer);
    }

    @Override
    @NonNullByDefault({})
    protected void fillMenuBar(IMenuManager bar) {
        MenuManager file = new MenuManager("&File", IWorkbenchActionConstants.M_FILE);
        file.add(new GroupMarker("start"));
        addGroup(file, ActionFactory.SAVE, ActionFactory.SAVE_AS, ActionFactory.SAVE_ALL, ActionFactory.REVERT);
        addGroup(file, ActionFactory.CLOSE, ActionFactory.CLOSE_ALL);
        file.add(new Separator(IWorkbenchActionConstants.IMPORT_EXT));
        addGroup(file, ActionFactory.QUIT);
        bar.add(file);

        MenuManager edit = new MenuManager("&Edit", IWorkbenchActionConstants.M_EDIT);
        addGroup(edit, ActionFactory.UNDO, ActionFactory.REDO);
        addGroup(edit, ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE);
        edit.add(new GroupMarker("select"));
        addGroup(edit, ActionFactory.FIND);
        edit.add(new GroupMarker("search"));
        addGroup(edit, ActionFactory.BACKWARD_HISTORY, ActionFactory.FORWARD_HISTORY);
        bar.add(edit);

        bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
        bar.add(new MenuManager("&Window", IWorkbenchActionConstants.M_WINDOW));
        bar.add(new MenuManager("&Help", IWorkbenchActionConstants.M_HELP));
    }

    private void addGroup(MenuManager menu, ActionFactory... factories) {
        menu.add(new Separator());
        for (ActionFactory factory : factories) {
            IAction action = factory.create(
                    getActionBarConfigurer().getWindowConfigurer().getWindow());
            register(action);
            menu.add(action);
        }
    }
}
