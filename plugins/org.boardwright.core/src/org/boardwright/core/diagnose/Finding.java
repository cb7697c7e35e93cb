package org.boardwright.core.diagnose;

/**
 * One thing that a check of a line found.
 *
 * @param subject such as "Noise", or a board's name
 * @param text whole sentences: what was found and, unless it is fine, what to do
 */
public record Finding(Level level, String subject, String text) {
    public enum Level {
        FINE("ok"),
        /** The boards can be reached, but not as well as they should. */
        WARNING("warning"),
        /** The port or a board failed. */
        FAULT("fault");

        private final String word;

        Level(String word) {
            this.word = word;
        }

        public String word() {
            return word;
        }
    }

    static Finding fine(String subject, String text) {
        return new Finding(Level.FINE, subject, text);
    }

    static Finding warning(String subject, String text) {
        return new Finding(Level.WARNING, subject, text);
    }

    static Finding fault(String subject, String text) {
        return new Finding(Level.FAULT, subject, text);
    }
}
