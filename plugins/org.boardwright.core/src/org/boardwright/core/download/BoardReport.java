package org.boardwright.core.download;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.core.driver.BoardException;
import org.boardwright.core.driver.NextStep;
import org.boardwright.core.driver.Sequences;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.store.Status;
import org.boardwright.core.store.Verdict;
import org.boardwright.link.LinkException;
import org.boardwright.model.BoardConfig;

/**
 * The plan for one board, or the result of its download.
 *
 * @param mode the board's mode for people, or empty
 * @param warnings to be shown prominently
 * @param failure one sentence that names the board, the port, the cause and the remedy
 * @param unanswered the failure is that the board could not be read although its port works
 * @param sequences what the plan sends around its writes
 */
public record BoardReport(
        BoardConfig board,
        String mode,
        List<Outcome> outcomes,
        List<String> warnings,
        Optional<NextStep> next,
        Optional<Path> backup,
        Optional<String> failure,
        boolean cancelled,
        boolean unanswered,
        Sequences sequences) {

    /** Of a job that neither failed nor was cancelled. */
    BoardReport(
            BoardConfig board,
            String mode,
            List<Outcome> outcomes,
            List<String> warnings,
            Optional<NextStep> next,
            Optional<Path> backup) {
        this(board, mode, outcomes, warnings, next, backup, Optional.empty(), false, false, Sequences.NONE);
    }

    /** The settings that a download of this plan writes. */
    public List<Setting> changes() {
        return outcomes.stream()
                .filter(outcome -> outcome.write() == Outcome.Write.PLANNED)
                .map(Outcome::setting)
                .toList();
    }

    /** The board answered: it showed a setting, or the plan has work for it. */
    public boolean wasRead() {
        return outcomes.stream().anyMatch(outcome -> outcome.wasRead() || outcome.write() != Outcome.Write.NONE);
    }

    /** The job failed or was stopped before it had finished with this board. */
    public boolean brokeOff() {
        return failure.isPresent() || cancelled;
    }

    /** A board that only has steps by hand shows no setting, and has not failed either. */
    public boolean wasReached() {
        return wasRead() || !brokeOff();
    }

    public List<Outcome> openSteps() {
        return outcomes.stream().filter(Outcome::isOpenStep).toList();
    }

    public Verdict verdict() {
        if (failure.isPresent()) {
            return Verdict.FAILED;
        }
        if (cancelled) {
            return Verdict.CANCELLED;
        }
        if (count(Status.UNKNOWN) > 0) {
            return Verdict.FAILED;
        }
        return outcomes.stream().anyMatch(Outcome::differs) ? Verdict.DIFFERENT : Verdict.DONE;
    }

    public long count(Status status) {
        return outcomes.stream().filter(outcome -> outcome.status() == status).count();
    }

    /** Such as "61 verified, 2 waiting, 3 by hand (1 open)". */
    public String summary() {
        return Stream.of(Status.values())
                .filter(status -> count(status) > 0)
                .map(status -> count(status) + " " + status.words() + remark(status))
                .collect(Collectors.joining(", "));
    }

    /** This result followed by a later one of the same visit: what only the earlier mode could show still holds. */
    public BoardReport then(BoardReport later) {
        Map<String, Outcome> earlier = new HashMap<>();
        outcomes.forEach(outcome -> earlier.put(outcome.setting().key(), outcome));
        List<Outcome> merged = new ArrayList<>(later.outcomes.stream()
                .map(now -> merge(earlier.getOrDefault(now.setting().key(), now), now))
                .toList());
        // What a line fault left in doubt is no setting of the file, so the later result does not mention it.
        later.outcomes.forEach(now -> earlier.remove(now.setting().key()));
        outcomes.stream()
                .filter(doubt -> doubt.status() == Status.UNKNOWN
                        && earlier.containsKey(doubt.setting().key()))
                .forEach(merged::add);
        String modes = mode.equals(later.mode) || later.mode.isEmpty() ? mode : mode + ", then " + later.mode;
        List<String> allWarnings = Stream.concat(warnings.stream(), later.warnings.stream())
                .distinct()
                .toList();
        return new BoardReport(
                board,
                modes,
                merged,
                allWarnings,
                later.next,
                backup.or(later::backup),
                later.failure,
                later.cancelled,
                later.unanswered,
                later.sequences.equals(Sequences.NONE) ? sequences : later.sequences);
    }

    public BoardReport with(List<Outcome> others) {
        return new BoardReport(board, mode, others, warnings, next, backup, failure, cancelled, unanswered, sequences);
    }

    BoardReport warning(Optional<String> sentence) {
        List<String> all = Stream.concat(warnings.stream(), sentence.stream()).toList();
        return new BoardReport(board, mode, outcomes, all, next, backup, failure, cancelled, unanswered, sequences);
    }

    BoardReport failing(String sentence) {
        String all = failure.map(first -> first + "\n").orElse("") + sentence;
        return new BoardReport(
                board, mode, outcomes, warnings, next, backup, Optional.of(all), cancelled, unanswered, sequences);
    }

    BoardReport unreadThrough(LinkException cause) {
        return new BoardReport(
                board,
                mode,
                outcomes,
                warnings,
                next,
                backup,
                Optional.of(Failures.sentence(board, cause)),
                cancelled,
                cause instanceof BoardException,
                sequences);
    }

    BoardReport sending(Sequences around) {
        return new BoardReport(board, mode, outcomes, warnings, next, backup, failure, cancelled, unanswered, around);
    }

    BoardReport cancelling() {
        return new BoardReport(board, mode, outcomes, warnings, next, backup, failure, true, unanswered, sequences);
    }

    /** Whether both plans do the same to a board in the same state. */
    boolean sameWorkAs(BoardReport other) {
        return mode.equals(other.mode) && work().equals(other.work());
    }

    private List<List<Object>> work() {
        return outcomes.stream()
                .filter(outcome -> outcome.write() == Outcome.Write.PLANNED)
                .map(outcome -> List.<Object>of(outcome.setting(), outcome.onBoard()))
                .toList();
    }

    private String remark(Status status) {
        long earlier = outcomes.stream().filter(Outcome::wasVerifiedEarlier).count();
        if (status == Status.WAITING && earlier > 0) {
            return " (" + (earlier == count(status) ? "all" : earlier) + " verified earlier, not read now)";
        }
        return status == Status.BY_HAND ? stepsState() : "";
    }

    private String stepsState() {
        long open = openSteps().stream()
                .filter(step -> step.status() == Status.BY_HAND)
                .count();
        return open == 0 ? " (signed off)" : " (" + open + " open)";
    }

    private static Outcome merge(Outcome before, Outcome now) {
        boolean unseenNow = now.status() == Status.WAITING && !now.wasRead() && now.write() == Outcome.Write.NONE;
        if (unseenNow && before.status() == Status.VERIFIED && before.setting().equals(now.setting())) {
            return before;
        }
        return now.write() == Outcome.Write.NONE && before.write() == Outcome.Write.WRITTEN
                ? now.after(before.write())
                : now;
    }
}
