package org.boardwright.core.loop;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.driver.Terminal;
import org.boardwright.core.store.BoardRecord;
import org.boardwright.core.store.CheckResult;
import org.boardwright.core.store.CheckedSignal;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Names;

/**
 * Works out from a board's record where each loop check stands. A check belongs to its terminal, so it outlives a new name
 * or tag. But a name or tag that turns up on another terminal shows that the signal has moved.
 */
public final class LoopStates {
    private static final String MOVED = "its terminal changed";

    private final Map<String, List<BoardRecord.Check>> byTerminal;
    private final Map<String, BoardRecord.Check> byName = new HashMap<>();
    private final Map<String, List<String>> terminalsNow;

    private LoopStates(List<Loop> loops, List<BoardRecord.Check> checks) {
        byTerminal = checks.stream()
                .collect(Collectors.groupingBy(check -> check.action().signal().terminal()));
        checks.forEach(check -> names(check.action().signal()).forEach(name -> byName.put(name, check)));
        terminalsNow = loops.stream()
                .map(Loop::checked)
                .flatMap(signal -> names(signal).map(name -> Map.entry(name, signal.terminal())))
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
    }

    /** The checks to show as done or open: those of the I/O list's signals, and any other that was made. Opens no port. */
    public static List<LoopState> of(BoardConfig board, Drivers drivers, BoardRecord record) {
        Set<Terminal> listed = Set.copyOf(drivers.of(board.type()).terminals(board));
        if (listed.isEmpty() && record.checks().isEmpty()) {
            // A described device can have thousands of points that no signal names.
            return List.of();
        }
        return ofEveryLoop(board, drivers, record).stream()
                .filter(state -> state.last()
                                .filter(check -> check.action().result() != CheckResult.SKIPPED)
                                .isPresent()
                        || listed.contains(state.loop().terminal()))
                .toList();
    }

    /** One for each of the board's {@link Loop}s, in their order. Opens no port. */
    public static List<LoopState> ofEveryLoop(BoardConfig board, Drivers drivers, BoardRecord record) {
        List<Loop> loops = Loop.of(board, drivers.of(board.type()));
        LoopStates states = new LoopStates(loops, record.checks());
        return loops.stream().map(states::of).toList();
    }

    /** Such as "3 passed, 1 failed, 8 open". A skipped check is open. */
    public static String summary(List<LoopState> states) {
        long passed = states.stream().filter(state -> !state.isOpen()).count();
        long failed = states.stream()
                .filter(state -> state.result().equals(Optional.of(CheckResult.FAIL)))
                .count();
        return passed + " passed, " + failed + " failed, " + (states.size() - passed - failed) + " open";
    }

    private LoopState of(Loop loop) {
        CheckedSignal now = loop.checked();
        // After a merge a terminal can have several last checks. A failure stands until a check that knew of it.
        Optional<LoopState> here = byTerminal.getOrDefault(now.terminal(), List.of()).stream()
                .map(check -> new LoopState(
                        loop,
                        Optional.of(check),
                        check.lapse().or(() -> change(check.action().signal(), now))))
                .reduce((older, newer) -> weight(older) > weight(newer) ? older : newer);
        return here.orElseGet(() -> {
            Optional<BoardRecord.Check> elsewhere = names(now)
                    .flatMap(name -> Stream.ofNullable(byName.get(name)))
                    .max(Comparator.comparing(check -> check.stamp().time()));
            return new LoopState(loop, elsewhere, elsewhere.map(any -> MOVED));
        });
    }

    private static int weight(LoopState state) {
        return state.result()
                .map(result -> switch (result) {
                    case FAIL -> 3;
                    case PASS -> 2;
                    case SKIPPED -> 1;
                })
                .orElse(0);
    }

    private Optional<String> change(CheckedSignal then, CheckedSignal now) {
        List<String> namesThen = names(then).toList();
        boolean left = namesThen.stream()
                .flatMap(name -> Stream.ofNullable(terminalsNow.get(name)))
                .anyMatch(terminals -> !terminals.contains(now.terminal()));
        boolean came = names(now).anyMatch(name -> !namesThen.contains(name) && hasLeft(name));
        if (left || came) {
            return Optional.of(MOVED);
        }
        if (!then.type().equals(now.type())) {
            return Optional.of("its type changed");
        }
        return Optional.of("its scale changed").filter(any -> !then.scale().equals(now.scale()));
    }

    /** Whether it was last checked on a terminal where it no longer is. */
    private boolean hasLeft(String name) {
        return byName.containsKey(name)
                && !terminalsNow
                        .getOrDefault(name, List.of())
                        .contains(byName.get(name).action().signal().terminal());
    }

    private static Stream<String> names(CheckedSignal signal) {
        return Stream.concat(
                Stream.of("name " + Names.fold(signal.name())),
                Stream.of(signal.tag()).filter(tag -> !tag.isEmpty()).map("tag "::concat));
    }
}
