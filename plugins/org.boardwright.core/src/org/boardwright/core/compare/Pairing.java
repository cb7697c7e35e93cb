package org.boardwright.core.compare;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.boardwright.model.Names;

/** Finds which board of an earlier state each board of a later one is, though its name, bus or address may differ. */
final class Pairing {
    private final List<BoardSettings> unpairedEarlier;
    private final List<BoardSettings> unpairedLater;
    private final Map<BoardSettings, BoardSettings> earlierByLater = new IdentityHashMap<>();

    Pairing(List<BoardSettings> earlier, List<BoardSettings> later) {
        unpairedEarlier = new ArrayList<>(earlier);
        unpairedLater = new ArrayList<>(later);
        pairBy(each -> List.of(name(each), unchanged(each)));
        pairRenamed();
        pairBy(Pairing::name);
        pairBy(each ->
                List.of(Names.fold(each.board().bus().name()), each.board().address()));
        pairBy(each -> List.of(each.board().bus().port(), each.board().address()));
        pairBy(BoardSettings::onTheWire);
    }

    Optional<BoardSettings> earlier(BoardSettings later) {
        return Optional.ofNullable(earlierByLater.get(later));
    }

    List<BoardSettings> removed() {
        return List.copyOf(unpairedEarlier);
    }

    /**
     * A name may pass from one board to another, as when two boards swap names. That is believed only where it leaves
     * no namesake without a partner; otherwise the names stayed and the addresses moved.
     */
    private void pairRenamed() {
        Set<String> keepTheirNames = new HashSet<>(namesWithoutTwin(unpairedEarlier, unpairedLater));
        keepTheirNames.addAll(namesWithoutTwin(unpairedLater, unpairedEarlier));
        pairBy(each -> keepTheirNames.contains(name(each)) ? name(each) : unchanged(each));
    }

    private static List<String> namesWithoutTwin(List<BoardSettings> boards, List<BoardSettings> others) {
        Set<Object> twins = others.stream().map(Pairing::unchanged).collect(Collectors.toSet());
        return boards.stream()
                .filter(each -> !twins.contains(unchanged(each)))
                .map(Pairing::name)
                .toList();
    }

    private void pairBy(Function<BoardSettings, Object> identity) {
        Map<Object, Deque<BoardSettings>> waiting = new HashMap<>();
        for (BoardSettings earlier : unpairedEarlier) {
            waiting.computeIfAbsent(
                            List.of(earlier.board().type().keyword(), identity.apply(earlier)),
                            key -> new ArrayDeque<>())
                    .add(earlier);
        }
        Set<BoardSettings> taken = Collections.newSetFromMap(new IdentityHashMap<>());
        for (BoardSettings later : unpairedLater) {
            Deque<BoardSettings> candidates =
                    waiting.get(List.of(later.board().type().keyword(), identity.apply(later)));
            if (candidates != null && !candidates.isEmpty()) {
                BoardSettings earlier = candidates.remove();
                earlierByLater.put(later, earlier);
                taken.add(earlier);
            }
        }
        unpairedEarlier.removeIf(taken::contains);
        unpairedLater.removeIf(earlierByLater::containsKey);
    }

    private static String name(BoardSettings settings) {
        return Names.fold(settings.board().name());
    }

    private static Object unchanged(BoardSettings settings) {
        return List.of(settings.board().bus().port(), settings.board().address(), settings.onTheWire());
    }
}
