package org.boardwright.ui.site.engine;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.boardwright.core.monitor.Monitor;
import org.boardwright.model.BoardConfig;

/** The monitors on real ports. A download asks them to give way, or their next poll would put the old outputs back. */
public final class RunningMonitors {
    private static final List<Monitor> RUNNING = new CopyOnWriteArrayList<>();

    private RunningMonitors() {}

    public static void add(Monitor monitor) {
        RUNNING.add(monitor);
    }

    public static void remove(Monitor monitor) {
        RUNNING.remove(monitor);
    }

    public static boolean any() {
        return !RUNNING.isEmpty();
    }

    public static boolean holds(BoardConfig board) {
        return RUNNING.stream().anyMatch(monitor -> monitor.holds(board));
    }

    public static boolean wouldUndo(BoardConfig wanted) {
        return RUNNING.stream().anyMatch(monitor -> monitor.wouldUndo(wanted));
    }

    public static void giveWayTo(BoardConfig wanted) {
        RUNNING.forEach(monitor -> monitor.giveWayTo(wanted));
    }
}
