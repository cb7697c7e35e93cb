package org.boardwright.dsl.ide.complete;

/** A serial port of this machine. */
public record PortChoice(String name, String description) {}
