package org.boardwright.core.commission;

import java.util.List;
import java.util.Optional;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.line.Lines;
import org.boardwright.core.line.PortLines;
import org.boardwright.core.line.Progress;
import org.boardwright.core.scan.Import;
import org.boardwright.link.LinkException;
import org.boardwright.link.Ports;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BusConfig;

/**
 * A board that was read, and the bus that it joins.
 *
 * @param text a complete file, with a bus of its own
 * @param bus the project's bus on the same port, if it has one
 */
public record ImportedBoard(BoardConfig board, String text, Optional<BusConfig> bus) {
    /** @param buses the project's, with this machine's ports */
    public static ImportedBoard read(
            BoardConfig board, List<BusConfig> buses, Drivers drivers, Lines lines, Progress progress)
            throws LinkException {
        Optional<BusConfig> bus = buses.stream()
                .filter(known -> known.port().equals(board.bus().port()))
                .findFirst();
        return new ImportedBoard(board, Import.text(board, drivers, lines, progress), bus);
    }

    /** Says so if the board answered at another speed than its bus has in the project. */
    public Optional<String> otherSpeed() {
        String found = PortLines.settingsOf(board.bus()).speed();
        return bus.filter(known -> Ports.canRetune(known.port())
                        && !PortLines.settingsOf(known).speed().equals(found))
                .map(known -> "The board answered at " + found + ", but the bus " + known.name() + " has "
                        + PortLines.settingsOf(known).speed() + ". Change one of them.");
    }
}
