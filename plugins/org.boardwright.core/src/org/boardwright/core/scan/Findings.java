package org.boardwright.core.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boardwright.model.Blocks;
import org.boardwright.model.BoardConfig;

/**
 * The end of a scan.
 *
 * @param notes sentences on what was odd, or could not be tried
 * @param failure why the scan ended early; what it had found until then still holds
 */
public record Findings(List<Found> boards, List<String> notes, Optional<String> failure, boolean cancelled) {
    /** The bus and its boards as text to paste into a file; empty if nothing was found. */
    public String text() {
        if (boards.isEmpty()) {
            return "";
        }
        BoardConfig first = boards.get(0).board();
        StringBuilder text = new StringBuilder();
        Found.assumptions(first)
                .lines()
                .forEach(line -> text.append("// ").append(line).append('\n'));
        text.append(first.bus().text());
        for (Found found : boards) {
            List<String> lines = new ArrayList<>();
            found.detail().lines().forEach(line -> lines.add("// " + line));
            found.board().type().device().ifPresent(device -> lines.add("device " + device));
            found.address().ifPresent(address -> lines.add("address " + address));
            lines.addAll(found.statements());
            BoardConfig board = found.board();
            text.append('\n')
                    .append(Blocks.text(
                            board.type().keyword() + " " + board.name() + " on "
                                    + board.bus().name(),
                            lines));
        }
        return text.toString();
    }

    /** Why the scan of this port has nothing to show, or is not whole. */
    public Optional<String> trouble(String port) {
        if (failure.isPresent() || !boards.isEmpty()) {
            return failure;
        }
        return Optional.of(
                cancelled
                        ? "the scan was stopped before any board answered"
                        : "no board answered on " + port
                                + "; check the boards' power and the wiring (on RS-485, try swapping A and B), and any options that narrow the scan");
    }
}
