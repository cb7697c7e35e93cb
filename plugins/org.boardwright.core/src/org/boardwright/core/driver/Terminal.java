package org.boardwright.core.driver;

/**
 * A row of a board's I/O list.
 *
 * @param place where it is wired, such as "CN1 channel 8"
 * @param type such as "thermocouple K" or "relay"
 * @param detail the range, scale, limits or state; may be empty
 */
public record Terminal(String signal, String place, String type, String detail) {}
