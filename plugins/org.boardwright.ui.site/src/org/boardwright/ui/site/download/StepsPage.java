package org.boardwright.ui.site.download;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.boardwright.core.commission.BoardSteps;
import org.boardwright.core.commission.Commissioning;
import org.boardwright.model.Phrases;
import org.boardwright.ui.site.engine.RecordChanges;
import org.boardwright.ui.site.kit.Choice;
import org.boardwright.ui.site.kit.DialogFrame;

/** The wizard's checklist. However the user leaves it, what is ticked is signed off. */
final class StepsPage {
    private final DialogFrame frame;
    private final Commissioning commissioning;

    private final Set<String> shown = new HashSet<>();

    StepsPage(DialogFrame frame, Commissioning commissioning) {
        this.frame = frame;
        this.commissioning = commissioning;
    }

    boolean wereShown(List<BoardSteps> boards) {
        return boards.stream().allMatch(board -> shown.contains(board.board().name()));
    }

    void show(List<BoardSteps> boards, Choice back, Choice onwards) {
        boards.forEach(board -> shown.add(board.board().name()));
        int count = boards.stream().mapToInt(board -> board.steps().size()).sum();
        frame.page(
                Phrases.count(count, "step") + " to do by hand",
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

    private void signOff(List<BoardSteps> ticks, Runnable then) {
        frame.run(
                "Signing off",
                progress -> {
                    commissioning.signOff(ticks);
                    RecordChanges.announce();
                    return ticks;
                },
                done -> then.run());
    }
}
