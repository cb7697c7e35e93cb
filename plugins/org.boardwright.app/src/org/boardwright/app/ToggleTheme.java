package org.boardwright.app;

import org.boardwright.ui.kit.Palette;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.PlatformUI;

/** Changes between the light and the dark theme, and remembers the choice. */
public final class ToggleTheme extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        String theme = "org.eclipse.e4.ui.css.theme." + (Palette.isDark() ? "e4_default" : "e4_dark");
        PlatformUI.getWorkbench().getService(IThemeEngine.class).setTheme(theme, true);
        return null;
    }
}
