package org.boardwright.tables.registers;

/** Something that a table can leave open. */
public enum Question {
    NUMBERING(
            "--numbering zero (as on the wire), --numbering one, or --numbering modicon (40001 is holding register 0)"),
    FACTOR("--factor multiplies or --factor divides"),
    TABLE("--table holding or --table input, or name a column with --column table=HEADING");

    private final String options;

    Question(String options) {
        this.options = options;
    }

    /** How the command line takes the answer. */
    public String options() {
        return options;
    }
}
