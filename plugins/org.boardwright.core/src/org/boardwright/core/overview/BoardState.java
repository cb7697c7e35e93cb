package org.boardwright.core.overview;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boardwright.core.commission.LastResult;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.loop.LoopState;
import org.boardwright.core.loop.LoopStates;
import org.boardwright.core.store.BoardRecord;
import org.boardwright.core.store.CheckResult;
import org.boardwright.core.store.Status;
import org.boardwright.core.store.Store;
import org.boardwright.core.store.StoreException;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Phrases;

/** What the records say of a board: its last result, and what is still open. */
public record BoardState(List<Card.Line> lines, List<String> details) {
    static final BoardState UNKNOWN = new BoardState(List.of(), List.of());

    /** By the boards' names. It reads the records. */
    public static Map<String, BoardState> of(List<BoardConfig> boards, Drivers drivers, Store store) {
        return boards.stream().collect(Collectors.toMap(BoardConfig::name, board -> of(board, drivers, store)));
    }

    private static BoardState of(BoardConfig board, Drivers drivers, Store store) {
        try {
            return of(board, drivers, store.record(board));
        } catch (StoreException | Drivers.NotInstalledException failure) {
            LastResult unknown = LastResult.unknown(board, failure);
            return new BoardState(List.of(result(unknown)), List.of(unknown.detail()));
        }
    }

    public static BoardState of(BoardConfig board, Drivers drivers, BoardRecord record) {
        LastResult last = LastResult.of(board, drivers, record);
        List<Card.Line> lines = new ArrayList<>(List.of(result(last)));
        List<String> details = new ArrayList<>(List.of(last.detail()));
        List<Setting> steps = drivers.settings(board).stream()
                .filter(setting -> setting.route() instanceof Route.ByHand)
                .toList();
        List<String> open = steps.stream()
                .filter(step -> isOpen(step, record))
                .map(Setting::label)
                .toList();
        if (!open.isEmpty()) {
            lines.add(new Card.Line(Phrases.count(open.size(), "step") + " open", Tone.OPEN));
            details.add("Open steps by hand: " + String.join("; ", open) + ".");
        } else if (!steps.isEmpty()) {
            lines.add(new Card.Line("steps signed off", Tone.DONE));
        }
        lines.addAll(loops(LoopStates.of(board, drivers, record)));
        return new BoardState(List.copyOf(lines), List.copyOf(details));
    }

    private static List<Card.Line> loops(List<LoopState> loops) {
        long failed = loops.stream()
                .filter(loop -> loop.result().equals(Optional.of(CheckResult.FAIL)))
                .count();
        long open = loops.stream().filter(LoopState::isOpen).count() - failed;
        List<Card.Line> lines = new ArrayList<>();
        if (failed > 0) {
            lines.add(new Card.Line(Phrases.count(failed, "loop check") + " failed", Tone.ERROR));
        }
        if (open > 0) {
            lines.add(new Card.Line(Phrases.count(open, "loop check") + " open", Tone.OPEN));
        }
        return lines.isEmpty() && !loops.isEmpty() ? List.of(new Card.Line("loop checks passed", Tone.DONE)) : lines;
    }

    /** A sign-off does not outweigh what the board itself showed. */
    private static boolean isOpen(Setting step, BoardRecord record) {
        return record.signOff(step).isEmpty()
                || record.result(step)
                        .filter(entry -> entry.status() == Status.DIFFERENT)
                        .isPresent();
    }

    private static Card.Line result(LastResult last) {
        String dated = (last.words() + " " + last.day()).strip();
        return switch (last.kind()) {
            case NONE -> new Card.Line("no download yet", Tone.NOT_YET);
            case DONE, STEPS_OPEN -> new Card.Line("downloaded " + last.day(), Tone.DONE);
            case WAITING -> new Card.Line(dated, Tone.WAITING);
            case DOUBTFUL -> new Card.Line(dated, Tone.WARNING);
            case FAILED -> new Card.Line(dated, Tone.ERROR);
        };
    }
}
