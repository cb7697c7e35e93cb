package org.boardwright.core.driver;

import java.util.Optional;

/** How a setting reaches the board. */
public sealed interface Route {
    Route DOWNLOAD = new Download("a download");
    Route OUTPUT = new Output();

    /** What a change of this setting takes, to complete "needs …". */
    String needs();

    record Download(String needs) implements Route {}

    /** It moves something, so it is written only when the user asks for outputs. */
    record Output() implements Route {
        @Override
        public String needs() {
            return "a download with outputs";
        }
    }

    /** Hardware that a program can verify but not change. */
    record Fitted(String needs) implements Route {}

    /**
     * No protocol writes it. It is signed off, and never verified.
     *
     * @param needs such as "a visit to the keypad"
     * @param instruction whole sentences with the value to enter
     */
    record ByHand(String needs, String instruction, Optional<Drawing> drawing, Prerequisites prerequisites)
            implements Route {
        public ByHand(String needs, String instruction, Optional<Drawing> drawing) {
            this(needs, instruction, drawing, Prerequisites.NONE);
        }

        public ByHand(String needs, String instruction) {
            this(needs, instruction, Optional.empty());
        }
    }
}
