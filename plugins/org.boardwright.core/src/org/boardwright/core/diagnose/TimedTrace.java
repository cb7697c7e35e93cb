package org.boardwright.core.diagnose;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.boardwright.link.Trace;

/** Keeps one bus's events with their times, up to a size that can still be attached to a report. */
final class TimedTrace implements Trace {
    private static final int MOST_CHARACTERS = 2_000_000;

    private final Trace alsoTo;
    private final long start = System.nanoTime();
    private final List<String> lines = new ArrayList<>();
    private long characters;

    TimedTrace(Trace alsoTo) {
        this.alsoTo = alsoTo;
    }

    @Override
    public synchronized void add(Event event) {
        alsoTo.add(event);
        if (characters <= MOST_CHARACTERS) {
            String line = String.format(Locale.ROOT, "%9.1f ms  %s", (System.nanoTime() - start) / 1e6, event);
            characters += line.length();
            lines.add(characters <= MOST_CHARACTERS ? line : "(The rest is left out.)");
        }
    }

    synchronized List<String> lines() {
        return List.copyOf(lines);
    }
}
