package org.boardwright.ui.site.kit;

/** What a button does. Its caption takes {@code &} for a mnemonic. */
public record Choice(String caption, Runnable action) {}
