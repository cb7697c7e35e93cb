package org.boardwright.dsl.project;

/** Puts text in the place of a stretch of a file's text. */
public record Replacement(int offset, int length, String text) {}
