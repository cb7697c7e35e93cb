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
    private final List<Demands> unpairedEarlier;
    private final List<Demands> unpairedLater;
    private final Map<Demands, Demands> earlierByLater = new IdentityHashMap<>();

    Pairing(List<Demands> earlier, List<Demands> later) {
        unpairedEarlier = new ArrayList<>(earlier);
        unpairedLater = new ArrayList<>(later);
        pairBy(each -> List.of(name(each), unchanged(each)));
        pairRenamed();
        pairBy(Pairing::name);
        pairBy(each ->
                List.of(Names.fold(each.board().bus().name()), each.board().address()));
        pairBy(each -> List.of(each.board().bus().port(), each.board().address()));
        pairBy(Demands::onTheWire);
    }

    Optional<Demands> earlier(Demands later) {
        return Optional.ofNullable(earlierByLater.get(later));
    }

    List<Demands> removed() {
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

    private static List<String> namesWithoutTwin(List<Demands> boards, List<Demands> others) {
        Set<Object> twins = others.stream().map(Pairing::unchanged).collect(Collectors.toSet());
        return boards.stream()
                .filter(each -> !twins.contains(unchanged(each)))
                .map(Pairing::name)
                .toList();
    }

    private void pairBy(Function<Demands, Object> identity) {
        Map<Object, Deque<Demands>> waiting = new HashMap<>();
        for (Demands earlier : unpairedEarlier) {
            waiting.computeIfAbsent(List.of(earlier.board().type(), identity.apply(earlier)), key -> new ArrayDeque<>())
                    .add(earlier);
        }
        Set<Demands> taken = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Demands later : unpairedLater) {
            Deque<Demands> candidates = waiting.get(List.of(later.board().type(), identity.apply(later)));
            if (candidates != null && !candidates.isEmpty()) {
                Demands earlier = candidates.remove();
                earlierByLater.put(later, earlier);
                taken.add(earlier);
            }
        }
        unpairedEarlier.removeIf(taken::contains);
        unpairedLater.removeIf(earlierByLater::containsKey);
    }

    private static String name(Demands demands) {
        return Names.fold(demands.board().name());
    }

    private static Object unchanged(Demands demands) {
        return List.of(demands.board().bus().port(), demands.board().address(), demands.onTheWire());
    }
}
