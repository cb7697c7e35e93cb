package org.boardwright.tables.iolist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.boardwright.dsl.edit.FreeNames;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.Names;
import org.boardwright.model.elements.Signal;
import org.boardwright.tables.RowErrors;

/** Gives each listed signal of a board a name that no other has. Two tags, such as "A+1" and "A-1", can lead to one. */
final class ListedNames {
    private final String board;
    private final Map<String, Terminal> unlisted = new HashMap<>();
    private final Map<String, ListedSignal> byName = new HashMap<>();
    private final Map<String, ListedSignal> byCell = new HashMap<>();

    ListedNames(String board) {
        this.board = board;
    }

    /** For a signal that the list has no row for. */
    void keep(Signal signal, Terminal terminal) {
        unlisted.put(Names.fold(signal.getName()), terminal);
    }

    void settle(List<ListedSignal> signals, RowErrors errors, Consumer<String> notes) {
        Set<String> wanted = new HashSet<>(unlisted.keySet());
        signals.forEach(each -> wanted.add(Names.fold(each.signal().getName())));
        List<ListedSignal> givingWay = new ArrayList<>();
        for (ListedSignal each : signals.stream()
                .sorted(Comparator.comparing(ListedNames::claim))
                .toList()) {
            String name = each.signal().getName();
            Terminal owner = unlisted.get(Names.fold(name));
            ListedSignal twin = each.cell().isEmpty() || each.isNamedAfterTag()
                    ? null
                    : byCell.putIfAbsent(Names.fold(each.cell()), each);
            ListedSignal holder = byName.putIfAbsent(Names.fold(name), each);
            if (each.isNamedAfterTag() && (owner != null || holder != null)) {
                givingWay.add(each);
            } else if (owner != null) {
                errors.add(
                        each.row(),
                        owner + " of " + board + " has the name " + Spelling.quote(name)
                                + " already; rename one of the two");
            } else if (twin != null
                    || holder != null
                            && (each.cell().equals(name) || holder.cell().isEmpty())) {
                ListedSignal other = twin != null ? twin : Objects.requireNonNull(holder);
                errors.add(
                        each.row(),
                        Spelling.quote(each.cell()) + " also names " + other.terminal() + " of " + board + ", in row "
                                + other.row().number() + "; rename one of the two");
            } else if (holder != null) {
                givingWay.add(each);
            }
        }
        // A name that an earlier import made stays, whatever the order of the rows.
        givingWay.removeIf(each -> each.present()
                .map(Signal::getName)
                .filter(old ->
                        old.matches(Pattern.quote(each.signal().getName()) + "_\\d+") && wanted.add(Names.fold(old)))
                .map(old -> rename(each, old))
                .isPresent());
        for (ListedSignal each : givingWay) {
            String name = each.signal().getName();
            String free = FreeNames.like(name + "_2", candidate -> !wanted.contains(Names.fold(candidate)));
            wanted.add(Names.fold(free));
            notes.accept(each.row().place() + ": " + Spelling.quote(each.cell()) + " is named " + rename(each, free)
                    + ", because "
                    + holderOf(name) + " has the name " + name);
        }
    }

    private String holderOf(String name) {
        Terminal owner = unlisted.get(Names.fold(name));
        return owner != null
                ? owner.toString()
                : "row "
                        + Objects.requireNonNull(byName.get(Names.fold(name)))
                                .row()
                                .number();
    }

    /** A signal that has the name now keeps it; then one whose cell is the name itself. */
    private static int claim(ListedSignal each) {
        String name = each.signal().getName();
        return each.present().filter(old -> old.getName().equals(name)).isPresent()
                ? 0
                : each.cell().equals(name) ? 1 : 2;
    }

    private static String rename(ListedSignal each, String name) {
        each.signal().setName(name);
        return name;
    }
}
