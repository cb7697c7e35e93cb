package org.boardwright.ui.site.download;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.boardwright.core.download.BoardReport;
import org.boardwright.core.download.Report;
import org.boardwright.core.driver.Setting;
import org.boardwright.model.BoardConfig;
import org.boardwright.ui.site.kit.Choice;
import org.boardwright.ui.site.kit.DialogFrame;
import org.boardwright.ui.site.kit.Words;

/** The wizard's checklist. However the user leaves it, what is ticked is signed off. */
final class StepsPage {
    private final DialogFrame frame;
    private final Commissioning commissioning;
    private final boolean offered;
    private final Set<List<String>> signed = new HashSet<>();
    private final Set<String> shown = new HashSet<>();

    StepsPage(DialogFrame frame, Commissioning commissioning, boolean offered) {
        this.frame = frame;
        this.commissioning = commissioning;
        this.offered = offered;
    }

    /** The plan's open steps, less those that were signed off here since it was made. */
    List<Checklist.Board> open(Report plan, Predicate<BoardReport> due) {
        return plan.boards().stream()
                .filter(board -> offered && due.test(board))
                .map(board -> new Checklist.Board(
                        board.board(),
                        board.openSteps().stream()
                                .filter(step ->
                                        step.differs() || !signed.contains(identity(board.board(), step.setting())))
                                .toList()))
                .filter(board -> !board.steps().isEmpty())
                .toList();
    }

    boolean wereShown(List<Checklist.Board> boards) {
        return boards.stream().allMatch(board -> shown.contains(board.config().name()));
    }

    void show(List<Checklist.Board> boards, Choice back, Choice onwards) {
        boards.forEach(board -> shown.add(board.config().name()));
        int count = boards.stream().mapToInt(board -> board.steps().size()).sum();
        frame.page(
                Words.count(count, "step") + " to do by hand",
                "No download can make these settings. Ticking a step signs it off in your name; the others stay open for later.");
        Checklist checklist = new Checklist(frame.body(), boards);
        frame.beforeClosing(() -> {
            // Only once, so that a record that cannot be saved does not keep the window open.
            frame.beforeClosing(() -> true);
            signOff(checklist.ticks(), frame.shell()::close);
            return false;
        });
        frame.offer(
                List.of(checklist.tickAll()),
                Stream.of(back, onwards)
                        .map(choice -> new Choice(
                                choice.caption(), () -> signOff(checklist.ticks(), choice.action()), choice.writes()))
                        .toList());
    }

    private void signOff(List<Commissioning.Tick> ticks, Runnable then) {
        frame.run(
                "Signing off",
                progress -> {
                    commissioning.signOff(ticks);
                    return ticks;
                },
                done -> {
                    done.forEach(tick -> signed.add(identity(tick.board(), tick.step())));
                    then.run();
                });
    }

    private static List<String> identity(BoardConfig board, Setting step) {
        return List.of(board.name(), step.key(), step.value().wire());
    }
}
