package org.boardwright.benchmark;

import java.beans.Expression;
import java.lang.instrument.Instrumentation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/**
 * A Java agent that works the packaged workbench and times it from inside. The workbench's classes are not on this class
 * path, so they are called by name.
 */
abstract class Probe {
    long longestStall;
    private ClassLoader classes;
    private Object workbench;
    private Object display;

    /** The figures, separated by spaces. */
    abstract String measure() throws Exception;

    static void start(Path report, Instrumentation java, Supplier<Probe> kind) {
        Thread thread = new Thread(new FutureTask<Path>(() -> {
            String result;
            try {
                Probe probe = kind.get();
                probe.awaitWorkbench(java);
                result = probe.measure();
            } catch (Exception failure) {
                result = "The probe failed: " + failure + ", " + failure.getCause();
            }
            return Files.move(Files.writeString(Path.of(report + ".part"), result), report);
        }));
        thread.setDaemon(true);
        thread.start();
    }

    private void awaitWorkbench(Instrumentation java) throws Exception {
        while (classes == null) {
            Thread.sleep(500);
            for (Class<?> type : java.getAllLoadedClasses()) {
                if (type.getName().equals("org.boardwright.ui.source.SourceEditor")) {
                    classes = type.getClassLoader();
                }
            }
        }
        workbench = call(load("org.eclipse.ui.PlatformUI"), "getWorkbench");
        display = call(workbench, "getDisplay");
    }

    Class<?> load(String name) throws ClassNotFoundException {
        return classes.loadClass(name);
    }

    /** Only on the UI thread. */
    Object page() throws Exception {
        return call(call(workbench, "getActiveWorkbenchWindow"), "getActivePage");
    }

    Object display() {
        return display;
    }

    /** Goes on timing the UI thread meanwhile. */
    void rest(Duration time) throws Exception {
        long end = System.nanoTime() + time.toNanos();
        while (System.nanoTime() < end) {
            onUi(System::nanoTime);
            Thread.sleep(5);
        }
    }

    <T> T onUi(Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        long start = System.nanoTime();
        call(display, "asyncExec", task);
        T result = task.get();
        longestStall = Math.max(longestStall, System.nanoTime() - start);
        return result;
    }

    static Object call(Object target, String method, Object... arguments) throws Exception {
        return new Expression(target, method, arguments).getValue();
    }
}
