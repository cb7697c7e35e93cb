package org.boardwright.ui.site.kit;

import org.boardwright.ui.kit.Icons;
import org.eclipse.swt.graphics.RGB;

/** A message that must not be overlooked. */
public record Notice(Tone tone, String text) {
    public static final Notice SIMULATION = new Notice(
            Tone.SIMULATION,
            "SIMULATION: these are built-in boards. No port is opened, and nothing is stored in the project.");

    public enum Tone {
        HINT(0x3b8ad9, Icons.WAITING),
        GOOD(0x2f9e55, Icons.OK),
        WARNING(0xffb300, Icons.WARNING),
        ERROR(0xe5393f, Icons.ERROR),
        SIMULATION(0x9a4fd6, Icons.PLAY);

        final RGB hue;
        final Icons icon;

        Tone(int hue, Icons icon) {
            this.hue = new RGB(hue >> 16, hue >> 8 & 0xff, hue & 0xff);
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
