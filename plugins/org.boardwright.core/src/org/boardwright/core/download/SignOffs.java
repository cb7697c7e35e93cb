package org.boardwright.core.download;

import java.util.List;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Setting;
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

    /** Signs off all that is open, and returns those steps as they stood before. */
    public static List<Outcome> signOffOpen(BoardConfig board, Drivers drivers, Store store) throws StoreException {
        List<Outcome> open = steps(board, drivers, store).stream()
                .filter(Outcome::isOpenStep)
                .toList();
        signOff(board, open.stream().map(Outcome::setting).toList(), store);
        return open;
    }

    public static void signOff(BoardConfig board, List<Setting> steps, Store store) throws StoreException {
        if (!steps.isEmpty()) {
            store.save(board, store.record(board).signedOff(steps, store.stamp()));
        }
    }
}
