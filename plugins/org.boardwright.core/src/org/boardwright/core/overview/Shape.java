package org.boardwright.core.overview;

/** A piece of the picture. Places count from its top left corner. */
public sealed interface Shape {
    /** The frame of a card. Its lines follow as shapes of their own. */
    record Frame(Card card, boolean isBus, int x, int y, int width, int height) implements Shape {
        public boolean contains(int pointX, int pointY) {
            return pointX >= x && pointX < x + width && pointY >= y && pointY < y + height;
        }
    }

    /** The box of a converter on a wire. */
    record Box(int x, int y, int width, int height) implements Shape {}

    record Wire(int fromX, int fromY, int toX, int toY) implements Shape {}

    /** One line of text, from its top left corner. */
    record Words(String text, Tone tone, int x, int y) implements Shape {}

    /** The symbol of a state, in a square as high as a line. */
    record Symbol(Tone tone, int x, int y) implements Shape {}
}
