package org.boardwright.core.store;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.boardwright.model.Names;

/**
 * Decides which board of the files each log is about. A board is recognised by its name or by its place, which is its bus
 * and address. Where the two point to different boards, the log is unclear for both.
 */
final class LogOwners {
    /** A log with its newest event. */
    record Tip(Log log, EventFile newest) {
        BoardIdentity board() {
            return newest.event().board();
        }
    }

    /** A log and those that it continues. */
    record Lineage(Tip tip, List<Log> logs) {
        String newestId() {
            return tip.newest().event().id();
        }
    }

    /** Both lists are newest first. */
    record Share(List<Lineage> own, List<Lineage> unclear) {
        List<Log> ownLogs() {
            return logs(own);
        }

        List<Log> unclearLogs() {
            return logs(unclear);
        }

        private static List<Log> logs(List<Lineage> lineages) {
            return lineages.stream()
                    .flatMap(lineage -> lineage.logs().stream())
                    .distinct()
                    .toList();
        }
    }

    private final Map<String, BoardIdentity> byStem = new HashMap<>();
    private final Map<String, List<BoardIdentity>> byAddress;
    private final boolean whole;
    private final Set<String> stemsWithLog = new HashSet<>();
    private final Set<String> moved = new HashSet<>();
    private final Set<String> doubted = new HashSet<>();
    private final Map<String, Share> shares = new HashMap<>();

    /**
     * @param whole the boards are all that the project has, so a name that is missing is gone
     */
    LogOwners(List<BoardIdentity> boards, boolean whole, List<Tip> tips) {
        boards.forEach(board -> byStem.put(board.stem(), board));
        this.byAddress = boards.stream().collect(Collectors.groupingBy(LogOwners::typeAndAddress));
        this.whole = whole;
        List<Lineage> lineages = lineages(tips);
        for (Lineage lineage : lineages) {
            stemsWithLog.add(lineage.tip().board().stem());
            doubted.addAll(lineage.tip().newest().event().after());
        }
        for (Lineage lineage : lineages) {
            BoardIdentity was = lineage.tip().board();
            if (inPlaceOf(was).stream().noneMatch(board -> board.stem().equals(was.stem()))) {
                moved.add(was.stem());
            }
        }
        lineages.forEach(this::assign);
    }

    Share of(BoardIdentity board) {
        return shares.computeIfAbsent(board.stem(), any -> new Share(new ArrayList<>(), new ArrayList<>()));
    }

    private static List<Lineage> lineages(List<Tip> tips) {
        Map<String, Log> logs = new HashMap<>();
        tips.forEach(tip -> logs.put(tip.log().name(), tip.log()));
        Set<String> continued = new HashSet<>();
        List<Lineage> lineages = new ArrayList<>();
        for (Tip tip : tips.stream()
                .sorted(Comparator.comparing((Tip tip) -> tip.newest().event().name())
                        .reversed())
                .toList()) {
            if (!continued.contains(tip.log().name())) {
                List<Log> members = new ArrayList<>(List.of(tip.log()));
                tip.newest().continues().stream()
                        .filter(logs::containsKey)
                        .forEach(name -> members.add(logs.get(name)));
                continued.addAll(tip.newest().continues());
                lineages.add(new Lineage(tip, members));
            }
        }
        return lineages;
    }

    private void assign(Lineage lineage) {
        BoardIdentity was = lineage.tip().board();
        Optional<BoardIdentity> named = Optional.ofNullable(byStem.get(was.stem()));
        List<BoardIdentity> placed = inPlaceOf(was);
        if (named.filter(placed::contains).isPresent()) {
            give(named.get(), lineage, true);
            return;
        }
        // A later event names it without continuing it: the doubt of that day stays.
        boolean inDoubt = doubted.contains(lineage.newestId());
        named.ifPresent(board -> give(board, lineage, placed.isEmpty() && !inDoubt));
        // Format 1 names no bus, so without an address it has no place at all.
        boolean hasPlace = !was.bus().isEmpty() || was.address() != 0;
        for (BoardIdentity board : placed) {
            boolean renamed = named.isEmpty() && placed.size() == 1 && hasPlace && !moved.contains(board.stem());
            give(board, lineage, renamed && !inDoubt);
        }
    }

    private void give(BoardIdentity board, Lineage lineage, boolean clear) {
        (clear ? of(board).own() : of(board).unclear()).add(lineage);
    }

    private List<BoardIdentity> inPlaceOf(BoardIdentity was) {
        List<BoardIdentity> candidates = byAddress.getOrDefault(typeAndAddress(was), List.of());
        if (was.bus().isEmpty()) {
            return those(
                    candidates,
                    board -> board.stem().equals(was.stem()) || whole && !stemsWithLog.contains(board.stem()));
        }
        List<BoardIdentity> onBus = those(candidates, board -> Names.same(board.bus(), was.bus()));
        List<BoardIdentity> onPort = those(candidates, board -> board.port().equals(was.port()));
        if (!whole) {
            return those(onBus, board -> board.stem().equals(was.stem()) || onPort.contains(board));
        }
        return onBus.isEmpty() ? onPort : onBus;
    }

    private static List<BoardIdentity> those(List<BoardIdentity> boards, Predicate<BoardIdentity> wanted) {
        return boards.stream().filter(wanted).toList();
    }

    private static String typeAndAddress(BoardIdentity board) {
        return board.type() + " " + board.address();
    }
}
