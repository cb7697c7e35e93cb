package org.boardwright.core.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Value;
import org.boardwright.model.BoardConfig;

/**
 * What is on record of one board. Every map is by setting key.
 *
 * @param results each setting's last result; one that a download could not see keeps its earlier entry
 * @param known the values last read from the board or sent to it
 * @param signOffs the steps by hand that somebody has done, with the value at that time
 */
public record BoardRecord(
        int address,
        Optional<LastDownload> lastDownload,
        Map<String, Entry> results,
        Map<String, Value> known,
        Map<String, Entry> signOffs) {
    /** The value is the one that the file asked for. */
    public record Entry(String label, Value value, Status status, Stamp stamp) {}

    /** The summary is one line for people. */
    public record LastDownload(Stamp stamp, Verdict verdict, String summary) {}

    public static BoardRecord empty(BoardConfig board) {
        return new BoardRecord(board.address(), Optional.empty(), Map.of(), Map.of(), Map.of());
    }

    /** At another address another board may answer, so nothing is known of it. Sign-offs carry their own values. */
    public BoardRecord applyingTo(BoardConfig board) {
        return address == board.address()
                ? this
                : new BoardRecord(board.address(), lastDownload, Map.of(), Map.of(), signOffs);
    }

    /** The last result, if it was for the value that the file asks for now. */
    public Optional<Entry> result(Setting setting) {
        return Optional.ofNullable(results.get(setting.key()))
                .filter(entry -> entry.value().sameAs(setting.value()));
    }

    /** The sign-off, if it was for the value that the file asks for now. */
    public Optional<Entry> signOff(Setting setting) {
        return Optional.ofNullable(signOffs.get(setting.key()))
                .filter(entry -> entry.value().sameAs(setting.value()));
    }

    public BoardRecord signedOff(List<Setting> steps, Stamp stamp) {
        Map<String, Entry> signed = new LinkedHashMap<>(signOffs);
        steps.forEach(step -> signed.put(step.key(), new Entry(step.label(), step.value(), Status.BY_HAND, stamp)));
        return new BoardRecord(address, lastDownload, results, known, signed);
    }
}
