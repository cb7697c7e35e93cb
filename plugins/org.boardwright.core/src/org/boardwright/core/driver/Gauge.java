package org.boardwright.core.driver;

import java.math.BigDecimal;
import java.util.List;

/** A signal that can be watched. One that belongs to another is named {@code signal.part}, such as {@code flue.max}. */
public record Gauge(String signal, String unit, Kind kind, List<Mark> marks) {
    public enum Kind {
        ANALOG,
        /** On or off, and not ours to switch. */
        STATE,
        /** On or off; {@link BoardSession#switchOutput} switches it. */
        OUTPUT
    }

    /** A set-point or a limit, in the gauge's unit. */
    public record Mark(String label, BigDecimal value) {}

    public static Gauge analog(String signal, String unit) {
        return new Gauge(signal, unit, Kind.ANALOG, List.of());
    }

    public static Gauge state(String signal) {
        return new Gauge(signal, "", Kind.STATE, List.of());
    }

    public static Gauge output(String signal) {
        return new Gauge(signal, "", Kind.OUTPUT, List.of());
    }
}
