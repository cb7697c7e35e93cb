package org.boardwright.ui.kit;

import java.util.Locale;
import org.boardwright.dsl.source.Severity;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;

/** The files in {@code icons/}. Their colours suit the light and the dark theme alike. */
public enum Icons {
    ADD,
    BOARD,
    BUS,
    COMPARE,
    DEVICE,
    DOWNLOAD,
    DUPLICATE,
    ERROR,
    ERROR_BADGE,
    FILE,
    FIX,
    FOLDER,
    HAND,
    HISTORY,
    LOGO,
    MONITOR,
    NEW_BOARD,
    NOTE,
    OK,
    PLAY,
    REMOVE,
    SAVE,
    SCAN,
    SENT,
    SETTING,
    SHEET,
    SIGNAL,
    STOP,
    TEMPLATE,
    TOOLS,
    UNKNOWN,
    VALUE,
    WAITING,
    WARNING,
    WARNING_BADGE;

    public static Icons of(Severity severity) {
        return switch (severity) {
            case ERROR -> ERROR;
            case WARNING -> WARNING;
            case NOTE -> NOTE;
        };
    }

    public ImageDescriptor descriptor() {
        return ImageDescriptor.createFromURL(
                FrameworkUtil.getBundle(Icons.class).getEntry("icons/" + name().toLowerCase(Locale.ROOT) + ".svg"));
    }

    /** Shared: the caller must not dispose of it. */
    public Image image() {
        String key = Icons.class.getName() + name();
        if (JFaceResources.getImageRegistry().getDescriptor(key) == null) {
            JFaceResources.getImageRegistry().put(key, descriptor());
        }
        return JFaceResources.getImage(key);
    }
}
