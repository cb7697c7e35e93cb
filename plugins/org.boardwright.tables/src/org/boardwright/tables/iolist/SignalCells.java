package org.boardwright.tables.iolist;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.ValueSpec;
import org.boardwright.model.elements.Quantity;
import org.boardwright.model.elements.Scale;
import org.boardwright.model.elements.Signal;

/** What a list says of a signal. */
final class SignalCells {
    private final Map<ListRole, String> cells = new EnumMap<>(ListRole.class);
    private final Function<BigDecimal, String> numbers;

    private SignalCells(Function<BigDecimal, String> numbers) {
        this.numbers = numbers;
    }

    /** The columns from the signal's name on; an empty one may be missing. */
    static Map<ListRole, String> of(Signal signal, BoardConfig board, Function<BigDecimal, String> numbers) {
        SignalCells row = new SignalCells(numbers);
        StatementSpec spec = board.type().specOf(signal);
        row.cells.put(ListRole.TYPE, SignalValues.typeOf(board.type(), signal, board.stated()));
        row.cells.put(ListRole.UNIT, board.type().unitOf(signal, board.stated()));
        for (ValueSpec value : spec.values()) {
            SignalValues.roleOf(value).ifPresent(role -> value.statedIn(signal).ifPresent(stated -> {
                if (stated instanceof Scale scale) {
                    row.putScale(scale);
                } else if (stated instanceof Quantity quantity) {
                    boolean understood = quantity.getUnit()
                            == value.units(signal, board.stated()).get(0);
                    row.cells.put(
                            role,
                            numbers.apply(quantity.getValue())
                                    + (understood
                                            ? ""
                                            : " " + quantity.getUnit().getLiteral()));
                } else {
                    row.cells.put(
                            role,
                            switch (value.kind()) {
                                case DECIMAL -> numbers.apply((BigDecimal) stated);
                                case FLAG -> value.keyword();
                                case SIGNAL ->
                                    stated + " "
                                            + SignalValues.levelAfter(value, spec)
                                                    .statedIn(signal)
                                                    .orElseThrow();
                                default -> stated.toString();
                            });
                }
            }));
        }
        return row.cells;
    }

    private void putScale(Scale scale) {
        cells.put(ListRole.FROM, numbers.apply(scale.getFrom()));
        cells.put(ListRole.TO, numbers.apply(scale.getTo()));
        cells.put(ListRole.UNIT, Objects.requireNonNullElse(scale.getUnit(), ""));
    }
}
