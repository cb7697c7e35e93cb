package org.boardwright.driver.temp12;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.boardwright.link.LinkException;
import org.boardwright.model.elements.PinId;
import org.boardwright.model.elements.PinMode;

/** Switches outputs, and puts back at once any neighbour that a shifted request has hit. */
final class OutputWriter {
    /** One write, one repair, and one to spare. */
    private static final int MOST_WRITES = 3;

    private final Temp12Protocol protocol;
    private final Temp12Layout layout;

    OutputWriter(Temp12Protocol protocol, Temp12Layout layout) {
        this.protocol = protocol;
        this.layout = layout;
    }

    /** Returns the last reply, which tells whether the outputs followed. */
    Temp12Reply write(Map<PinId, Boolean> wanted, Temp12Reply before) throws LinkException {
        Map<PinId, Boolean> pending = new TreeMap<>(wanted);
        Temp12Reply after = before;
        for (int writes = 0; writes < MOST_WRITES && !pending.isEmpty(); writes++) {
            after = protocol.write(pending);
            pending = stillToWrite(wanted, pending, before, after);
        }
        return after;
    }

    private Map<PinId, Boolean> stillToWrite(
            Map<PinId, Boolean> wanted, Map<PinId, Boolean> sent, Temp12Reply before, Temp12Reply after) {
        Map<PinId, Boolean> pending = new TreeMap<>();
        for (PinId pin : PinId.VALUES) {
            Optional<Boolean> now = after.pin(pin).state();
            Optional<Boolean> due = Optional.ofNullable(wanted.get(pin));
            if (due.isEmpty() && now.isPresent() && mayBeOutput(pin) && wasSentNear(sent, pin, now.get())) {
                due = before.pin(pin).state();
            }
            if (due.isPresent() && !due.equals(now)) {
                pending.put(pin, due.get());
            }
        }
        return pending;
    }

    /** A pin that the file leaves out may be an output. If it is an input that changed, the module ignores the repair. */
    private boolean mayBeOutput(PinId pin) {
        return layout.pin(pin)
                .filter(stated -> stated.getMode() != PinMode.OUTPUT)
                .isEmpty();
    }

    private static boolean wasSentNear(Map<PinId, Boolean> sent, PinId pin, boolean state) {
        return sent.entrySet().stream()
                .anyMatch(
                        entry -> Math.abs(entry.getKey().ordinal() - pin.ordinal()) == 1 && entry.getValue() == state);
    }
}
