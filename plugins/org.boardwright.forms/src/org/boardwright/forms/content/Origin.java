package org.boardwright.forms.content;

/** @param template the one that has a statement of this key; empty if none has */
public record Origin(boolean inherited, String template) {
    public static final Origin OWN = new Origin(false, "");

    public boolean overrides() {
        return !inherited && !template.isEmpty();
    }
}
