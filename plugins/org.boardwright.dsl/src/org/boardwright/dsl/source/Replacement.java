package org.boardwright.dsl.source;

/** Puts text in the place of a stretch of a file's text. */
public record Replacement(int offset, int length, String text) {}
