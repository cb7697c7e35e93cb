package org.boardwright.ui.site.engine;

import java.util.List;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.store.BoardRecord;
import org.boardwright.core.store.Status;
import org.boardwright.core.store.Store;
import org.boardwright.core.store.StoreException;
import org.boardwright.model.BoardConfig;
import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.site.kit.Words;

/**
 * What the record says of a board, held against the file as it is now.
 *
 * @param words fit a narrow column
 * @param detail whole sentences
 */
public record LastResult(BoardConfig board, String words, Icons icon, String detail) {

    /** Reads the records, so it belongs in a job. */
    public static List<LastResult> of(OpenSite open) {
        return open.site().boards().stream()
                .map(board -> read(board, open.store()))
                .toList();
    }

    private static LastResult read(BoardConfig board, Store store) {
        try {
            BoardRecord record = store.record(board);
            return record.lastDownload()
                    .map(last -> of(board, record, last))
                    .orElseGet(() -> new LastResult(board, "never", Icons.UNKNOWN, "No download is on record."));
        } catch (StoreException | Drivers.NotInstalledException failure) {
            return new LastResult(board, "unknown", Icons.ERROR, Words.capitalised(failure.getMessage()));
        }
    }

    private static LastResult of(BoardConfig board, BoardRecord record, BoardRecord.LastDownload last) {
        List<Setting> settings = Engine.drivers().settings(board);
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
                + (changed == 0 ? "" : "\nThe file has changed " + Words.count(changed, "setting") + " since.");
        String since = changed == 0 ? "" : ", file changed";
        return switch (last.verdict()) {
            case FAILED -> new LastResult(board, "failed" + since, Icons.ERROR, detail);
            case CANCELLED -> new LastResult(board, "stopped" + since, Icons.WARNING, detail);
            case DIFFERENT -> new LastResult(board, "different" + since, Icons.WARNING, detail);
            case DONE -> {
                if (changed > 0) {
                    yield new LastResult(board, "file changed since", Icons.WARNING, detail);
                } else if (waiting) {
                    yield new LastResult(board, "settings waiting", Icons.WAITING, detail);
                }
                yield open > 0
                        ? new LastResult(board, Words.count(open, "step") + " open", Icons.HAND, detail)
                        : new LastResult(
                                board,
                                "done " + Words.time("uuuu-MM-dd", last.stamp().time()),
                                Icons.OK,
                                detail);
            }
        };
    }
}
