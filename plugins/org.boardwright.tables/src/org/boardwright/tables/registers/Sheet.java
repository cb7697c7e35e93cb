package org.boardwright.tables.registers;

import static org.boardwright.tables.registers.RegisterRole.ACCESS;
import static org.boardwright.tables.registers.RegisterRole.ADDRESS;
import static org.boardwright.tables.registers.RegisterRole.LENGTH;
import static org.boardwright.tables.registers.RegisterRole.MAX;
import static org.boardwright.tables.registers.RegisterRole.MIN;
import static org.boardwright.tables.registers.RegisterRole.RANGE;
import static org.boardwright.tables.registers.RegisterRole.TABLE;
import static org.boardwright.tables.registers.RegisterRole.TYPE;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.boardwright.model.device.Encoding;
import org.boardwright.model.elements.RegisterTable;
import org.boardwright.tables.Cells;
import org.boardwright.tables.Column;
import org.boardwright.tables.Table;
import org.boardwright.tables.TableException;
import org.boardwright.tables.TableRow;

/** One table of registers, and the habits of its author that only all of its rows together show. */
final class Sheet {
    private static final Pattern FRACTION = Pattern.compile(".*\\d[.,](?!\\d{3}(\\D|$))\\d*[1-9].*");

    private final Table<RegisterRole> table;
    private final List<TableRow<RegisterRole>> rows;
    private final AddressCells addresses;
    private final Optional<Integer> lengthOfRegister;
    private final Optional<Integer> textOfRegister;
    private final boolean writeMeansOnly;
    private final boolean rangesAreScaled;
    private final boolean isAllHolding;
    private final boolean hasShorts;

    Sheet(Table<RegisterRole> table) throws TableException {
        this.table = table;
        rows = table.rows();
        addresses = new AddressCells(Objects.requireNonNull(table.columns().get(ADDRESS)));
        lengthOfRegister = findLengthOfRegister();
        textOfRegister = findTextOfRegister();
        writeMeansOnly =
                rows.stream().anyMatch(row -> Access.speltOut(row.text(ACCESS)).equals(Optional.of(Access.READ_WRITE)));
        rangesAreScaled = rows.stream()
                .filter(RowScaling::isStated)
                .flatMap(row -> Stream.of(RANGE, MIN, MAX).map(row::text))
                .anyMatch(FRACTION.asMatchPredicate());
        isAllHolding = findAllHolding();
        hasShorts = rows.stream().anyMatch(row -> Cells.key(row.text(TYPE)).contains("short"));
    }

    List<TableRow<RegisterRole>> rows() {
        return rows;
    }

    AddressCells addresses() {
        return addresses;
    }

    Optional<AddressCells.Address> address(TableRow<RegisterRole> row) {
        return addresses.find(row.text(ADDRESS));
    }

    String heading(RegisterRole role) {
        Column column = table.columns().get(role);
        return column == null ? "" : column.heading();
    }

    /** The table that the line above the header names, or else the sheet's name. */
    Optional<RegisterTable> titledTable() {
        return Optional.ofNullable(table.grid().rows().lowerEntry(table.headerRow()))
                .flatMap(above ->
                        TableWords.inTitle(String.join(" ", above.getValue()).strip()))
                .or(() -> table.grid().sheet().flatMap(TableWords::inTitle));
    }

    /** What one register is in the column of lengths: 1, 2 bytes or 16 bits. */
    Optional<Integer> lengthOfRegister() {
        return lengthOfRegister;
    }

    /** What one register is in a type such as {@code string[6]}: 1, or 2 characters. */
    Optional<Integer> textOfRegister() {
        return textOfRegister;
    }

    /** Whether a range with a fraction shows that the ranges are given after the factor. */
    boolean rangesAreScaled() {
        return rangesAreScaled;
    }

    /** Whether rows that can be written share one series of addresses with all the others. */
    boolean isAllHolding() {
        return isAllHolding;
    }

    /** Whether it names types as C does, where an int is often 32 bits. */
    boolean hasShorts() {
        return hasShorts;
    }

    /** Never {@link Access#WRITE}. Empty for an unknown word. */
    Optional<Access> access(TableRow<RegisterRole> row) {
        if (row.text(ACCESS).isEmpty()) {
            return Optional.of(TableWords.writes(row.text(TABLE)) ? Access.READ_WRITE : Access.READ);
        }
        return Access.read(row.text(ACCESS), heading(ACCESS))
                .map(access ->
                        access != Access.WRITE ? access : writeMeansOnly ? Access.WRITE_ONLY : Access.READ_WRITE);
    }

    private boolean findAllHolding() {
        Map<Boolean, Set<Integer>> byWriting = Map.of(true, new HashSet<>(), false, new HashSet<>());
        for (TableRow<RegisterRole> row : rows) {
            Set<Integer> same = Objects.requireNonNull(byWriting.get(access(row).orElse(Access.READ) != Access.READ));
            address(row).filter(address -> address.bit().isEmpty()).ifPresent(address -> same.add(address.first()));
        }
        Set<Integer> written = Objects.requireNonNull(byWriting.get(true));
        return !table.columns().containsKey(TABLE)
                && !written.isEmpty()
                && Collections.disjoint(written, Objects.requireNonNull(byWriting.get(false)));
    }

    private Optional<Integer> findLengthOfRegister() {
        String heading = Cells.key(heading(LENGTH));
        if (heading.matches(".*(byte|word|regist|mots).*")) {
            return Optional.of(heading.contains("byte") ? 2 : 1);
        }
        Map<Integer, Long> votes = new HashMap<>();
        for (TableRow<RegisterRole> row : rows) {
            Optional<TypeCell> type = TypeCell.find(row.text(TYPE)).filter(it -> it.size() >= Encoding.REGISTER_BITS);
            int width = type.map(TypeCell::width).orElse(0);
            String length = Cells.withoutZeroDecimals(row.text(LENGTH));
            Stream.of(1, 2, Encoding.REGISTER_BITS)
                    .filter(each -> width > 0 && length.equals(Integer.toString(each * width)))
                    .forEach(each -> votes.merge(each, 1L, Long::sum));
        }
        long all = votes.values().stream().mapToLong(Long::longValue).sum();
        return votes.entrySet().stream()
                .filter(each -> 2 * each.getValue() > all)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** A row may count the characters. Otherwise the distance to the next address tells. */
    private Optional<Integer> findTextOfRegister() {
        NavigableSet<Integer> starts = new TreeSet<>();
        rows.forEach(row -> address(row).ifPresent(address -> starts.add(address.first())));
        Set<Integer> byWords = new HashSet<>();
        Set<Integer> byDistance = new HashSet<>();
        for (TableRow<RegisterRole> row : rows) {
            int size = TypeCell.find(row.text(TYPE))
                    .filter(type -> type.kind() == Encoding.Type.TEXT)
                    .map(TypeCell::size)
                    .orElse(0);
            if (size < 2) {
                continue;
            }
            if (Cells.key(row.text(RANGE)).matches("\\D*" + 2 * size + "(char|zeichen|caratteri|caracteres).*")) {
                byWords.add(1);
            }
            address(row).ifPresent(address -> {
                Integer next = starts.higher(address.first());
                if (next != null && next - address.first() <= size) {
                    byDistance.add(next - address.first() == size ? 1 : 2);
                }
            });
        }
        Set<Integer> found = byWords.isEmpty() ? byDistance : byWords;
        return found.size() == 1 ? found.stream().findFirst() : Optional.empty();
    }
}
