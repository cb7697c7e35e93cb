package org.boardwright.core.sheet;

import java.util.Optional;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.store.BoardRecord;
import org.boardwright.core.store.Stamp;
import org.boardwright.core.store.Status;

/**
 * What the record says of a setting as the file now asks for it. A result for another value counts for nothing.
 *
 * @param stamp of the download or the sign-off behind the words
 */
record RecordedResult(Setting setting, String words, Tone tone, Optional<Stamp> stamp) {
    /** An empty tick box says it already. */
    static final String OPEN = "open";

    static RecordedResult of(Setting setting, BoardRecord record) {
        return setting.route() instanceof Route.ByHand ? ofStep(setting, record) : ofDownload(setting, record);
    }

    boolean isStep() {
        return setting.route() instanceof Route.ByHand;
    }

    private static RecordedResult ofDownload(Setting setting, BoardRecord record) {
        String lacking = record.results().containsKey(setting.key()) ? "changed, not downloaded" : "not downloaded";
        return record.result(setting)
                .map(entry -> new RecordedResult(
                        setting, entry.status().words(), tone(entry.status()), Optional.of(entry.stamp())))
                .orElseGet(() -> new RecordedResult(setting, lacking, Tone.OPEN, Optional.empty()));
    }

    /** A sign-off does not outweigh what the board itself showed. */
    private static RecordedResult ofStep(Setting setting, BoardRecord record) {
        String lacking = Optional.ofNullable(record.signOffs().get(setting.key()))
                .map(last -> record.isFor(setting, last) ? "reopened" : "changed, open")
                .orElse(OPEN);
        return record.result(setting)
                .filter(entry -> entry.status() == Status.DIFFERENT)
                .map(entry -> new RecordedResult(setting, "contradicted", Tone.WRONG, Optional.of(entry.stamp())))
                .or(() -> record.signOff(setting)
                        .map(entry -> new RecordedResult(setting, "signed off", Tone.DONE, Optional.of(entry.stamp()))))
                .orElseGet(() -> new RecordedResult(setting, lacking, Tone.OPEN, Optional.empty()));
    }

    private static Tone tone(Status status) {
        return switch (status) {
            case VERIFIED, SENT -> Tone.DONE;
            case WAITING, BY_HAND -> Tone.OPEN;
            case DIFFERENT, UNKNOWN -> Tone.WRONG;
        };
    }
}
