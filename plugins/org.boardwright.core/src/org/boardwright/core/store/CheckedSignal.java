package org.boardwright.core.store;

/**
 * A signal as the file described it at its loop check. A check proves the wiring only while the terminal, the type and the
 * scale stay the same.
 *
 * @param tag empty if it has none, like the scale
 */
public record CheckedSignal(String name, String tag, String terminal, String type, String scale) {}
