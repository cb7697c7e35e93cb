package org.boardwright.core.loop;

import java.util.Optional;
import org.boardwright.core.store.BoardRecord;
import org.boardwright.core.store.CheckResult;

/**
 * Where a signal's loop check stands.
 *
 * @param last its last check, whether or not that still counts
 * @param reopened why that check no longer counts, such as "its type changed"
 */
public record LoopState(Loop loop, Optional<BoardRecord.Check> last, Optional<String> reopened) {
    /** The last check, if it still counts. */
    public Optional<BoardRecord.Check> check() {
        return last.filter(any -> reopened.isEmpty());
    }

    /** Empty while there is no check that counts. */
    public Optional<CheckResult> result() {
        return check().map(check -> check.action().result());
    }

    /** Only a pass closes a check. */
    public boolean isOpen() {
        return !result().equals(Optional.of(CheckResult.PASS));
    }

    /** "passed", "failed", "skipped", "not checked", or such as "reopened: its type changed". */
    public String words() {
        return result().map(CheckResult::words)
                .orElseGet(() -> reopened.map("reopened: "::concat).orElse("not checked"));
    }
}
