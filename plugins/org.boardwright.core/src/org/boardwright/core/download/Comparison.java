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

/** Decides each setting's status from the file, a reading and the record. */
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
        if (holds) {
            return Outcome.of(setting, Status.VERIFIED, seen, "");
        }
        if (setting.route() instanceof Route.Output && !outputs) {
            return Outcome.of(setting, Status.WAITING, seen, Outcome.OUTPUTS_NOT_ASKED_FOR);
        }
        Optional<String> obstacle = reading.obstacle(setting.key());
        if (obstacle.isPresent()) {
            String note = obstacle.get() + (seen.isEmpty() ? history(setting) : "");
            return new Outcome(setting, Status.WAITING, seen, Outcome.Write.NONE, seen.isPresent(), false, note);
        }
        if (setting.route() instanceof Route.Fitted) {
            return Outcome.of(
                    setting,
                    seen.isPresent() ? Status.DIFFERENT : Status.WAITING,
                    seen,
                    hint.isEmpty() ? "needs " + setting.route().needs() : hint);
        }
        return seen.isPresent()
                ? Outcome.of(setting, Status.DIFFERENT, seen, hint).after(Outcome.Write.PLANNED)
                : unreadable(setting);
    }

    /** Outputs do not survive a power cut, so the record never spares sending one. */
    private Outcome unreadable(Setting setting) {
        if (setting.route() instanceof Route.Output || !isKnown(setting, record)) {
            String recorded = Optional.ofNullable(record.known().get(setting.key()))
                    .map(value -> "; on record: " + value.shown())
                    .orElse("");
            return Outcome.of(setting, Status.WAITING, Optional.empty(), "cannot be read" + recorded)
                    .after(Outcome.Write.PLANNED);
        }
        boolean sent = record.result(setting)
                .filter(entry -> entry.status() == Status.SENT)
                .isPresent();
        return Outcome.of(
                setting,
                sent ? Status.SENT : Status.WAITING,
                Optional.empty(),
                "cannot be read now" + history(setting));
    }

    static boolean isKnown(Setting setting, BoardRecord record) {
        return Optional.ofNullable(record.known().get(setting.key()))
                .filter(setting.value()::sameAs)
                .isPresent();
    }

    private String history(Setting setting) {
        return record.result(setting)
                .filter(entry -> isKnown(setting, record))
                .map(entry -> Outcome.ON_RECORD_AS + entry.status().words() + " since "
                        + entry.stamp().when())
                .orElse("");
    }

    private static Outcome step(Setting setting, BoardRecord record) {
        Optional<BoardRecord.Entry> signOff = record.signOff(setting);
        Optional<Value> lastSigned =
                Optional.ofNullable(record.signOffs().get(setting.key())).map(BoardRecord.Entry::value);
        String note = signOff.map(entry -> "signed off by " + entry.stamp().user() + ", "
                        + entry.stamp().when())
                .orElse("open");
        return new Outcome(setting, Status.BY_HAND, lastSigned, Outcome.Write.NONE, false, signOff.isPresent(), note);
    }
}
