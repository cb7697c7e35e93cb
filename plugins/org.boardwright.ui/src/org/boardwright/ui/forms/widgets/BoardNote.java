package org.boardwright.ui.forms.widgets;

import java.util.List;
import org.boardwright.forms.content.Command;
import org.boardwright.ui.kit.Palette;

/** What an online form shows beside a cell: the board's value, or a signal's live value. */
public record BoardNote(Kind kind, String value, List<Command> commands) {
    /** Each has a sign, so that colour is not the only mark. */
    public enum Kind {
        SAME("=", "On the board: ", Palette.OK),
        DIFFERENT("≠", "Differs. On the board: ", Palette.WARNING),
        /** The files leave the value to the board. */
        UNSTATED("·", "On the board: ", Palette.ACCENT),
        LIVE("▸", "Now: ", Palette.ACCENT);

        private final String sign;
        private final String words;
        private final Palette colour;

        Kind(String sign, String words, Palette colour) {
            this.sign = sign;
            this.words = words;
            this.colour = colour;
        }
    }

    String brief() {
        return kind.sign + " " + value;
    }

    String sentence() {
        return kind.sign + " " + kind.words + value;
    }

    Palette colour() {
        return kind.colour;
    }
}
