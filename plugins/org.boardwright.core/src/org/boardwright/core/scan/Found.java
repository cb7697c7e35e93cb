package org.boardwright.core.scan;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.boardwright.core.driver.Finder;
import org.boardwright.core.line.PortLines;
import org.boardwright.link.LineSettings;
import org.boardwright.link.Ports;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BoardType;
import org.boardwright.model.BusConfig;
import org.boardwright.model.elements.LineType;
import org.boardwright.model.elements.ParityKind;

/**
 * A board that answered.
 *
 * @param board ready for an {@link Import}
 * @param address empty where the board has none
 * @param detail for people; may be empty
 * @param statements what else the scan revealed, as the file says it
 */
public record Found(BoardConfig board, OptionalInt address, String detail, List<String> statements) {
    /** A board that no file describes yet, with names made up for it and for its bus. */
    public static Found at(BoardType family, LineSettings line, OptionalInt address, String detail) {
        return at(family, line, new Finder.Find(address, detail));
    }

    static Found at(BoardType family, LineSettings line, Finder.Find find) {
        OptionalInt address = find.address();
        String name = family.device().orElse(family.keyword()) + "_" + address.orElse(1);
        BusConfig bus = new BusConfig(
                        family.keyword() + "_bus",
                        line.port(),
                        family.lines().get(0),
                        line.baud(),
                        ParityKind.valueOf(line.parity().name()),
                        Optional.empty(),
                        line.rtsDirection(),
                        line.echo(),
                        line.extraWait(),
                        Optional.empty())
                .withFormat(PortLines.formatOf(line));
        return new Found(BoardConfig.plain(name, family, bus, address), address, find.detail(), find.statements())
                .on(line.rtsDirection() || line.echo());
    }

    /** The same find, taken for a device of this description. */
    public Found as(BoardType described) {
        return at(described, PortLines.settingsOf(board.bus()), address, "")
                .on(board.bus().line() == LineType.RS485);
    }

    /** False behind a device server that keeps its own speed and parity. */
    public boolean isSpeedKnown() {
        return Ports.canRetune(board.bus().port());
    }

    /** Such as "… at address 12, 9600 baud, even parity". */
    public String summary() {
        return board.type().title()
                + (address.isPresent() ? " at address " + address.getAsInt() : "")
                + (isSpeedKnown() ? ", " + PortLines.settingsOf(board.bus()).speed() : "")
                + (detail.isEmpty() ? "" : " (" + detail + ")");
    }

    /** The type of line cannot be seen; but several boards, or an adapter that turns the line round, mean RS-485. */
    Found on(boolean sharedLine) {
        if (!sharedLine || !board.type().lines().contains(LineType.RS485)) {
            return this;
        }
        BusConfig shared = board.bus().onLine(LineType.RS485);
        return new Found(
                new BoardConfig(board.name(), board.type(), shared, board.stated()), address, detail, statements);
    }

    /** What the text of a bus can only assume, as lines of a comment. */
    static String assumptions(BoardConfig board) {
        return (board.type().lines().size() > 1 ? "The type of line cannot be seen from here: check 'line'.\n" : "")
                + (!Ports.canRetune(board.bus().port())
                        ? "The device server sets speed and parity: make the bus say the same.\n"
                        : "");
    }
}
