package org.boardwright.core.download;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.driver.NextStep;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.store.Action;
import org.boardwright.core.store.BoardRecord;
import org.boardwright.core.store.Status;
import org.boardwright.core.store.Store;
import org.boardwright.core.store.StoreException;
import org.boardwright.model.BoardConfig;

/** Spare boards: records that one was fitted, says what to do next, and notices the signs of one. */
public final class Replacements {
    /** What a replacement does, for the question before it. */
    public static final String EFFECT = "Earlier results and sign-offs stop counting, and stay in the history.";

    /** One thing to do after fitting a spare. Each front adds how it is done there. */
    public record Task(Kind kind, String instruction) {
        public enum Kind {
            BY_HAND,
            DOWNLOAD,
            DOWNLOAD_OUTPUTS,
            SIGN_OFF
        }
    }

    private Replacements() {}

    /** Opens no port. Returns {@link #nextSteps}. */
    public static List<Task> record(BoardConfig board, Drivers drivers, Store store) throws StoreException {
        List<Task> tasks = nextSteps(board, drivers);
        store.add(board, new Action.Replacement());
        return tasks;
    }

    /** In the order in which they are done. */
    public static List<Task> nextSteps(BoardConfig board, Drivers drivers) {
        List<Route> routes =
                drivers.settings(board).stream().map(Setting::route).toList();
        long steps = routes.stream().filter(Route.ByHand.class::isInstance).count();
        List<Task> tasks = new ArrayList<>();
        if (steps > 0) {
            tasks.add(new Task(
                    Task.Kind.BY_HAND,
                    "Do the " + (steps == 1 ? "step" : steps + " steps")
                            + " by hand on the spare. A plan lists them, and so does the sheet."));
        }
        // A first contact's instruction ends with the download.
        String download = drivers.of(board.type())
                .firstContact(board)
                .map(NextStep::instruction)
                .orElse("Download.");
        tasks.add(new Task(Task.Kind.DOWNLOAD, download + " Do what the result says next."));
        if (routes.stream().anyMatch(Route.Output.class::isInstance)) {
            tasks.add(new Task(Task.Kind.DOWNLOAD_OUTPUTS, "When the plant is safe, download the outputs."));
        }
        if (steps > 0) {
            tasks.add(new Task(Task.Kind.SIGN_OFF, "Sign off the steps by hand."));
        }
        return tasks;
    }

    /** A warning, if the board shows something else than it did at its last download or sign-off. */
    static Optional<String> suspicion(BoardConfig board, List<Outcome> outcomes, BoardRecord record) {
        List<Setting> differing =
                outcomes.stream().filter(Outcome::differs).map(Outcome::setting).toList();
        return differing.stream()
                .filter(step -> record.signOff(step).isPresent())
                .findFirst()
                .map(step -> "The board contradicts a step that was signed off: " + step.label() + ".")
                .or(() -> differing.stream()
                        // Outputs drop by themselves.
                        .filter(setting -> !(setting.route() instanceof Route.Output))
                        .flatMap(setting -> record.result(setting).stream())
                        .filter(result -> result.status() == Status.VERIFIED)
                        .findFirst()
                        .map(result -> "The board no longer holds what was verified on "
                                + result.stamp().when() + ": " + result.label() + "."))
                .map(sign -> sign + advice(board));
    }

    /** A spare with its factory's address or speed is silent. */
    static Optional<String> suspicionOfSilence(BoardConfig board, BoardRecord record) {
        return record.signOffs().keySet().stream()
                .filter(key -> record.signOff(key).isPresent())
                .findFirst()
                .map(any -> "The board does not answer, although steps by hand are signed off." + advice(board));
    }

    private static String advice(BoardConfig board) {
        return " If a spare was fitted, record that, so that its steps reopen. Use Replace Board in the workbench, or: boardwright replace --board "
                + board.name();
    }
}
