package org.boardwright.core.commission;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.store.BoardRecord;
import org.boardwright.core.store.Status;
import org.boardwright.core.store.Store;
import org.boardwright.core.store.StoreException;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Phrases;

/**
 * What the record says of a board, held against the file as it is now.
 *
 * @param words fit a narrow column
 * @param detail whole sentences
 */
public record LastResult(BoardConfig board, String words, Kind kind, String detail) {
    /** How much attention the board needs. */
    public enum Kind {
        NONE,
        DONE,
        STEPS_OPEN,
        WAITING,
        DOUBTFUL,
        FAILED
    }

    public static LastResult of(BoardConfig board, Drivers drivers, Store store) {
        try {
            BoardRecord record = store.record(board);
            return record.lastDownload()
                    .map(last -> of(board, drivers.settings(board), record, last))
                    .orElseGet(() -> new LastResult(board, "never", Kind.NONE, "No download is on record."));
        } catch (StoreException | Drivers.NotInstalledException failure) {
            return new LastResult(board, "unknown", Kind.FAILED, Phrases.capitalised(failure.getMessage()));
        }
    }

    private static LastResult of(
            BoardConfig board, List<Setting> settings, BoardRecord record, BoardRecord.LastDownload last) {

        long changed = settings.stream()
                .filter(setting -> record.result(setting).isEmpty())
                .count();
        long open = settings.stream()
                .filter(setting -> setting.route() instanceof Route.ByHand
                        && record.signOff(setting).isEmpty())
                .count();
        boolean waiting = settings.stream()
                .filter(setting -> !(setting.route() instanceof Route.Output))
                .flatMap(setting -> record.result(setting).stream())
                .anyMatch(entry -> entry.status() == Status.WAITING);
        String detail = last.stamp().when() + ", by " + last.stamp().user() + ": " + last.summary()
                + (changed == 0 ? "" : "\nThe file has changed " + Phrases.count(changed, "setting") + " since.");
        String since = changed == 0 ? "" : ", file changed";
        return switch (last.verdict()) {
            case FAILED -> new LastResult(board, "failed" + since, Kind.FAILED, detail);
            case CANCELLED -> new LastResult(board, "stopped" + since, Kind.DOUBTFUL, detail);
            case DIFFERENT -> new LastResult(board, "different" + since, Kind.DOUBTFUL, detail);
            case DONE -> {
                if (changed > 0) {
                    yield new LastResult(board, "file changed since", Kind.DOUBTFUL, detail);
                } else if (waiting) {
                    yield new LastResult(board, "settings waiting", Kind.WAITING, detail);
                }
                yield open > 0
                        ? new LastResult(board, Phrases.count(open, "step") + " open", Kind.STEPS_OPEN, detail)
                        : new LastResult(
                                board,
                                "done " + LocalDate.ofInstant(last.stamp().time(), ZoneId.systemDefault()),
                                Kind.DONE,
                                detail);
            }
        };
    }
}
