package org.boardwright.core.download;

import java.util.List;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.store.Action;
import org.boardwright.core.store.BoardRecord;
import org.boardwright.core.store.Store;
import org.boardwright.core.store.StoreException;
import org.boardwright.model.BoardConfig;

/** Records that steps by hand are done. */
public final class SignOffs {
    private SignOffs() {}

    /** A board's steps by hand, open or signed off, without touching a port. */
    public static List<Outcome> steps(BoardConfig board, Drivers drivers, Store store) throws StoreException {
        BoardRecord record = store.record(board);
        return drivers.settings(board).stream()
                .filter(setting -> setting.route() instanceof Route.ByHand)
                .map(setting -> Comparison.unseen(setting, record))
                .toList();
    }

    public static void signOff(BoardConfig board, List<Setting> steps, Store store) throws StoreException {
        if (!steps.isEmpty()) {
            store.add(board, new Action.SignOff(changes(steps)));
        }
    }

    /** Reopens steps that were signed off by mistake. The sign-off stays in the history. */
    public static void withdraw(BoardConfig board, List<Setting> steps, Store store) throws StoreException {
        if (!steps.isEmpty()) {
            store.add(board, new Action.Withdrawal(changes(steps)));
        }
    }

    /** Signs off those of the steps that are open, and returns them. */
    public static List<Outcome> signOffOpen(BoardConfig board, List<Outcome> steps, Store store) throws StoreException {
        List<Outcome> open = steps.stream().filter(Outcome::isOpenStep).toList();
        signOff(board, open.stream().map(Outcome::setting).toList(), store);
        return open;
    }

    /**
     * Reopens those of the steps that have a sign-off, and returns them. A sign-off for another value is withdrawn too: it
     * would count again if the file were changed back.
     */
    public static List<Outcome> withdrawSigned(BoardConfig board, List<Outcome> steps, Store store)
            throws StoreException {
        BoardRecord record = store.record(board);
        List<Outcome> signed = steps.stream()
                .filter(step -> record.signOff(step.setting().key()).isPresent())
                .toList();
        withdraw(board, signed.stream().map(Outcome::setting).toList(), store);
        return signed;
    }

    private static List<Action.Change> changes(List<Setting> steps) {
        return steps.stream().map(Action.Change::ofStep).toList();
    }
}
