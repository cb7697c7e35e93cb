package org.boardwright.tables.registers;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.tables.BadRow;
import org.boardwright.tables.Cells;
import org.boardwright.tables.Column;

/** Reads the cells of one column of addresses. The whole column tells whether bare digits are hexadecimal. */
final class AddressCells {
    /**
     * As the table writes it, before its numbering is undone.
     *
     * @param length of a span such as {@code 10-13}
     * @param bit of an address such as {@code 3.b8}
     */
    record Address(int first, boolean isHex, Optional<Integer> length, Optional<Integer> bit) {
        @Override
        public String toString() {
            return isHex ? String.format(Locale.ROOT, "0x%04X", first) : Integer.toString(first);
        }
    }

    private static final Pattern WITH_BIT = Pattern.compile("(?i)(.+?)(?:\\.b|[ .,]+bit ?)(\\d{1,2})");
    private static final Pattern SPAN = Pattern.compile("(.+?) ?(?:[\\p{Pd}~…]|\\.{2,3}) ?(.+)");
    private static final Pattern MARKED_HEX =
            Pattern.compile("(?i)(?:0x|\\$|16#|&h)(\\p{XDigit}{1,5})|(\\p{XDigit}{1,5}) ?h");
    private static final Pattern BARE_HEX = Pattern.compile("\\p{XDigit}{1,4}");
    private static final Pattern DECIMAL = Pattern.compile("\\d{1,6}|[1-9]\\d{0,2}[.,'’ ]\\d{3}");
    private static final int HEX = 16;

    private final boolean bareIsHex;
    private final boolean bareIsInDoubt;
    private final boolean hasFractions;

    AddressCells(Column column) {
        List<String> cells = column.cells().toList();
        boolean hasHexLetters = cells.stream().anyMatch(cell -> cell.matches("(?=.*\\d)(?!\\d+$)\\p{XDigit}{2,4}"));
        bareIsHex = Cells.key(column.heading()).contains("hex")
                || column.heading().matches("(?i).*\\(h\\)")
                || hasHexLetters && column.mostCellsAre(cell -> cell.matches("\\p{XDigit}{4}"));
        bareIsInDoubt = hasHexLetters && !bareIsHex;
        hasFractions = cells.stream().anyMatch(cell -> cell.matches("\\d+[.,](?!0+$)\\d{1,2}"));
    }

    boolean isAddress(String cell) {
        return find(cell).isPresent();
    }

    Address read(String cell) throws BadRow {
        Address address = find(cell)
                .orElseThrow(() -> new BadRow(
                        cell.isEmpty()
                                ? "it has no address"
                                : Spelling.quote(cell) + " is not an address such as 12, 0x0C or, for a bit, 12.b3"));
        if (bareIsInDoubt && !address.isHex() && cell.matches("\\d{2,4}")) {
            throw new BadRow("the address may be hexadecimal, as others are; if so, add 'hex' to the heading");
        }
        return address;
    }

    Optional<Address> find(String cell) {
        Matcher withBit = WITH_BIT.matcher(cell);
        if (withBit.matches()) {
            return single(withBit.group(1))
                    .map(it -> new Address(
                            it.first(), it.isHex(), Optional.empty(), Optional.of(Integer.valueOf(withBit.group(2)))));
        }
        Matcher span = SPAN.matcher(cell);
        if (!span.matches()) {
            return single(cell);
        }
        return single(span.group(1)).flatMap(from -> single(span.group(2))
                .filter(to -> to.first() >= from.first())
                .map(to -> new Address(
                        from.first(), from.isHex(), Optional.of(to.first() - from.first() + 1), Optional.empty())));
    }

    private Optional<Address> single(String cell) {
        // Beside "12.3", "12.0" is a bit and not a spreadsheet's way to show 12.
        String text = hasFractions ? cell : Cells.withoutZeroDecimals(cell);
        Matcher marked = MARKED_HEX.matcher(text);
        if (marked.matches()) {
            return of(Objects.requireNonNullElse(marked.group(1), marked.group(2)), true);
        }
        if (bareIsHex) {
            return BARE_HEX.matcher(text).matches() ? of(text, true) : Optional.empty();
        }
        return DECIMAL.matcher(text).matches() ? of(text.replaceAll("\\D", ""), false) : Optional.empty();
    }

    private static Optional<Address> of(String digits, boolean isHex) {
        return Optional.of(
                new Address(Integer.parseInt(digits, isHex ? HEX : 10), isHex, Optional.empty(), Optional.empty()));
    }
}
