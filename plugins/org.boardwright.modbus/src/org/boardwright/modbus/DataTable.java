package org.boardwright.modbus;

/** The four tables of a Modbus slave. */
public enum DataTable {
    COIL("coil"),
    DISCRETE("discrete input"),
    HOLDING("holding register"),
    INPUT("input register");

    private final String item;

    DataTable(String item) {
        this.item = item;
    }

    public boolean holdsBits() {
        return this == COIL || this == DISCRETE;
    }

    /** Such as "coils 3 to 5", with the addresses as on the wire. */
    public String span(int first, int count) {
        return count == 1 ? item + " " + first : item + "s " + first + " to " + (first + count - 1);
    }
}
