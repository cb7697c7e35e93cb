package org.boardwright.core.store;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Value;

/**
 * What a board's history amounts to, since its last replacement. It is no evidence of what the board holds today: it may
 * make a download more careful, and never spares a write. Every map is by setting key.
 *
 * @param results each setting's last result; one that a download could not see keeps its earlier entry
 * @param known the values last read from the board or sent to it
 * @param signOffs each step's last sign-off, with the value at that time
 * @param reopened the steps whose last sign-off no longer counts, whatever the file asks for
 * @param checks each terminal's last loop check, oldest first; after a merge there can be several
 */
public record BoardRecord(
        Optional<LastDownload> lastDownload,
        Map<String, Entry> results,
        Map<String, Value> known,
        Map<String, Entry> signOffs,
        Set<String> reopened,
        Optional<Stamp> replaced,
        List<Check> checks) {
    public static final BoardRecord EMPTY =
            new BoardRecord(Optional.empty(), Map.of(), Map.of(), Map.of(), Set.of(), Optional.empty(), List.of());

    /** The value is the one that the file asked for. */
    public record Entry(String label, Value value, Status status, Stamp stamp) {}

    /** @param lapse why it says nothing about the board as it is fitted now, if so */
    public record Check(Action.LoopCheck action, Stamp stamp, Optional<String> lapse) {}

    /** The summary is one line for people. */
    public record LastDownload(Stamp stamp, Verdict verdict, String summary) {}

    /** The last result, if it was for the value that the file asks for now. */
    public Optional<Entry> result(Setting setting) {
        return Optional.ofNullable(results.get(setting.key()))
                .filter(entry -> entry.value().sameAs(setting.value()));
    }

    /** The sign-off, if it still counts and was for the value that the file asks for now. */
    public Optional<Entry> signOff(Setting setting) {
        return signOff(setting.key()).filter(entry -> isFor(setting, entry));
    }

    /** Whether that sign-off was for what the file asks now. */
    public boolean isFor(Setting step, Entry signOff) {
        return step.isSignedOffBy(signOff.value(), () -> signOffs.entrySet().stream()
                .filter(other ->
                        !other.getValue().stamp().time().isAfter(signOff.stamp().time()))
                .collect(Collectors.toMap(
                        Map.Entry::getKey, other -> other.getValue().value())));
    }

    /** The sign-off that still counts, for whichever value. */
    public Optional<Entry> signOff(String key) {
        return Optional.ofNullable(signOffs.get(key)).filter(entry -> !reopened.contains(key));
    }
}
