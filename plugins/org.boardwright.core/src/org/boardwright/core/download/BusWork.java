package org.boardwright.core.download;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import org.boardwright.core.driver.Attachment;
import org.boardwright.core.driver.BoardException;
import org.boardwright.core.driver.BoardSession;
import org.boardwright.core.driver.BusSession;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.line.Lease;
import org.boardwright.core.line.Lines;
import org.boardwright.core.line.Progress;
import org.boardwright.core.store.BoardRecord;
import org.boardwright.core.store.Store;
import org.boardwright.core.store.StoreException;
import org.boardwright.link.Link;
import org.boardwright.link.LinkException;
import org.boardwright.model.BoardConfig;

/** Plans and writes the chosen boards of one bus, one after the other. A board that fails does not stop the rest. */
final class BusWork implements AutoCloseable {
    private final Download.Request request;
    private final List<BoardConfig> boards;
    private final Drivers drivers;
    private final Lines lines;
    private final Store store;
    private final Map<String, Lease> leases = new HashMap<>();
    private final Map<Link, BusSession> sessions = new IdentityHashMap<>();
    private final Map<String, Planned> plans = new HashMap<>();
    private final Map<String, Map<Setting, String>> doubts = new HashMap<>();

    private final Map<String, List<Setting>> wanted = new ConcurrentHashMap<>();

    private record Planned(BoardPlan plan, Link link) {}

    BusWork(Download.Request request, List<BoardConfig> boards, Drivers drivers, Lines lines, Store store) {
        this.request = request;
        this.boards = boards;
        this.drivers = drivers;
        this.lines = lines;
        this.store = store;
        boards.forEach(board -> leases.put(board.name(), lines.lease(board)));
        request.origin().ifPresent(origin -> boards.forEach(board -> lines.expectAt(board, origin)));
    }

    /** @param aside works out what the files ask for, and reads the records, while this thread waits on the line */
    List<BoardReport> plan(boolean toWrite, Executor aside, Progress progress) {
        // Somebody may have switched a board's mode since the last look.
        sessions.clear();
        plans.clear();
        Map<String, BoardRecord> records = new ConcurrentHashMap<>();
        CompletableFuture<?> ahead = CompletableFuture.runAsync(() -> lookAhead(records), aside);
        List<BoardReport> reports = new ArrayList<>();
        for (BoardConfig board : boards) {
            progress.report(board.name(), "reading", reports.size(), boards.size());
            reports.add(plan(board, Optional.ofNullable(records.get(board.name())), toWrite, progress));
        }
        ahead.join();
        return reports;
    }

    List<BoardReport> write(Report planned, Progress progress) {
        List<BoardReport> results = new ArrayList<>();
        doubts.clear();
        for (BoardConfig board : boards) {
            results.add(Optional.ofNullable(plans.remove(board.name()))
                    .map(plan -> write(plan, progress))
                    .orElseGet(() -> recordUnreached(planned.of(board).orElseThrow())));
        }
        return results;
    }

    @Override
    public void close() {
        leases.values().forEach(Lease::close);
    }

    private BoardReport plan(BoardConfig board, Optional<BoardRecord> readAhead, boolean toWrite, Progress progress) {
        List<Setting> settings = settingsOf(board);
        BoardRecord record;
        Optional<String> gitTrouble;
        try {
            record = readAhead.isPresent() ? readAhead.get() : store.record(board);
            gitTrouble = store.gitTrouble();
        } catch (StoreException failure) {
            return unread(board, settings, BoardRecord.EMPTY).failing(Failures.sentence(board, failure));
        }
        if (progress.isCancelled()) {
            return unread(board, settings, record).cancelling();
        }
        Optional<String> misfit = request.misfit(drivers);
        if (misfit.isPresent()) {
            return unread(board, settings, record).failing(board.name() + ": " + misfit.get());
        }
        try {
            return leases.get(board.name()).use(link -> {
                BoardSession session = sessions.computeIfAbsent(link, open -> attach(open, board))
                        .open(board, record.known());
                if (request.origin().isPresent()) {
                    session.meetAt(request.origin().get());
                }
                BoardPlan plan = BoardPlan.read(
                                board,
                                settings,
                                record,
                                session,
                                request.outputs(),
                                toWrite,
                                doubts.getOrDefault(board.name(), Map.of()))
                        .sending(drivers.of(board.type()).sequences(board));
                doubts.put(board.name(), plan.reading().doubts());
                plans.put(board.name(), new Planned(plan, link));
                return plan.report().warning(link.disturbances().warning()).warning(gitTrouble);
            });
        } catch (LinkException failure) {
            BoardReport missed = unread(board, settings, record).unreadThrough(failure);
            return missed.warning(Replacements.suspicionOfSilence(board, record).filter(any -> missed.unanswered()));
        }
    }

    private void lookAhead(Map<String, BoardRecord> records) {
        for (BoardConfig board : boards.subList(1, boards.size())) {
            settingsOf(board);
            try {
                records.put(board.name(), store.record(board));
            } catch (StoreException unreadable) {
                // The board's own turn meets that again, and reports it.
                return;
            }
        }
    }

    private List<Setting> settingsOf(BoardConfig board) {
        return wanted.computeIfAbsent(board.name(), name -> drivers.settings(board));
    }

    private BoardReport write(Planned planned, Progress progress) {
        BoardPlan plan = planned.plan();
        BoardConfig board = plan.report().board();
        if (progress.isCancelled()) {
            return plan.unwritten().cancelling();
        }
        try {
            return leases.get(board.name()).use(link -> {
                if (link != planned.link()) {
                    throw new BoardException(
                            "the port was lost after the board was read, so nothing was written; download again");
                }
                return plan.write(store, progress).warning(link.disturbances().warning());
            });
        } catch (LinkException failure) {
            return plan.unwritten().failing(Failures.sentence(board, failure));
        }
    }

    private BoardReport recordUnreached(BoardReport report) {
        BoardConfig board = report.board();
        try {
            BoardRecord record = store.record(board);
            // A board that was never downloaded gets no record from a mistyped port.
            if (report.failure().isPresent() && record.lastDownload().isPresent()) {
                store.add(board, Recording.unreached(record, report));
            }
            return report;
        } catch (StoreException failure) {
            String sentence = Failures.sentence(board, failure);
            return report.failure().equals(Optional.of(sentence)) ? report : report.failing(sentence);
        }
    }

    private BusSession attach(Link link, BoardConfig board) {
        List<BoardConfig> neighbours = lines.neighbours(request.site(), board);
        Optional<BoardConfig> chosen = Optional.of(board).filter(only -> neighbours.size() == 1 || boards.size() == 1);
        return drivers.attach(link, new Attachment(neighbours, chosen));
    }

    private static BoardReport unread(BoardConfig board, List<Setting> settings, BoardRecord record) {
        List<Outcome> outcomes = settings.stream()
                .map(setting -> Comparison.unseen(setting, record))
                .toList();
        return new BoardReport(board, "", outcomes, List.of(), Optional.empty(), Optional.empty());
    }
}
