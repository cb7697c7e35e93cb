package org.boardwright.driver.modbus;

import org.boardwright.core.driver.Origin;
import org.boardwright.link.LineSettings;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.elements.ParityKind;
import org.boardwright.model.elements.PointRole;

/** The address, speed and parity at which a device answers. */
record Contact(int address, int baud, ParityKind parity) {
    static Contact of(BoardConfig board) {
        return new Contact(board.address(), board.bus().baud(), board.bus().parity());
    }

    static Contact of(BoardConfig board, Origin origin) {
        return new Contact(
                origin.address(),
                origin.baud().orElse(board.bus().baud()),
                origin.parity().orElse(board.bus().parity()));
    }

    /** With this part as the other has it. */
    Contact taking(PointRole role, Contact other) {
        return switch (role) {
            case ADDRESS -> new Contact(other.address, baud, parity);
            case BAUD -> new Contact(address, other.baud, parity);
            case PARITY -> new Contact(address, baud, other.parity);
        };
    }

    boolean agreesIn(PointRole role, Contact other) {
        return equals(taking(role, other));
    }

    String part(PointRole role) {
        return switch (role) {
            case ADDRESS -> Integer.toString(address);
            case BAUD -> Integer.toString(baud);
            case PARITY -> parity.getLiteral();
        };
    }

    LineSettings on(LineSettings line) {
        return line.at(baud, LineSettings.Parity.valueOf(parity.name()));
    }
}
