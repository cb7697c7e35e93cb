package org.boardwright.tables;

/** What a column can hold in some kind of table, such as the terminal in an I/O list. */
public interface Role {
    /** The role's name in messages and in {@code --column}. */
    String id();

    /** Whether this is one of the role's usual headings. */
    boolean isHeading(String heading);

    /** Whether a dash is a value here, not the mark of an empty cell. */
    default boolean keepsDashes() {
        return false;
    }
}
