package org.boardwright.core.store;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One board's events, from all of its logs. Only those that are asked for are read. */
final class BoardEvents {
    private final List<Log.Item> items = new ArrayList<>();
    private final Map<String, Log.Item> byId = new HashMap<>();
    private final Map<String, EventFile> files = new HashMap<>();
    private long allIds;

    BoardEvents(List<Log> logs) throws StoreException {
        for (Log log : logs) {
            for (Log.Item item : log.items()) {
                if (!ActionJson.knows(item.name().kind())) {
                    throw item.unreadable(new StoredJson.NewerFormat());
                }
                if (byId.putIfAbsent(item.name().id(), item) == null) {
                    items.add(item);
                    allIds ^= item.name().number();
                }
            }
        }
        items.sort(Comparator.comparing(Log.Item::name));
    }

    /** For {@link EventFile#earlier}. */
    long allIds() {
        return allIds;
    }

    Optional<EventName> newest() {
        return items.isEmpty()
                ? Optional.empty()
                : Optional.of(items.get(items.size() - 1).name());
    }

    /** Oldest first. */
    List<Event> all() throws StoreException {
        return read(items);
    }

    /**
     * Enough for a {@link Timeline}, oldest first. An event whose writer had exactly the events before it names those
     * that still matter, so the search ends there: at the newest, unless branches were merged since.
     */
    List<Event> recent() throws StoreException {
        long before = allIds;
        for (int index = items.size() - 1; index > 0; index--) {
            before ^= items.get(index).name().number();
            EventFile file = file(items.get(index));
            if (file.earlier() == before) {
                Set<String> named = new HashSet<>(file.event().after());
                List<Log.Item> needed = new ArrayList<>(items.subList(0, index));
                needed.removeIf(item -> !named.contains(item.name().id()));
                needed.addAll(items.subList(index, items.size()));
                return read(needed);
            }
        }
        return all();
    }

    /** The id of a stored download that found the same as this action, if one of these did. */
    Optional<String> sameAs(Action action, List<Event> candidates) {
        if (!(action instanceof Action.Download download) || download.findings().isEmpty()) {
            return Optional.empty();
        }
        return candidates.stream()
                .filter(event -> event.action() instanceof Action.Download earlier
                        && earlier.findings().equals(download.findings()))
                .map(event -> files.get(event.id()).sameAs().orElse(event.id()))
                .filter(id ->
                        !files.get(id).event().removed() && !byId.get(id).log().isFormatOne())
                .findFirst();
    }

    private List<Event> read(List<Log.Item> wanted) throws StoreException {
        List<Event> events = new ArrayList<>();
        for (Log.Item item : wanted) {
            EventFile file = file(item);
            Event event = file.event();
            if (file.sameAs().isPresent() && event.action() instanceof Action.Download download) {
                event = event.with(download.finding(findings(file.sameAs().get())));
            }
            events.add(event);
        }
        return events;
    }

    /** If that download is gone for good, the one that pointed to it is still history, but has no results. */
    private Action.Findings findings(String id) throws StoreException {
        return byId.containsKey(id) && file(byId.get(id)).event().action() instanceof Action.Download origin
                ? origin.findings()
                : Action.Findings.NONE;
    }

    private EventFile file(Log.Item item) throws StoreException {
        String id = item.name().id();
        if (!files.containsKey(id)) {
            files.put(id, item.read());
        }
        return files.get(id);
    }
}
