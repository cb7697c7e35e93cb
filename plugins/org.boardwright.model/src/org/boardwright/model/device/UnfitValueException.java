package org.boardwright.model.device;

import java.math.BigDecimal;
import java.util.List;

/** A point cannot take a value. The message names the point, the cause and the remedy. */
public final class UnfitValueException extends Exception {
    public enum Reason {
        /** A number where a text is needed, or the like. */
        KIND,
        CHOICE,
        RANGE,
        INEXACT,
        /** The device would show it as a fault. */
        FAULT,
        TEXT
    }

    private final Reason reason;
    private final transient List<BigDecimal> nearest;

    UnfitValueException(Reason reason, String message, List<BigDecimal> nearest) {
        super(message, null, false, false);
        this.reason = reason;
        this.nearest = nearest;
    }

    public Reason reason() {
        return reason;
    }

    /** For an inexact number, its neighbours that the point can take, the lower first. */
    public List<BigDecimal> nearest() {
        return nearest;
    }
}
