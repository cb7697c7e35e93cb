package org.boardwright.ui.site.download;

import java.util.List;
import java.util.Optional;
import org.boardwright.core.commission.BoardSteps;
import org.boardwright.core.download.Outcome;
import org.boardwright.core.download.SignOffs;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Phrases;
import org.boardwright.ui.site.engine.BoardPicker;
import org.boardwright.ui.site.engine.Engine;
import org.boardwright.ui.site.engine.OpenSite;
import org.boardwright.ui.site.engine.RecordChanges;
import org.boardwright.ui.site.kit.Choice;
import org.boardwright.ui.site.kit.DialogFrame;
import org.boardwright.ui.site.kit.Notice;

/** One board's steps by hand, without touching a port. */
public final class SignOffDialog {
    private final DialogFrame frame = new DialogFrame("Steps by Hand", 860, 680);

    private SignOffDialog() {}

    public static void open(OpenSite.Source source, Optional<String> board) {
        SignOffDialog dialog = new SignOffDialog();
        BoardPicker.open(dialog.frame, source, board, (open, chosen) -> dialog.signOff(open, chosen, List.of()));
    }

    private void signOff(OpenSite open, BoardConfig board, List<BoardSteps> ticks) {
        frame.run(
                "Looking up the sign-offs",
                progress -> {
                    SignOffs.signOff(
                            board,
                            ticks.stream()
                                    .flatMap(each -> each.steps().stream())
                                    .map(Outcome::setting)
                                    .toList(),
                            open.store());
                    RecordChanges.announce();
                    return SignOffs.steps(board, Engine.drivers(), open.store());
                },
                steps -> show(open, board, steps));
    }

    private void show(OpenSite site, BoardConfig board, List<Outcome> steps) {
        long open = steps.stream().filter(Outcome::isOpenStep).count();
        frame.page(
                open == 0 ? "No step is open" : Phrases.count(open, "step") + " to do by hand",
                "No download can make these settings. Tick those that you have done, then sign them off.");
        Checklist checklist = new Checklist(frame.body(), List.of(new BoardSteps(board, steps)));
        Choice sign = new Choice("Sign &Off", () -> {
            if (checklist.ticks().isEmpty()) {
                frame.notices().show(Notice.hint("Tick the steps that are done first."));
            } else {
                signOff(site, board, checklist.ticks());
            }
        });
        frame.offer(open == 0 ? List.of() : List.of(checklist.tickAll()), open == 0 ? List.of() : List.of(sign));
    }
}
