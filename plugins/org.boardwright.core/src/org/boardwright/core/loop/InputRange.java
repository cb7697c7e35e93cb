package org.boardwright.core.loop;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Literals;
import org.boardwright.model.Range;
import org.boardwright.model.Scales;

/**
 * What an analog input takes at its terminal, such as 4 to 20 mA, and the values that it shows at those two ends.
 *
 * @param unit that of the terminal's range
 */
public record InputRange(Range terminal, String unit, BigDecimal from, BigDecimal to) {
    /** Empty where the driver scales the value in a way that the model does not tell. */
    static Optional<InputRange> of(BoardConfig board, String name, String scale) {
        return board.stated()
                .signal(name)
                .flatMap(signal -> board.type().spanOf(signal).flatMap(span -> {
                    String unit = board.type().unitOf(signal, board.stated());
                    return scale.isEmpty()
                            ? Optional.of(new InputRange(span, unit, span.min(), span.max()))
                            : Scales.of(signal).map(ends -> new InputRange(span, unit, ends.getFrom(), ends.getTo()));
                }));
    }

    BigDecimal shownAt(BigDecimal atTerminal) {
        return from.add(shownFor(atTerminal.subtract(terminal.min())));
    }

    /** How far the shown value moves with this step at the terminal. */
    BigDecimal shownFor(BigDecimal step) {
        return step.multiply(to.subtract(from)).divide(terminal.max().subtract(terminal.min()), MathContext.DECIMAL64);
    }

    /** A value to apply, such as "12 mA". It is never 0, which an open input shows too. */
    String middle() {
        BigDecimal sum = terminal.min().max(BigDecimal.ZERO).add(terminal.max());
        return Literals.number(sum.divide(BigDecimal.valueOf(2))) + " " + unit;
    }

    BigDecimal width() {
        return to.subtract(from).abs();
    }
}
