package org.boardwright.modbus.slave;

/** Makes a slave answer with an exception. */
public final class Refusal extends Exception {
    private final int code;

    public Refusal(int code) {
        super("exception " + code);
        this.code = code;
    }

    public static Refusal unknownFunction() {
        return new Refusal(1);
    }

    public static Refusal unknownAddress() {
        return new Refusal(2);
    }

    public static Refusal incorrectData() {
        return new Refusal(3);
    }

    int code() {
        return code;
    }
}
