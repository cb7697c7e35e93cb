package org.boardwright.forms.newboard;

/** What a new file or folder may be called. */
public final class FileNames {
    /** Windows forbids these, and a project moves between systems. */
    public static final String NOT_IN_FILES = "/ \\ : * ? \" < > |";

    private FileNames() {}

    public static boolean suitsFile(String name) {
        return !name.isEmpty()
                && !name.startsWith(".")
                && name.chars().noneMatch(letter -> letter != ' ' && NOT_IN_FILES.indexOf(letter) >= 0);
    }
}
