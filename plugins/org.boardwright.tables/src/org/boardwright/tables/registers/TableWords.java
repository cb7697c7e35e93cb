package org.boardwright.tables.registers;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.elements.RegisterTable;
import org.boardwright.tables.BadRow;
import org.boardwright.tables.Cells;

/** The ways in which vendors name Modbus's four tables. */
final class TableWords {
    private static final Map<RegisterTable, Pattern> IN_TITLES = Map.of(
            RegisterTable.HOLDING,
                    Pattern.compile("holdingreg|^(modbus)?holding$|halteregister|registr.*(dimantenimento|demaintien)"),
            RegisterTable.INPUT, Pattern.compile("inputreg|eingangsregister|registr[io]d?i?ingresso|registres?dentree"),
            RegisterTable.COIL,
                    Pattern.compile(
                            "^(modbus|read|discrete|output)*(coils?|spulen|bobines?)(status|registers?|table|map)?$"),
            RegisterTable.DISCRETE,
                    Pattern.compile("discreteinput|inputstatus|diskreteeingae?ng|ingress[io]discret|entrees?discrete"));
    private static final Map<RegisterTable, Pattern> IN_CELLS = Map.of(
            RegisterTable.HOLDING, Pattern.compile("hr|4x+|hold"),
            RegisterTable.INPUT, Pattern.compile("ir|3x+|input"),
            RegisterTable.COIL, Pattern.compile("co|0x+|discreteoutputs?"),
            RegisterTable.DISCRETE, Pattern.compile("di|1x+|discrete"));

    private static final Pattern FUNCTION =
            Pattern.compile("(?:fc?)?(?:0x(\\p{XDigit}{1,2})|(\\p{XDigit}{1,2})h|(\\d{1,2}))");
    private static final Map<Integer, RegisterTable> FUNCTIONS = Map.of(
            1, RegisterTable.COIL,
            5, RegisterTable.COIL,
            15, RegisterTable.COIL,
            2, RegisterTable.DISCRETE,
            3, RegisterTable.HOLDING,
            6, RegisterTable.HOLDING,
            16, RegisterTable.HOLDING,
            23, RegisterTable.HOLDING,
            4, RegisterTable.INPUT);
    private static final Set<Integer> WRITING = Set.of(5, 6, 15, 16, 23);
    private static final int MOST_WORDS_IN_TITLE = 7;

    private TableWords() {}

    /** The table that a sheet's name or a short title names, if it names just one. */
    static Optional<RegisterTable> inTitle(String title) {
        String key = Cells.key(title.replaceAll("\\(.*\\)", ""));
        List<RegisterTable> named = RegisterTable.VALUES.stream()
                .filter(table -> Objects.requireNonNull(IN_TITLES.get(table))
                        .matcher(key)
                        .find())
                .toList();
        return named.size() == 1 && title.split(" ").length <= MOST_WORDS_IN_TITLE
                ? Optional.of(named.get(0))
                : Optional.empty();
    }

    static boolean namesTable(String cell) {
        return byName(cell).isPresent();
    }

    static boolean mayNameTable(String cell) {
        return namesTable(cell) || !functions(cell).isEmpty();
    }

    /** @param heading of the cell's column */
    static RegisterTable read(String cell, String heading) throws BadRow {
        Optional<RegisterTable> named = byName(cell);
        if (named.isPresent()) {
            return named.get();
        }
        // Function 3 reads holding registers, but the addresses that begin with 3 are input registers.
        if (cell.matches("[134]") && !Cells.key(heading).matches(".*(f[uo]n[ckz]|fc).*")) {
            throw new BadRow("the table " + cell + " may be a function code or an address's first digit; if it is a"
                    + " code, change the column's heading to 'Function'");
        }
        Set<RegisterTable> tables =
                functions(cell).stream().map(FUNCTIONS::get).collect(Collectors.toCollection(TreeSet::new));
        if (tables.size() == 1) {
            return tables.iterator().next();
        }
        if (tables.equals(Set.of(RegisterTable.HOLDING, RegisterTable.INPUT))) {
            return RegisterTable.HOLDING;
        }
        throw new BadRow(Spelling.quote(cell) + " names none of the tables holding, input, coil and discrete");
    }

    /** Whether the cell lists a function that writes. */
    static boolean writes(String cell) {
        return functions(cell).stream().anyMatch(WRITING::contains);
    }

    private static Optional<RegisterTable> byName(String cell) {
        return inTitle(cell).or(() -> RegisterTable.VALUES.stream()
                .filter(table -> Objects.requireNonNull(IN_CELLS.get(table))
                        .matcher(Cells.key(cell))
                        .matches())
                .findFirst());
    }

    /** Empty unless the cell holds nothing but known function codes. */
    private static List<Integer> functions(String cell) {
        List<Integer> codes = new ArrayList<>();
        String list = Cells.withoutZeroDecimals(cell).toLowerCase(Locale.ROOT).replace("fc ", "fc");
        for (String word : list.split("[ ,;/&+]+")) {
            Matcher code = FUNCTION.matcher(word);
            if (!code.matches()) {
                return List.of();
            }
            codes.add(
                    code.group(3) != null
                            ? Integer.parseInt(code.group(3))
                            : Integer.parseInt(Objects.requireNonNullElse(code.group(1), code.group(2)), 16));
        }
        return FUNCTIONS.keySet().containsAll(codes) ? codes : List.of();
    }
}
