package org.boardwright.core.download;

import java.util.Locale;
import java.util.Optional;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Value;
import org.boardwright.core.store.BoardRecord;
import org.boardwright.core.store.Status;

/**
 * One setting in a plan or in a download's result.
 *
 * @param onBoard what was read; for a step by hand that the board does not reveal, what was last signed off
 * @param differs a difference was seen, and counts
 * @param signedOff only a step by hand can be
 * @param note why, or what to do; may be empty
 * @param earlier for a setting that waits unseen, the last result for the same value. It is history, not the board's state
 */
public record Outcome(
        Setting setting,
        Status status,
        Optional<Value> onBoard,
        Write write,
        boolean differs,
        boolean signedOff,
        String note,
        Optional<BoardRecord.Entry> earlier) {
    /** The note of a setting that every download sends. */
    public static final String WILL_BE_SENT = "will be sent, cannot be read";

    /** The note of an output that waits for the user's leave; each front says how to give it. */
    static final String OUTPUTS_NOT_ASKED_FOR = "outputs were not asked for";

    public enum Write {
        NONE,
        PLANNED,
        WRITTEN,
        /** It was planned, and the download ended before it. */
        UNWRITTEN,
        /** The line failed while it was on the wire. */
        INTERRUPTED;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Outcome(
            Setting setting,
            Status status,
            Optional<Value> onBoard,
            Write write,
            boolean differs,
            boolean signedOff,
            String note) {
        this(setting, status, onBoard, write, differs, signedOff, note, Optional.empty());
    }

    static Outcome of(Setting setting, Status status, Optional<Value> onBoard, String note) {
        return new Outcome(setting, status, onBoard, Write.NONE, status == Status.DIFFERENT, false, note);
    }

    /** The board showed its value in this run. */
    public boolean wasRead() {
        return status != Status.BY_HAND && onBoard.isPresent();
    }

    /** The board cannot show it now, and held the file's value when it last could. That is no verification. */
    public boolean wasVerifiedEarlier() {
        return earlier.filter(result -> result.status() == Status.VERIFIED).isPresent();
    }

    /** By its key or its label, in any letter case. */
    public boolean isCalled(String name) {
        return setting.key().equalsIgnoreCase(name) || setting.label().equalsIgnoreCase(name);
    }

    /** A step by hand that is not signed off, or that the board contradicts. */
    public boolean isOpenStep() {
        return setting.route() instanceof Route.ByHand && !signedOff;
    }

    /** An output never does: it has moved something in the plant, which is always told. */
    public boolean wentAsPlanned() {
        return write == Write.WRITTEN
                && (status == Status.VERIFIED || status == Status.SENT)
                && !(setting.route() instanceof Route.Output);
    }

    /** What went well, what was right at the last look, and defaults that nobody saw. */
    public boolean needsNoLook() {
        return wentAsPlanned() || wasVerifiedEarlier() || setting.implied() && !wasRead() && write == Write.NONE;
    }

    public boolean waitsForOutputs() {
        return status == Status.WAITING && note.equals(OUTPUTS_NOT_ASKED_FOR);
    }

    Outcome after(Write progress) {
        return new Outcome(setting, status, onBoard, progress, differs, signedOff, note, earlier);
    }

    Outcome noting(String text) {
        return new Outcome(setting, status, onBoard, write, differs, signedOff, text, earlier);
    }
}
