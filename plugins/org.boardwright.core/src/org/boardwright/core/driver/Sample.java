package org.boardwright.core.driver;

import java.math.BigDecimal;
import org.boardwright.model.Literals;

/** A live value. */
public sealed interface Sample {
    /** As tables and CSV show it. */
    String text();

    record Measured(BigDecimal value) implements Sample {
        @Override
        public String text() {
            return value.toPlainString();
        }
    }

    record State(boolean on) implements Sample {
        @Override
        public String text() {
            return Literals.onOff(on);
        }
    }

    /** A state that has a name, or a text. */
    record Word(String text) implements Sample {}

    /** There is no value, and the text says why: "probe fault", "no answer", or what the board sent. */
    record Missing(String text) implements Sample {}
}
