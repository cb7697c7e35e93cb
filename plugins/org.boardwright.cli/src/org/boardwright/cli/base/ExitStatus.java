package org.boardwright.cli.base;

/** The exit statuses that programs rely on. */
public final class ExitStatus {
    public static final int DONE = 0;
    public static final int FILE_ERRORS = 1;
    public static final int USAGE = 2;
    public static final int FAILED = 3;
    public static final int DIFFERENT = 4;

    /** A defect in Boardwright, which no script should take for one of the above. */
    public static final int DEFECT = 70;

    private ExitStatus() {}
}
