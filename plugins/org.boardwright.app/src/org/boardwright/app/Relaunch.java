package org.boardwright.app;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.Platform;

/** Eclipse restarts through its native launcher, which the product does not have. */
final class Relaunch {
    private Relaunch() {}

    /** Starts Java again as it was started, but on the project that was open last. */
    static void afterExit() {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", Platform.OS.isWindows() ? "javaw" : "java")
                        .toString()));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        if (Platform.OS.isMac()) {
            // Java does not list this among its arguments.
            command.add("-XstartOnFirstThread");
        }
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), "org.eclipse.equinox.launcher.Main"));
        System.getProperty("eclipse.commands")
                .lines()
                .takeWhile(word -> !word.equals(Application.OPEN))
                .forEach(command::add);
        ProcessBuilder java = new ProcessBuilder(command).inheritIO();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try {
                java.start();
            } catch (IOException failure) {
                System.err.println("boardwright: could not restart; start it again. " + failure.getMessage());
            }
        }));
    }
}
