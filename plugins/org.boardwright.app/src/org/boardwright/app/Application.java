package org.boardwright.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** Takes {@code --open PATH}. */
public final class Application implements IApplication {
    static final String NAME = "Boardwright";
    static final String OPEN = "--open";
    private static final Integer EXIT_FAILED = 2;

    @Override
    public Object start(@Nullable IApplicationContext context) {
        // Otherwise the launcher adds a dialog of its own to a status other than 0.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        System.setProperty(
                "log4j.configuration",
                FrameworkUtil.getBundle(Application.class)
                        .getEntry("log4j.properties")
                        .toString());
        Display.setAppName(NAME);
        Display display = PlatformUI.createDisplay();
        try {
            UserWorkspace.claim(Platform.getInstanceLocation());
            int result = PlatformUI.createAndRunWorkbench(display, new Lifecycle(pathToOpen()));
            return result == PlatformUI.RETURN_OK ? EXIT_OK : EXIT_FAILED;
        } catch (IOException failure) {
            System.err.println("boardwright: " + failure.getMessage());
            MessageDialog.openError(null, NAME, "Boardwright " + failure.getMessage());
            return EXIT_FAILED;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }

    private static Optional<Path> pathToOpen() {
        return List.of(Platform.getApplicationArgs()).stream()
                .dropWhile(argument -> !argument.equals(OPEN))
                .skip(1)
                .findFirst()
                .map(Path::of);
    }
}
