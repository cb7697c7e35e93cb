package org.boardwright.forms.content;

/** A change that is offered as a link or in a menu. */
public record Command(String title, Change change) {}
