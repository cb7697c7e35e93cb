package org.boardwright.core.commission;

import java.util.List;
import org.boardwright.core.download.Outcome;
import org.boardwright.model.BoardConfig;

/** Steps by hand of one board, in the order in which they are done. */
public record BoardSteps(BoardConfig board, List<Outcome> steps) {}
