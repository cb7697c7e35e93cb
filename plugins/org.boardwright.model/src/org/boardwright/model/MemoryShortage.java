package org.boardwright.model;

/** Running out of memory is no defect, and has one remedy wherever it happens. */
public final class MemoryShortage {
    public static final String MESSAGE =
            "Java is out of memory at " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MiB; allow more by starting Boardwright with the variable BOARDWRIGHT_JAVA_OPTIONS=-Xmx"
                    + Math.max(2, 2 * (Runtime.getRuntime().maxMemory() >> 30) + 2) + "g, or work on a smaller project";

    private static final int DEEPEST_CAUSE = 20;

    private MemoryShortage() {}

    /** Threads, class loading and libraries wrap the error in failures of their own. */
    public static boolean caused(Throwable failure) {
        Throwable cause = failure;
        for (int depth = 0; cause != null && depth < DEEPEST_CAUSE; depth++, cause = cause.getCause()) {
            // A class that could not be set up keeps only the name of the error.
            if (cause instanceof OutOfMemoryError
                    || cause instanceof LinkageError
                            && String.valueOf(cause.getMessage()).contains("OutOfMemoryError")) {
                return true;
            }
        }
        return false;
    }
}
