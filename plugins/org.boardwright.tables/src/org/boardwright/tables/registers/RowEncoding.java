package org.boardwright.tables.registers;

import static org.boardwright.tables.registers.RegisterRole.BIT;
import static org.boardwright.tables.registers.RegisterRole.LENGTH;
import static org.boardwright.tables.registers.RegisterRole.MIN;
import static org.boardwright.tables.registers.RegisterRole.ORDER;
import static org.boardwright.tables.registers.RegisterRole.RANGE;
import static org.boardwright.tables.registers.RegisterRole.TABLE;
import static org.boardwright.tables.registers.RegisterRole.TYPE;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.Phrases;
import org.boardwright.model.device.Description;
import org.boardwright.model.device.Encoding;
import org.boardwright.model.elements.NumberType;
import org.boardwright.tables.BadRow;
import org.boardwright.tables.Cells;
import org.boardwright.tables.TableRow;

/** Works out how a row's value lies in its registers, from its type, length, bits and order. */
record RowEncoding(Sheet sheet, TableRow<RegisterRole> row, AddressCells.Address address, Findings findings) {
    private static final Pattern BITS =
            Pattern.compile("(?i)(?:bits? ?|b)?(\\d{1,2})(?: ?(?:[\\p{Pd}~:…]|\\.{2,3}) ?(?:bit ?|b)?(\\d{1,2}))?");

    /** For a coil or a discrete input, whose type is often given as that of a whole register. */
    Encoding ofBit() throws BadRow {
        TypeCell type = type();
        // Only the row's own cell outweighs a register's type: a title may be about something else.
        boolean isWide = type.size() > (row.text(TABLE).isEmpty() ? Byte.SIZE : Encoding.REGISTER_BITS)
                || type.kind() == Encoding.Type.FLOAT
                || type.kind() == Encoding.Type.TEXT;
        if (isWide
                || address.bit().isPresent()
                || address.length().orElse(1) > 1
                || row.whole(LENGTH).orElse(1) > 1) {
            throw new BadRow("it is in a table of single bits, but is wider than one");
        }
        return Encoding.BIT;
    }

    Encoding ofRegisters() throws BadRow {
        TypeCell type = type();
        Optional<Integer> length = length();
        Encoding whole = type.kind() == Encoding.Type.TEXT ? text(type, length) : number(type, length);
        if (length.isPresent() && length.get() != whole.width()) {
            throw new BadRow("its type has " + Phrases.count(whole.width(), "register") + ", but its length is "
                    + length.get() + "; for a series of values, use 'count'");
        }
        Optional<TypeCell.Order> order = type.order();
        if (!row.text(ORDER).isEmpty()) {
            Optional<TypeCell.Order> stated = TypeCell.Order.find(row.text(ORDER));
            // Under "word order", "little endian" leaves the bytes in their order, and under "byte order" it may.
            if (stated.isEmpty()
                    || Cells.key(row.text(ORDER)).matches("l(e|ittle.*)")
                    || order.isPresent() && !order.equals(stated)) {
                throw new BadRow("the order " + Spelling.quote(row.text(ORDER))
                        + " is not clear; write ABCD, CDAB, BADC or DCBA");
            }
            order = stated;
        }
        if (order.isEmpty() && whole.width() > 1 && whole.type() != Encoding.Type.TEXT) {
            findings.note(Findings.Note.WORD_ORDER, row);
        }
        if (row.text(TYPE).isEmpty()) {
            findings.note(Findings.Note.NO_TYPE, row);
        }
        return field(order.orElse(TypeCell.Order.ABCD).applyTo(whole), type);
    }

    /** Whether it is a whole register or a coil that holds only 0 or 1. */
    boolean isBareSwitch() throws BadRow {
        return type().kind() == Encoding.Type.BIT
                && address.bit().isEmpty()
                && row.text(BIT).isEmpty();
    }

    private TypeCell type() throws BadRow {
        String cell = row.text(TYPE);
        if (cell.isEmpty()) {
            boolean goesBelowZero =
                    Stream.of(RANGE, MIN).anyMatch(role -> row.text(role).matches("[\\p{Pd}−±] ?\\d.*"));
            return new TypeCell(goesBelowZero ? Encoding.Type.SIGNED : Encoding.Type.UNSIGNED, 0, Optional.empty());
        }
        return TypeCell.find(cell).orElseThrow(() -> new BadRow("the type " + Spelling.quote(cell) + " is not known"));
    }

    /** In registers. */
    private Optional<Integer> length() throws BadRow {
        Optional<Integer> stated = row.whole(LENGTH);
        if (stated.isEmpty()) {
            return address.length();
        }
        int unit = stated.get() == 1
                ? 1
                : sheet.lengthOfRegister()
                        .orElseThrow(
                                () -> new BadRow(
                                        "the length may count registers or bytes; change the column's heading to 'Registers' or 'Bytes'"));
        return Optional.of((stated.get() + unit - 1) / unit);
    }

    private Encoding text(TypeCell type, Optional<Integer> length) throws BadRow {
        int registers = length.or(() -> sheet.textOfRegister().map(unit -> (type.size() + unit - 1) / unit))
                .orElse(0);
        if (registers < 1 || registers > Description.MOST_READ) {
            throw new BadRow("the text's length in registers is not clear, or is more than " + Description.MOST_READ);
        }
        return Encoding.text(registers);
    }

    private Encoding number(TypeCell type, Optional<Integer> length) throws BadRow {
        boolean isFloat = type.kind() == Encoding.Type.FLOAT;
        int width = type.size() > 0 ? type.width() : length.orElse(isFloat ? 2 : 1);
        if (row.text(TYPE).isEmpty() && width > 1) {
            throw new BadRow("it has several registers, but no type");
        }
        if (type.size() == 0 && !isFloat && length.isEmpty() && !row.text(TYPE).isEmpty() && sheet.hasShorts()) {
            throw new BadRow("beside 'short', this type may have 16 or 32 bits; write it like int16");
        }
        String letter = isFloat ? "f" : type.kind() == Encoding.Type.SIGNED ? "s" : "u";
        NumberType known = NumberType.get(letter + width * Encoding.REGISTER_BITS);
        if (known == null || type.size() > Encoding.REGISTER_BITS && type.size() % Encoding.REGISTER_BITS != 0) {
            throw new BadRow("a description has no type of this size");
        }
        return Encoding.of(known);
    }

    private Encoding field(Encoding whole, TypeCell type) throws BadRow {
        boolean isNarrow = type.kind() != Encoding.Type.TEXT && type.size() > 0 && type.size() < Encoding.REGISTER_BITS;
        Optional<Integer> low = address.bit();
        int count = isNarrow ? type.size() : 1;
        if (!row.text(BIT).isEmpty()) {
            Matcher bits = BITS.matcher(Cells.withoutZeroDecimals(row.text(BIT)));
            if (!bits.matches()) {
                throw new BadRow(Spelling.quote(row.text(BIT)) + " is not a bit such as 3 or 0-3");
            }
            int one = Integer.parseInt(bits.group(1));
            int other = bits.group(2) == null ? one + count - 1 : Integer.parseInt(bits.group(2));
            low = Optional.of(Math.min(one, other));
            count = Math.abs(other - one) + 1;
        }
        if (low.isEmpty() && (!isNarrow || type.kind() == Encoding.Type.BIT)) {
            return whole;
        }
        int first = low.orElse(0);
        if (!whole.isInteger() || first + count > whole.bitCount()) {
            throw new BadRow("its bits do not fit its type; bits count from 0");
        }
        return whole.bits(first, first + count - 1);
    }
}
