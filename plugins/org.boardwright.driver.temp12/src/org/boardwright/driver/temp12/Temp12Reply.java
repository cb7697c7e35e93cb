package org.boardwright.driver.temp12;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boardwright.core.driver.ReplyFormat;
import org.boardwright.model.elements.Diff;
import org.boardwright.model.elements.Pin;
import org.boardwright.model.elements.PinId;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.temp12.Temp12Facts;

/** A label and a value for each of the twelve pins, then for the four DIFF channels. */
record Temp12Reply(List<String> labels, List<Cell> values) implements ReplyFormat.Reply {
    static final ReplyFormat<Temp12Reply> FORMAT = new Format();

    private static final int CELL = Temp12Facts.LABEL_LENGTH + 1;
    private static final int CHANNELS = 16;
    private static final int CELLS_END = 2 * CHANNELS * CELL;

    String label(PinId pin) {
        return labels.get(pin.ordinal());
    }

    Cell pin(PinId pin) {
        return values.get(pin.ordinal());
    }

    Cell diff(int number) {
        return values.get(PinId.VALUES.size() + number - 1);
    }

    /** The signal is a pin or a DIFF channel. */
    Cell of(Signal signal) {
        return signal instanceof Diff diff ? diff(diff.getNumber()) : pin(((Pin) signal).getPin());
    }

    /** Measured values never keep still, so only the states are compared. */
    boolean hasStatesOf(Temp12Reply other) {
        return PinId.VALUES.stream()
                .allMatch(pin -> pin(pin).state().equals(other.pin(pin).state()));
    }

    String summary() {
        return PinId.VALUES.stream()
                        .filter(pin -> !(pin(pin) instanceof Cell.Unused))
                        .count() + " of 12 pins in use";
    }

    @Override
    public String meaning() {
        return IntStream.range(0, CHANNELS)
                .filter(channel -> !(values.get(channel) instanceof Cell.Unused))
                .mapToObj(channel ->
                        labels.get(channel) + " " + values.get(channel).text())
                .collect(Collectors.joining("; "));
    }

    /** Cells are cut by position, since a label may hold a semicolon. The separators are the only check there is. */
    private static final class Format implements ReplyFormat<Temp12Reply> {
        @Override
        public int length(byte[] start) {
            for (int at = CELL - 1; at < Math.min(start.length, CELLS_END); at += CELL) {
                if (start[at] != ';') {
                    return NO_START;
                }
            }
            for (int at = CELLS_END; at < start.length; at++) {
                if (start[at] != "\r\n".charAt(at - CELLS_END)) {
                    return NO_START;
                }
            }
            return CELLS_END + 2;
        }

        @Override
        public Temp12Reply decode(byte[] frame) {
            IntFunction<String> cell = index -> CellText.decode(frame, index * CELL, CELL - 1);
            return new Temp12Reply(
                    IntStream.range(0, CHANNELS)
                            .mapToObj(channel -> cell.apply(2 * channel))
                            .toList(),
                    IntStream.range(0, CHANNELS)
                            .mapToObj(channel -> Cell.of(cell.apply(2 * channel + 1)))
                            .toList());
        }
    }
}
