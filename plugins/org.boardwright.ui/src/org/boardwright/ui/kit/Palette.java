package org.boardwright.ui.kit;

import java.util.Locale;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.IEclipsePreferences.IPreferenceChangeListener;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** Colours by meaning, each with a value for the light theme and one for the dark. */
public enum Palette {
    TEXT(0x1f2328, 0xe6e6e6),
    MUTED(0x656d76, 0xa4abb3),
    BACKGROUND(0xffffff, 0x2f2f2f),
    SURFACE(0xf2f4f7, 0x3b3d40),
    BORDER(0xcfd5dc, 0x5a5e63),
    ACCENT(0x0b62c4, 0x6cb2ff),
    OK(0x1a7f37, 0x62c878),
    WARNING(0x946200, 0xe8b440),
    ERROR(0xc9252d, 0xff8078),
    KEYWORD(0x7f2aa6, 0xd19af0),
    CHOICE(0x00727a, 0x5fd0c8),
    NUMBER(0xa34a00, 0xf0aa6e),
    STRING(0x1a7332, 0x93cf85),
    COMMENT(0x6a737d, 0x8f98a1);

    public static final String THEME_PREFERENCES = "org.eclipse.e4.ui.css.swt.theme";
    private static final String FOREGROUND = Palette.class.getName();

    private final int light;
    private final int dark;

    Palette(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    public Color color() {
        int rgb = rgb();
        return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
    }

    /** Colours the control's text so that the theme's style sheet leaves it alone, now and after a change of theme. */
    public void foreground(Control control) {
        if (control.getData(FOREGROUND) == null) {
            onChange(control, () -> ((Palette) control.getData(FOREGROUND)).foreground(control));
        }
        control.setData(FOREGROUND, this);
        control.setData("style", String.format(Locale.ROOT, "color: #%06x", rgb()));
        control.setForeground(color());
    }

    public static boolean isDark() {
        IThemeEngine engine = PlatformUI.getWorkbench().getService(IThemeEngine.class);
        ITheme theme = engine == null ? null : engine.getActiveTheme();
        return theme != null && theme.getId().contains("dark");
    }

    /** Runs the action after each change of theme, for as long as the owner lives. */
    public static void onChange(Widget owner, Runnable action) {
        IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode(THEME_PREFERENCES);
        IPreferenceChangeListener listener = event -> Ui.later(owner, action);
        preferences.addPreferenceChangeListener(listener);
        owner.addDisposeListener(event -> preferences.removePreferenceChangeListener(listener));
    }

    private int rgb() {
        return isDark() ? dark : light;
    }
}
