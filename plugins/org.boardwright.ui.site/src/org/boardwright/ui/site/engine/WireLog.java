package org.boardwright.ui.site.engine;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.boardwright.link.Trace;
import org.boardwright.ui.project.LiveProject;
import org.boardwright.ui.project.Projects;

/** The latest events on all lines. Older ones are dropped, so a monitor can run for days. */
public final class WireLog implements Trace {
    public static final int MOST_ENTRIES = 2000;

    /** Entries are numbered from 1. A gap in the numbers means that entries were dropped. */
    public record Entry(long number, Instant time, Trace.Event event) {}

    private final Deque<Entry> entries = new ArrayDeque<>();
    private long count;
    private Optional<LiveProject> project = Optional.empty();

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

    public synchronized boolean isEmpty() {
        return entries.isEmpty();
    }

    public synchronized void clear() {
        entries.clear();
        count++;
    }

    /** The frames that follow are this project's, so those of another are dropped. */
    public synchronized void use(Optional<LiveProject> next) {
        if (!next.equals(project)) {
            clear();
            project = next;
        }
    }

    /** Drops the frames of a project that was closed. For the UI thread. */
    public synchronized void dropClosed() {
        use(project.filter(Projects.all()::contains));
    }
}
