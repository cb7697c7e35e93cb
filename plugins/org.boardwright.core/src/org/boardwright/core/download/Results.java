package org.boardwright.core.download;

import java.util.Optional;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.store.Status;

/** Turns a plan's outcomes into a download's results. */
final class Results {
    private Results() {}

    /** The outcome comes from comparing with the reading that followed the writes. */
    static Outcome readBack(Outcome compared, Outcome.Write write) {
        Setting setting = compared.setting();
        if (write == Outcome.Write.UNWRITTEN && compared.status() != Status.VERIFIED) {
            return compared.after(write).noting("not written");
        }
        if (compared.wasRead() || compared.status() == Status.UNKNOWN || write == Outcome.Write.NONE) {
            return compared.after(write);
        }
        return switch (write) {
            case WRITTEN ->
                Outcome.of(setting, Status.SENT, Optional.empty(), "the board cannot report it")
                        .after(write);
            case INTERRUPTED ->
                Outcome.of(setting, Status.UNKNOWN, Optional.empty(), "the line failed while it was being written")
                        .after(write);
            default -> compared.after(write);
        };
    }

    /** The line failed after writing began, so even what held before is in doubt: a wrong byte may have reached it. */
    static Outcome cutOff(Outcome planned, Outcome.Write write) {
        String note =
                switch (write) {
                    case WRITTEN -> "written, but not read back";
                    case INTERRUPTED -> "the line failed while it was being written";
                    case NONE ->
                        planned.status() == Status.VERIFIED
                                ? "it held before the download, but was not read again"
                                : "";
                    default -> "";
                };
        return note.isEmpty()
                ? untouched(planned)
                : Outcome.of(planned.setting(), Status.UNKNOWN, Optional.empty(), note)
                        .after(write);
    }

    static Outcome untouched(Outcome planned) {
        return planned.write() == Outcome.Write.PLANNED
                ? planned.after(Outcome.Write.UNWRITTEN).noting("not written")
                : planned;
    }
}
