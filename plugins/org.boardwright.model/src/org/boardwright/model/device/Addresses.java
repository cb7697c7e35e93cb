package org.boardwright.model.device;

import java.util.List;
import java.util.Optional;
import org.boardwright.model.Range;
import org.boardwright.model.elements.NumberingKind;
import org.boardwright.model.elements.RegisterTable;

/** Turns the addresses of a vendor's table into those on the wire. */
public final class Addresses {
    private static final int FIVE_DIGITS = 10_000;
    private static final int SIX_DIGITS = 100_000;

    private Addresses() {}

    /** Empty where the numbering has no such address in that table. */
    public static Optional<Location> onWire(NumberingKind numbering, RegisterTable table, int written) {
        for (Range range : ranges(numbering, table)) {
            if (range.contains(written)) {
                return Optional.of(new Location(table, written - range.min().intValue()));
            }
        }
        return Optional.empty();
    }

    /** The addresses that can be written for a table. Each range starts at address 0 on the wire. */
    public static List<Range> ranges(NumberingKind numbering, RegisterTable table) {
        int digit = numbering == NumberingKind.MODICON ? modiconDigit(table) : 0;
        int first = digit * SIX_DIGITS + (numbering == NumberingKind.ZERO ? 0 : 1);
        Range whole = Range.of(first, first + Location.LAST_ADDRESS);
        return digit == 0
                ? List.of(whole)
                : List.of(Range.of(digit * FIVE_DIGITS + 1, (digit + 1) * FIVE_DIGITS - 1), whole);
    }

    /** The table that an address such as 40001 or 300001 names by its first digit. */
    public static Optional<RegisterTable> modiconTable(int written) {
        return RegisterTable.VALUES.stream()
                .filter(table -> table != RegisterTable.COIL
                        && onWire(NumberingKind.MODICON, table, written).isPresent())
                .findFirst();
    }

    private static int modiconDigit(RegisterTable table) {
        return switch (table) {
            case COIL -> 0;
            case DISCRETE -> 1;
            case INPUT -> 3;
            case HOLDING -> 4;
        };
    }
}
