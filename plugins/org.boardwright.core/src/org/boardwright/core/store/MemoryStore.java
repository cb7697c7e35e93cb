package org.boardwright.core.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boardwright.model.BoardConfig;

/** The store of a simulation: it leaves nothing in the project. */
public class MemoryStore implements Store {
    private final Map<String, List<Event>> events = new HashMap<>();

    @Override
    public synchronized BoardRecord record(BoardConfig board) {
        return timeline(board).record(board.address());
    }

    @Override
    public synchronized List<HistoryEntry> history(BoardConfig board) {
        Timeline timeline = timeline(board);
        return eventsOf(board.name()).stream()
                .map(event -> new HistoryEntry(event, timeline.lapse(event), Optional.empty()))
                .toList();
    }

    @Override
    public synchronized Added add(BoardConfig board, Action action) {
        List<Event> earlier = eventsOf(board.name());
        Event event = new Event(
                EventName.next(action.kind(), earlier.stream().map(Event::name).reduce((older, newer) -> newer)),
                stamp(),
                BoardIdentity.of(board),
                timeline(board).after(),
                action,
                false);
        earlier.add(event);
        int index = earlier.size() - 1;
        return result -> {
            synchronized (this) {
                earlier.set(index, event.with(result));
            }
        };
    }

    @Override
    public Optional<Path> backUp(BoardConfig board, String text, Map<String, String> beside) {
        return Optional.empty();
    }

    @Override
    public Stamp stamp() {
        return Stamp.now(Optional.empty(), false);
    }

    private Timeline timeline(BoardConfig board) {
        return new Timeline(eventsOf(board.name()), List.of());
    }

    private List<Event> eventsOf(String board) {
        return events.computeIfAbsent(board, any -> new ArrayList<>());
    }
}
