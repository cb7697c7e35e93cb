package org.boardwright.ui.site.engine;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.project.LiveProject;
import org.boardwright.ui.project.Projects;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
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

    /** As {@link #listen}, and also when the user comes back to the window: the command line may have downloaded. */
    public static void follow(Control owner, Runnable action) {
        listen(owner, action);
        Ui.onReturn(owner, action);
    }

    /** From any thread. */
    public static void announce() {
        LISTENERS.forEach(Runnable::run);
        Ui.later(() -> Projects.all().forEach(LiveProject::lookAtGit));
    }
}
