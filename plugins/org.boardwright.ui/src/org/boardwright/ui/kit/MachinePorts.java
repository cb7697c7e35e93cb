package org.boardwright.ui.kit;

import java.util.List;
import java.util.function.Consumer;
import org.boardwright.link.LinkException;
import org.boardwright.link.Ports;
import org.eclipse.swt.widgets.Widget;

/** This machine's serial ports. Listing them can take seconds, so it never happens on the UI thread. */
public final class MachinePorts {
    private MachinePorts() {}

    public static void list(Widget owner, Consumer<List<Ports.Info>> then) {
        Background.compute(owner, "Listing the serial ports", MachinePorts::listNow, then);
    }

    private static List<Ports.Info> listNow() {
        try {
            return Ports.list();
        } catch (LinkException noLibrary) {
            // A port can still be typed, and opening it will say what is wrong.
            return List.of();
        }
    }
}
