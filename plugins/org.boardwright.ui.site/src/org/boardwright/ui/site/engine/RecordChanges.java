package org.boardwright.ui.site.engine;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.boardwright.ui.kit.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/** Tells the views when a job has changed what the project has on record. */
public final class RecordChanges {
    private static final List<Runnable> LISTENERS = new CopyOnWriteArrayList<>();

    private RecordChanges() {}

    /** The action runs on the UI thread, for as long as the owner lives. */
    public static void listen(Widget owner, Runnable action) {
        Runnable listener = () -> Ui.later(owner, action);
        LISTENERS.add(listener);
        owner.addListener(SWT.Dispose, event -> LISTENERS.remove(listener));
    }

    /** From any thread. */
    public static void announce() {
        LISTENERS.forEach(Runnable::run);
    }
}
