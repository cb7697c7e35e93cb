package org.boardwright.core.driver;

import java.math.BigDecimal;
import java.util.Optional;

/** Permission to write the file's outputs while polling. */
public interface Hold {
    /** The state that the user gave this output by hand, which then stands in for the file's. */
    Optional<Boolean> switchedByHand(String signal);

    /** Another board's signal, for panels; empty while it is stale or faulty. */
    Optional<BigDecimal> liveValue(String board, String signal);
}
