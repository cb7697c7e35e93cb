package org.boardwright.ui.site.kit;

import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.kit.Palette;

/** A message that must not be overlooked. */
public record Notice(Tone tone, String text) {
    public static final Notice SIMULATION = new Notice(
            Tone.SIMULATION,
            "SIMULATION: these are built-in boards. No port is opened, and nothing is stored in the project.");

    public enum Tone {
        HINT(Palette.ACCENT, Icons.WAITING),
        GOOD(Palette.OK, Icons.OK),
        WARNING(Palette.WARNING, Icons.WARNING),
        ERROR(Palette.ERROR, Icons.ERROR),
        SIMULATION(Palette.KEYWORD, Icons.PLAY);

        final Palette colour;
        final Icons icon;

        Tone(Palette colour, Icons icon) {
            this.colour = colour;
            this.icon = icon;
        }
    }

    public static Notice hint(String text) {
        return new Notice(Tone.HINT, text);
    }

    public static Notice good(String text) {
        return new Notice(Tone.GOOD, text);
    }

    public static Notice warning(String text) {
        return new Notice(Tone.WARNING, text);
    }

    public static Notice error(String text) {
        return new Notice(Tone.ERROR, text);
    }
}
