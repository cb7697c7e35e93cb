package org.boardwright.model.device;

import java.time.Duration;

/** One step of {@code before} or {@code after}. */
public sealed interface Step {
    /** @param value a register's 16 bits, or 0 or 1 for a coil */
    record Write(Location at, int value, boolean noReply) implements Step {}

    record Wait(Duration time) implements Step {}
}
