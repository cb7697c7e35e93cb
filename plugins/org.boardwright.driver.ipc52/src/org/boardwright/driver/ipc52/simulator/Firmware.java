package org.boardwright.driver.ipc52.simulator;

import java.time.Duration;
import java.util.stream.IntStream;

/** One of the card's two modes. */
interface Firmware {
    IntStream receive(int value);

    IntStream elapse(Duration quiet);
}
