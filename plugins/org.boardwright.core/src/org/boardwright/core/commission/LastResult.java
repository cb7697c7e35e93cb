package org.boardwright.core.commission;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.store.BoardRecord;
import org.boardwright.core.store.Stamp;
import org.boardwright.core.store.Status;
import org.boardwright.core.store.Store;
import org.boardwright.core.store.StoreException;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Phrases;

/**
 * How a board's last download ended, held against the file as it is now. It says nothing of what the board holds today.
 *
 * @param words fit a narrow column
 * @param stamp of the download or the replacement behind the words
 * @param detail whole sentences
 */
public record LastResult(BoardConfig board, String words, Kind kind, Optional<Stamp> stamp, String detail) {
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
            return of(board, drivers, store.record(board));
        } catch (StoreException | Drivers.NotInstalledException failure) {
            return unknown(board, failure);
        }
    }

    public static LastResult of(BoardConfig board, Drivers drivers, BoardRecord record) {
        return record.lastDownload()
                .map(last -> of(board, drivers.settings(board), record, last))
                .or(() -> record.replaced()
                        .map(stamp -> new LastResult(
                                board,
                                "replaced",
                                Kind.DOUBTFUL,
                                record.replaced(),
                                "A spare was fitted on " + stamp.whole() + ". It has had no download.")))
                .orElseGet(
                        () -> new LastResult(board, "never", Kind.NONE, Optional.empty(), "No download is on record."));
    }

    public static LastResult unknown(BoardConfig board, Exception cause) {
        return new LastResult(board, "unknown", Kind.FAILED, Optional.empty(), Phrases.capitalised(cause.getMessage()));
    }

    /** In UTC, like every stamp. Empty without a stamp. */
    public String day() {
        return stamp.map(
                        then -> LocalDate.ofInstant(then.time(), ZoneOffset.UTC).toString())
                .orElse("");
    }

    public String commit() {
        return stamp.map(then -> then.commit().isPresent() ? then.shortCommit() : "no commit")
                .orElse("");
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
        String detail = "The download of " + last.stamp().whole() + " ended with: " + last.summary()
                + (changed == 0 ? "" : "\nThe file has changed " + Phrases.count(changed, "setting") + " since.");
        BiFunction<String, Kind, LastResult> result =
                (words, kind) -> new LastResult(board, words, kind, Optional.of(last.stamp()), detail);
        String since = changed == 0 ? "" : ", file changed";
        return switch (last.verdict()) {
            case FAILED -> result.apply("failed" + since, Kind.FAILED);
            case CANCELLED -> result.apply("stopped" + since, Kind.DOUBTFUL);
            case DIFFERENT -> result.apply("different" + since, Kind.DOUBTFUL);
            case DONE -> {
                if (changed > 0) {
                    yield result.apply("file changed since", Kind.DOUBTFUL);
                } else if (waiting) {
                    yield result.apply("settings waiting", Kind.WAITING);
                }
                yield open > 0
                        ? result.apply(Phrases.count(open, "step") + " open", Kind.STEPS_OPEN)
                        : result.apply("done", Kind.DONE);
            }
        };
    }
}
