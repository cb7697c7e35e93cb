package org.boardwright.ui.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.boardwright.dsl.project.ProjectPaths;
import org.boardwright.ui.kit.Background;
import org.boardwright.ui.kit.Ui;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** The projects in the workbench: the open folder, and those of files opened from elsewhere. For the UI thread. */
public final class Projects {
    private static final List<LiveProject> ALL = new ArrayList<>();
    private static final List<Runnable> LISTENERS = new CopyOnWriteArrayList<>();
    private static final AtomicBoolean NOTICE_DUE = new AtomicBoolean();
    private static @Nullable LiveProject opened;

    private static final IPartListener2 EDITOR_CHANGES = new EditorChanges(Projects::changed);

    static {
        PlatformUI.getWorkbench().addWorkbenchListener(new IWorkbenchListener() {
            @Override
            public boolean preShutdown(@Nullable IWorkbench workbench, boolean forced) {
                return true;
            }

            @Override
            public void postShutdown(@Nullable IWorkbench workbench) {
                shutDown();
            }
        });
    }

    private Projects() {}

    /** The project of the active editor, or else the open folder. */
    public static Optional<LiveProject> current() {
        return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
                .map(IWorkbenchWindow::getActivePage)
                .map(IWorkbenchPage::getActiveEditor)
                .map(editor -> editor.getAdapter(LiveProject.class))
                .filter(ALL::contains)
                .or(() -> ALL.stream().findFirst());
    }

    /** The open folder comes first. */
    public static List<LiveProject> all() {
        return List.copyOf(ALL);
    }

    public static Optional<LiveProject> opened() {
        return Optional.ofNullable(opened);
    }

    /** Runs the listener after each change of a project or of the active editor, for as long as the owner lives. */
    public static void listen(Widget owner, Runnable listener) {
        for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
            window.getPartService().addPartListener(EDITOR_CHANGES);
        }
        Runnable guarded = () -> {
            if (!owner.isDisposed()) {
                listener.run();
            }
        };
        LISTENERS.add(guarded);
        owner.addDisposeListener(event -> LISTENERS.remove(guarded));
        changed();
    }

    /** Makes a folder, or a file that stands alone, the open project. */
    public static LiveProject open(Path root) {
        LiveProject project = at(root);
        opened = project;
        ALL.remove(project);
        ALL.add(0, project);
        dropUnused();
        return project;
    }

    public static void close() {
        opened = null;
        dropUnused();
    }

    /** As the workbench ends: no job may outlive it. */
    public static void shutDown() {
        ALL.forEach(LiveProject::close);
        ALL.clear();
        opened = null;
        Background.awaitAll();
    }

    /**
     * Keeps the file's project alive until {@link #leave}.
     *
     * @param editor saves the editor if need be, and says whether it is saved
     */
    public static LiveProject join(Path file, BooleanSupplier editor) {
        LiveProject project = ALL.stream()
                .filter(each -> each.contains(file))
                .findFirst()
                .orElseGet(() -> at(ProjectPaths.projectOf(file)));
        project.editors().add(editor);
        return project;
    }

    public static void leave(LiveProject project, BooleanSupplier editor) {
        project.editors().remove(editor);
        dropUnused();
    }

    private static LiveProject at(Path root) {
        return ALL.stream()
                .filter(project -> project.root().equals(root))
                .findFirst()
                .orElseGet(() -> {
                    LiveProject project = new LiveProject(root, Projects::changed);
                    ALL.add(project);
                    start(project);
                    return project;
                });
    }

    /** The start keeps two processors busy. Reading beside it would delay the window, and bring the project no sooner. */
    private static void start(LiveProject project) {
        if (PlatformUI.getWorkbench().isStarting() && Runtime.getRuntime().availableProcessors() <= 2) {
            Ui.later(project::start);
        } else {
            project.start();
        }
    }

    private static void dropUnused() {
        for (LiveProject project : all()) {
            if (project != opened && project.editors().isEmpty()) {
                ALL.remove(project);
                project.close();
            }
        }
        changed();
    }

    /** From any thread. Changes that come close together make one notice. */
    private static void changed() {
        if (NOTICE_DUE.compareAndSet(false, true)) {
            Ui.later(() -> {
                NOTICE_DUE.set(false);
                LISTENERS.forEach(listener -> SafeRunner.run(listener::run));
            });
        }
    }
}
