package org.boardwright.ui.site.kit;

/**
 * What a button does.
 *
 * @param caption takes {@code &} for a mnemonic
 * @param writes the button wakes a moment late, so that a double click on the page before cannot press it
 */
public record Choice(String caption, Runnable action, boolean writes) {
    public Choice(String caption, Runnable action) {
        this(caption, action, false);
    }
}
