package org.boardwright.ui.site.engine;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.boardwright.link.Trace;

/** The latest events on all lines. Older ones are dropped, so a monitor can run for days. */
public final class WireLog implements Trace {
    public static final int MOST_ENTRIES = 2000;

    /** Entries are numbered from 1, without gaps. */
    public record Entry(long number, Instant time, Trace.Event event) {}

    private final Deque<Entry> entries = new ArrayDeque<>();
    private long count;

    @Override
    public synchronized void add(Trace.Event event) {
        if (entries.size() == MOST_ENTRIES) {
            entries.removeFirst();
        }
        entries.addLast(new Entry(++count, Instant.now(), event));
    }

    public synchronized List<Entry> after(long number) {
        return number == count
                ? List.of()
                : entries.stream().filter(entry -> entry.number() > number).toList();
    }

    public synchronized void clear() {
        entries.clear();
    }
}
