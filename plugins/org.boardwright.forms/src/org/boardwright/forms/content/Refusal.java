package org.boardwright.forms.content;

/** What the user entered and why it could not be written. The form keeps showing it until it is mended or discarded. */
public record Refusal(String label, String text, String reason) {}
