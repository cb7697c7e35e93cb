package org.boardwright.core.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** All logs in a project's stores, and whose they are. */
final class Logs {
    private final StoreFolder folder;
    private final List<Path> stores;
    private final List<BoardIdentity> boards;
    private final boolean whole;
    private final RemovedEvents.Found removed;
    private final Map<Path, Optional<LogOwners.Tip>> tips = new HashMap<>();
    private final Map<Log, StoreException> unreadable = new HashMap<>();
    private Set<Path> listed = Set.of();
    private LogOwners owners;

    Logs(StoreFolder folder, List<Path> stores, List<BoardIdentity> boards, boolean whole) throws StoreException {
        this.folder = folder;
        this.stores = stores;
        this.boards = boards;
        this.whole = whole;
        this.removed = RemovedEvents.of(folder);
        this.owners = new LogOwners(boards, whole, List.of());
    }

    Optional<String> gitTrouble() {
        return removed.trouble();
    }

    /** Another program may have begun a log since the last call. */
    synchronized LogOwners.Share of(BoardIdentity board) throws StoreException {
        Map<Path, Log> logs = list();
        if (!logs.keySet().equals(listed)) {
            listed = logs.keySet();
            List<LogOwners.Tip> found = new ArrayList<>();
            for (Log log : logs.values()) {
                tips.computeIfAbsent(log.path(), any -> tipOf(log))
                        .filter(tip -> folder.sharesBoardsWith(tip.newest().folder()))
                        .ifPresent(found::add);
            }
            owners = new LogOwners(boards, whole, found);
        }
        for (Map.Entry<Log, StoreException> failed : unreadable.entrySet()) {
            if (failed.getKey().isNamedAfter(board)
                    && listed.contains(failed.getKey().path())) {
                throw failed.getValue();
            }
        }
        return owners.of(board);
    }

    /** The log has a new event. It was perhaps listed while it was still empty. */
    synchronized void forget(Path log) {
        if (tips.containsKey(log) && tips.get(log).isEmpty()) {
            tips.remove(log);
            listed = Set.of();
        }
    }

    private Map<Path, Log> list() throws StoreException {
        Map<Path, Log> logs = new HashMap<>();
        for (Path store : stores) {
            String holder = folder.nameOf(store.getParent());
            Path history = store.resolve(StoreFolder.HISTORY);
            Set<String> names = new LinkedHashSet<>(StoreFolder.namesIn(history));
            if (holder.isEmpty()) {
                names.addAll(removed.logs().keySet());
            }
            for (String name : names) {
                Path path = history.resolve(name);
                logs.put(path, new Log(name, path, holder, removed.logs().getOrDefault(name, Map.of())));
            }
            for (String name : StoreFolder.namesIn(store.resolve(StoreFolder.RECORDS))) {
                Path path = store.resolve(StoreFolder.RECORDS).resolve(name);
                if (name.endsWith(".json") && !name.startsWith(".")) {
                    logs.put(path, new Log(folder.nameOf(path), path, holder, Map.of()));
                }
            }
        }
        return logs;
    }

    /** The newest event that can be read tells whose the log is. That board then meets what cannot be read. */
    private Optional<LogOwners.Tip> tipOf(Log log) {
        try {
            List<Log.Item> items = new ArrayList<>(log.items());
            while (!items.isEmpty()) {
                Log.Item newest =
                        items.stream().max(Comparator.comparing(Log.Item::name)).orElseThrow();
                items.remove(newest);
                try {
                    return Optional.of(new LogOwners.Tip(log, newest.read()));
                } catch (StoreException failure) {
                    if (items.isEmpty()) {
                        throw failure;
                    }
                }
            }
        } catch (StoreException failure) {
            unreadable.put(log, failure);
        }
        return Optional.empty();
    }
}
