package org.boardwright.core.driver;

import java.util.Optional;

/**
 * What the user does to a board between two downloads.
 *
 * @param id stable, for programs and simulators
 */
public record NextStep(String id, String instruction, Optional<Drawing> drawing) {}
