package org.boardwright.core.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.boardwright.core.driver.Value;

/**
 * Works out what a board's events amount to. Whatever reopens a step is decided by which events knew of which, never by
 * clocks: after a merge, two events that did not know each other both stand.
 */
final class Timeline {
    private final Map<String, List<Event>> latest = new HashMap<>();
    private final List<Event> current;
    private final List<String> doubts;
    private final List<String> barriers;

    /**
     * @param events oldest first; those that no longer matter may be left out
     * @param doubts the ids of events that may or may not be about this board. Each acts like a replacement
     */
    Timeline(List<Event> events, List<String> doubts) {
        for (Event event : events) {
            Set<String> known = new HashSet<>(event.after());
            event.action().topics().forEach(topic -> {
                List<Event> last = latest.computeIfAbsent(topic, any -> new ArrayList<>());
                last.removeIf(earlier -> known.contains(earlier.id()));
                last.add(event);
            });
        }
        Set<String> ids = new HashSet<>();
        latest.values().forEach(last -> last.forEach(event -> ids.add(event.id())));
        this.current = events.stream().filter(event -> ids.contains(event.id())).toList();
        this.doubts = doubts;
        this.barriers = Stream.concat(replacements().stream().map(Event::id), doubts.stream())
                .toList();
    }

    /** The events that are the latest on some topic, oldest first. */
    List<Event> current() {
        return current;
    }

    /** What a new event must name, to take its place after all of these. */
    List<String> after() {
        return Stream.concat(current.stream().map(Event::id), doubts.stream()).toList();
    }

    /** Why this event says nothing about the board as it is fitted now, if so. */
    Optional<String> lapse(Event event) {
        if (event.action() instanceof Action.Replacement) {
            return Optional.empty();
        }
        if (!replacements().stream().allMatch(spare -> event.after().contains(spare.id()))) {
            return Optional.of("the board was replaced");
        }
        if (!event.after().containsAll(doubts)) {
            return Optional.of(HistoryEntry.UNCLEAR);
        }
        boolean vouches = event.action() instanceof Action.SignOff || event.action() instanceof Action.LoopCheck;
        return Optional.of("git removed it").filter(any -> event.removed() && vouches);
    }

    /** @param address at another address another board may answer, so nothing is known of that one */
    BoardRecord record(int address) {
        Optional<BoardRecord.LastDownload> last = Optional.empty();
        Map<String, BoardRecord.Entry> results = new LinkedHashMap<>();
        Map<String, Value> known = new LinkedHashMap<>();
        Map<String, BoardRecord.Entry> signOffs = new LinkedHashMap<>();
        for (Event event : current.stream().filter(this::knewAll).toList()) {
            if (event.action() instanceof Action.Download download) {
                last = Optional.of(new BoardRecord.LastDownload(event.stamp(), download.verdict(), download.summary()));
                boolean here = event.board().address() == address;
                note(download.findings(), event.stamp(), results, known);
                if (!here) {
                    results.keySet().removeAll(download.findings().results().keySet());
                    known.keySet().removeAll(download.findings().known().keySet());
                }
            } else if (event.action() instanceof Action.SignOff signOff) {
                signOff.changes()
                        .forEach(step -> signOffs.put(
                                step.key(),
                                new BoardRecord.Entry(step.label(), step.value(), Status.BY_HAND, event.stamp())));
            } else if (event.action() instanceof Action.Withdrawal withdrawal) {
                withdrawal.changes().forEach(step -> signOffs.remove(step.key()));
            }
        }
        Set<String> reopened = new HashSet<>();
        signOffs.forEach((key, entry) -> {
            if (!isSignedOff(key, entry.value())) {
                reopened.add(key);
            }
        });
        Optional<Stamp> replaced = replacements().stream().map(Event::stamp).reduce((earlier, later) -> later);
        return new BoardRecord(last, results, known, signOffs, reopened, replaced, checks(address));
    }

    private List<BoardRecord.Check> checks(int address) {
        List<BoardRecord.Check> checks = new ArrayList<>();
        for (Event event : current) {
            if (event.action() instanceof Action.LoopCheck check) {
                Optional<String> moved = Optional.of("the board's address changed")
                        .filter(any -> event.board().address() != address);
                checks.add(
                        new BoardRecord.Check(check, event.stamp(), lapse(event).or(() -> moved)));
            }
        }
        return checks;
    }

    private static void note(
            Action.Findings findings, Stamp stamp, Map<String, BoardRecord.Entry> results, Map<String, Value> known) {
        known.putAll(findings.known());
        findings.results().forEach((key, result) -> {
            results.put(key, new BoardRecord.Entry(result.label(), result.value(), result.status(), stamp));
            if (result.status() == Status.UNKNOWN) {
                known.remove(key);
            }
        });
    }

    /** Only if all the latest events on the step say so. A sign-off that git removed may have been a mistake. */
    private boolean isSignedOff(String key, Value value) {
        return latest.getOrDefault(Action.stateOfStep(key), List.of()).stream()
                .filter(this::knewAll)
                .allMatch(event -> !event.removed()
                        && event.action() instanceof Action.SignOff signOff
                        && signOff.changes().stream()
                                .anyMatch(step ->
                                        step.key().equals(key) && step.value().sameAs(value)));
    }

    private boolean knewAll(Event event) {
        return event.after().containsAll(barriers);
    }

    private List<Event> replacements() {
        return latest.getOrDefault(Action.Replacement.KIND, List.of());
    }
}
