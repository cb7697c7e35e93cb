package org.boardwright.core.driver;

import java.util.Optional;
import java.util.OptionalInt;
import org.boardwright.model.elements.ParityKind;

/** Where a new board answers before its first download. What is left out is as its bus has it. */
public record Origin(int address, OptionalInt baud, Optional<ParityKind> parity) {}
