package org.boardwright.core.download;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boardwright.core.driver.Reading;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Value;
import org.boardwright.core.store.BoardRecord;
import org.boardwright.core.store.Status;

/** Decides each setting's status from the file and a reading. The record adds only sign-offs and notes. */
final class Comparison {
    private final Reading reading;
    private final BoardRecord record;
    private final boolean outputs;

    Comparison(Reading reading, BoardRecord record, boolean outputs) {
        this.reading = reading;
        this.record = record;
        this.outputs = outputs;
    }

    /** The settings' outcomes, followed by those of anything that a line fault left in doubt. */
    List<Outcome> of(List<Setting> settings) {
        List<Outcome> outcomes = new ArrayList<>(settings.stream().map(this::of).toList());
        reading.doubts()
                .forEach((setting, remedy) ->
                        outcomes.add(Outcome.of(setting, Status.UNKNOWN, Optional.empty(), remedy)));
        return outcomes;
    }

    /** Steps by hand do not depend on the line, so they are listed even when it fails. */
    static Outcome unseen(Setting setting, BoardRecord record) {
        return setting.route() instanceof Route.ByHand
                ? step(setting, record)
                : Outcome.of(setting, Status.UNKNOWN, Optional.empty(), "");
    }

    private Outcome of(Setting setting) {
        Optional<Value> seen = reading.seen(setting.key());
        boolean holds = seen.filter(setting.value()::sameAs).isPresent();
        String hint = reading.hint(setting.key()).orElse("");
        if (setting.route() instanceof Route.ByHand) {
            return seen.isEmpty() || holds ? step(setting, record) : Outcome.of(setting, Status.DIFFERENT, seen, hint);
        }
        Optional<String> unreadable = reading.whyUnreadable(setting.key());
        if (unreadable.isPresent()) {
            return Outcome.of(setting, Status.UNKNOWN, Optional.empty(), unreadable.get());
        }
        if (holds) {
            return Outcome.of(setting, Status.VERIFIED, seen, "");
        }
        if (setting.route() instanceof Route.Output && !outputs) {
            return Outcome.of(setting, Status.WAITING, seen, Outcome.OUTPUTS_NOT_ASKED_FOR);
        }
        Optional<String> obstacle = reading.obstacle(setting.key());
        if (obstacle.isPresent()) {
            return blocked(setting, seen, obstacle.get());
        }
        if (setting.route() instanceof Route.Fitted) {
            return Outcome.of(
                    setting,
                    seen.isPresent() ? Status.DIFFERENT : Status.WAITING,
                    seen,
                    hint.isEmpty() ? "needs " + setting.route().needs() : hint);
        }
        Outcome toWrite = seen.isPresent()
                ? Outcome.of(setting, Status.DIFFERENT, seen, hint)
                : Outcome.of(setting, Status.WAITING, seen, Outcome.WILL_BE_SENT);
        return toWrite.after(Outcome.Write.PLANNED);
    }

    static boolean isKnown(Setting setting, BoardRecord record) {
        return Optional.ofNullable(record.known().get(setting.key()))
                .filter(setting.value()::sameAs)
                .isPresent();
    }

    private Outcome blocked(Setting setting, Optional<Value> seen, String obstacle) {
        Optional<BoardRecord.Entry> earlier = record.result(setting)
                .filter(result -> seen.isEmpty() && result.status() != Status.WAITING && isKnown(setting, record));
        String history = earlier.map(result -> "; not read now, last "
                        + result.status().words() + " " + result.stamp().whole())
                .orElse("");
        return new Outcome(
                setting,
                Status.WAITING,
                seen,
                Outcome.Write.NONE,
                seen.isPresent(),
                false,
                obstacle + history,
                earlier);
    }

    private static Outcome step(Setting setting, BoardRecord record) {
        Optional<BoardRecord.Entry> signOff = record.signOff(setting);
        Optional<Value> lastSigned = Optional.ofNullable(record.signOffs().get(setting.key()))
                .map(last -> Setting.withoutDigest(last.value()));
        String note =
                signOff.map(entry -> "signed off " + entry.stamp().whole()).orElse("open");
        return new Outcome(setting, Status.BY_HAND, lastSigned, Outcome.Write.NONE, false, signOff.isPresent(), note);
    }
}
