package org.boardwright.ui.kit;

import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;

/** What the workbench remembers between starts. */
public final class Settings {
    private Settings() {}

    public static IEclipsePreferences node() {
        return InstanceScope.INSTANCE.getNode("org.boardwright.ui");
    }

    public static void put(String key, String value) {
        node().put(key, value);
        try {
            node().flush();
        } catch (BackingStoreException failure) {
            Ui.log("A setting could not be stored", failure);
        }
    }
}
