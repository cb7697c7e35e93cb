package org.boardwright.ui.site.download;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boardwright.core.commission.BoardSteps;
import org.boardwright.core.download.Outcome;
import org.boardwright.core.download.SignOffs;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.store.Store;
import org.boardwright.core.store.StoreException;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Phrases;
import org.boardwright.ui.help.Topic;
import org.boardwright.ui.site.engine.BoardPicker;
import org.boardwright.ui.site.engine.Engine;
import org.boardwright.ui.site.engine.OpenSite;
import org.boardwright.ui.site.engine.RecordChanges;
import org.boardwright.ui.site.kit.Choice;
import org.boardwright.ui.site.kit.DialogFrame;
import org.boardwright.ui.site.kit.Notice;
import org.boardwright.ui.site.kit.Row;
import org.boardwright.ui.site.kit.RowTree;
import org.eclipse.swt.SWT;

/** One board's steps by hand, to sign off or to withdraw, without touching a port. */
public final class SignOffDialog {
    @FunctionalInterface
    private interface Change {
        void make(Store store) throws StoreException;
    }

    private final DialogFrame frame = new DialogFrame("Steps by Hand", Topic.STEPS_BY_HAND, 860, 680);

    private SignOffDialog() {}

    public static void open(OpenSite.Source source, Optional<String> board) {
        SignOffDialog dialog = new SignOffDialog();
        BoardPicker.open(dialog.frame, source, board, (open, chosen) -> dialog.record(open, chosen, store -> {}));
    }

    private void record(OpenSite open, BoardConfig board, Change change) {
        frame.run(
                "Looking up the sign-offs",
                progress -> {
                    change.make(open.store());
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
                List<Setting> done = checklist.ticks().get(0).steps().stream()
                        .map(Outcome::setting)
                        .toList();
                record(site, board, store -> SignOffs.signOff(board, done, store));
            }
        });
        List<Choice> left = new ArrayList<>(open == 0 ? List.of() : List.of(checklist.tickAll()));
        if (open < steps.size()) {
            left.add(new Choice("&Withdraw Sign-Offs…", () -> showSignedOff(site, board, steps)));
        }
        frame.offer(left, open == 0 ? List.of() : List.of(sign));
    }

    private void showSignedOff(OpenSite site, BoardConfig board, List<Outcome> steps) {
        frame.page(
                "Withdraw sign-offs",
                "Tick the steps that were signed off by mistake. They reopen, and the history keeps both events.");
        RowTree<Setting> list = new RowTree<>(
                frame.body(),
                SWT.CHECK | SWT.BORDER,
                new RowTree.Column("Step", 28),
                new RowTree.Column("Value", 18),
                new RowTree.Column("Sign-off", 54));
        list.show(steps.stream()
                .filter(Outcome::signedOff)
                .map(step -> Row.of(
                        step.setting(),
                        Phrases.capitalised(step.setting().label()),
                        step.setting().value().shown(),
                        step.note()))
                .toList());
        Choice withdraw = new Choice("&Withdraw", () -> {
            List<Setting> mistaken = list.ticked();
            if (mistaken.isEmpty()) {
                frame.notices().show(Notice.hint("Tick at least one step."));
            } else {
                record(site, board, store -> SignOffs.withdraw(board, mistaken, store));
            }
        });
        frame.offer(
                List.of(new Choice("Tick &All", () -> list.tick(any -> true))),
                List.of(new Choice("< &Back", () -> show(site, board, steps)), withdraw));
    }
}
