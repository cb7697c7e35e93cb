package org.boardwright.app;

import org.boardwright.ui.kit.Palette;
import org.boardwright.ui.kit.Ui;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.osgi.service.prefs.BackingStoreException;

/** Changes between light and dark. That takes a restart: widgets that exist keep some of their old colours. */
public final class Theme extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) throws ExecutionException {
        boolean dark = !Palette.isDark();
        String question = "Boardwright restarts to change to the " + (dark ? "dark" : "light")
                + " theme. That ends any monitoring.";
        if (MessageDialog.open(
                        MessageDialog.CONFIRM, Ui.shell(), "Switch Theme", question, SWT.NONE, "&Restart", "Cancel")
                == 0) {
            IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode(Palette.THEME_PREFERENCES);
            preferences.put("themeid", "org.eclipse.e4.ui.css.theme." + (dark ? "e4_dark" : "e4_default"));
            try {
                preferences.flush();
            } catch (BackingStoreException failure) {
                throw new ExecutionException("The theme could not be stored", failure);
            }
            if (PlatformUI.getWorkbench().close()) {
                Relaunch.afterExit();
            }
        }
        return null;
    }

    /** No style sheet reaches menus, borders and scroll bars. SWT has a switch for them on each system, outside its API. */
    static void matchNativeWidgets() {
        if (!Palette.isDark() && !Display.isSystemDarkTheme()) {
            return;
        }
        try {
            SWT.class
                    .getClassLoader()
                    .loadClass("org.eclipse.swt.internal." + SWT.getPlatform() + ".OS")
                    .getMethod("setTheme", boolean.class)
                    .invoke(null, Palette.isDark());
        } catch (ReflectiveOperationException failure) {
            Ui.log("The system's widgets keep their own theme", failure);
        }
    }
}
