package org.boardwright.tables.registers;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.boardwright.dsl.edit.Syntax;
import org.boardwright.model.Names;
import org.boardwright.tables.Cells;

/** Makes the names of points from a table's titles. */
final class PointNames {
    private static final int LONGEST = 48;

    private final Map<String, Long> uses;
    private final Set<String> taken = new HashSet<>();

    /** @param all the name of every point, with its repeats */
    PointNames(List<String> all) {
        uses = all.stream().collect(Collectors.groupingBy(Names::fold, Collectors.counting()));
    }

    /** In lower case with underscores; a long one is cut after a word. Empty for a title without letters and digits. */
    static String of(String title) {
        String name = Cells.nearestName(title.toLowerCase(Locale.ROOT).replace('_', ' '));
        if (!name.matches("\\w*") && !Syntax.isName(name)) {
            name = Cells.nearestName(name.replaceAll("[^a-z0-9]+", " "));
        }
        int cut = name.lastIndexOf('_', LONGEST);
        return name.length() > LONGEST && cut > 0 ? name.substring(0, cut) : name;
    }

    /** Points of one title all get their address, so that none seems to be the only one. */
    String free(String name, AddressCells.Address address) {
        String wanted = uses.getOrDefault(Names.fold(name), 0L) > 1
                ? name + "_" + address.toString().toLowerCase(Locale.ROOT)
                : name;
        String free = wanted;
        for (int number = 2; !taken.add(Names.fold(free)); number++) {
            free = wanted + "_" + number;
        }
        return free;
    }
}
