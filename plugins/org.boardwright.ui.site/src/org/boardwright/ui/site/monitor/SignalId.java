package org.boardwright.ui.site.monitor;

/** A signal of a board; an empty signal stands for the board itself. */
record SignalId(String board, String signal) {}
