package org.boardwright.driver.ipc52.protocol;

import java.util.Arrays;
import org.boardwright.model.ipc52.Ipc52Facts;

/** Numbers as the card has them: a sign byte and a 16-bit magnitude, in three different orders. */
public final class Signed {
    private static final int MAGNITUDE_BITS = 16;

    private Signed() {}

    /** The parameters of a write: those given first, then sign, high, low. */
    public static int[] written(int value, int... first) {
        if (!isValid(value)) {
            throw new IllegalArgumentException(value + " does not fit a sign and 16 bits");
        }
        int magnitude = Math.abs(value);
        int[] parameters = Arrays.copyOf(first, first.length + 3);
        parameters[first.length] = value < 0 ? 1 : 0;
        parameters[first.length + 1] = magnitude >> Byte.SIZE;
        parameters[first.length + 2] = magnitude & 0xFF;
        return parameters;
    }

    /** A reading: high, low, sign. */
    public static int measured(int[] answer, int at) {
        return of(answer[at + 2], answer[at], answer[at + 1]);
    }

    /** A value in the answer to command 81: low, high, sign. */
    public static int stored(int[] answer, int at) {
        return of(answer[at + 2], answer[at + 1], answer[at]);
    }

    /** False where the sign byte was neither 0 nor 1, as in an erased EEPROM. */
    public static boolean isValid(int value) {
        return Ipc52Facts.STORED.contains(value);
    }

    private static int of(int sign, int high, int low) {
        int magnitude = high << Byte.SIZE | low;
        return sign == 1 ? -magnitude : sign << MAGNITUDE_BITS | magnitude;
    }
}
