package org.boardwright.cli.base;

import java.util.Objects;

/** The version of the running command line. */
public final class Version {
    private Version() {}

    public static String text() {
        return Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "unpackaged");
    }
}
