package org.boardwright.testkit;

/**
 * A promise that a download broke on a bad line.
 *
 * @param key the setting or output concerned, or empty
 */
public record Breach(Guarantee guarantee, Fault fault, String key, String detail) {
    public enum Guarantee {
        /** Nothing is reported verified that the board does not hold. */
        TRUTHFUL,
        /** It ends in bounded time and says what is written, unwritten and unknown. */
        ACCOUNTED,
        /** A glitch is repaired within the download; after a cut, the next download reaches the wanted state. */
        REPAIRED,
        /** No output moves that was not asked for. */
        STILL
    }

    @Override
    public String toString() {
        return guarantee + " under " + fault + ": " + (key.isEmpty() ? "" : key + " ") + detail;
    }
}
