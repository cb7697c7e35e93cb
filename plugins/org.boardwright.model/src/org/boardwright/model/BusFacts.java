package org.boardwright.model;

import java.util.List;
import org.boardwright.model.elements.Converter;
import org.boardwright.model.elements.LineType;

/** Limits of the line types and of the ILPH converter. */
public final class BusFacts {
    public static final int RS232_METRES = 15;
    public static final int BALANCED_METRES = 1200;
    /** Not a board's limit: a longer wait is surely a slip. */
    public static final Range TIMEOUT_MS = Range.of(0, 60_000);

    public static final int ILPH_BAUD = 38_400;
    public static final int ILPH_RECEIVERS = 32;
    public static final Range ILPH_PAIRS = Range.of(1, 2);
    public static final List<Integer> ILPH_TERMINATION_OHMS = List.of(120, 220);
    public static final List<LineType> ILPH_LINES = List.of(LineType.RS422, LineType.RS485);

    private BusFacts() {}

    /** How many boards of a type the bus takes, with its line and its converter. */
    public static int mostBoards(BoardType type, Configuration bus) {
        if (isPointToPoint(BusSpecs.line(bus)) && !BusSpecs.isLineOpen(bus)) {
            return 1;
        }
        return bus.find(Converter.class).isPresent() || hasOwnIlph(type, BusSpecs.line(bus))
                ? Math.min(ILPH_RECEIVERS, type.mostOnOneBus())
                : type.mostOnOneBus();
    }

    public static String notOnModbusTcp(BoardType type) {
        return "the " + type.title()
                + " does not speak Modbus, so it cannot be reached by modbus-tcp://; use a serial port, tcp:// or rfc2217://";
    }

    /** Whether each such board joins the line through an ILPH of its own. */
    public static boolean hasOwnIlph(BoardType type, LineType line) {
        return type.needsConverterOn(line) && ILPH_LINES.contains(line);
    }

    public static boolean isPointToPoint(LineType line) {
        return line == LineType.RS232 || line == LineType.RS422;
    }
}
