package org.boardwright.driver.ipc52.protocol;

import java.util.Arrays;

/** What both modes do with a command's parameters. */
final class Parameters {
    private Parameters() {}

    /** The last guard before the wire: a value that does not fit would go out as another. */
    static void check(Enum<?> command, int count, int[] parameters) {
        boolean fits = parameters.length == count;
        for (int value : parameters) {
            fits &= value >= 0 && value <= 0xFF;
        }
        if (!fits) {
            throw new IllegalArgumentException(command + " cannot take " + Arrays.toString(parameters));
        }
    }

    static String meaning(int code, Enum<?> command, String detail) {
        return code + " " + Handshake.title(command) + (detail.isEmpty() ? "" : ": " + detail);
    }
}
