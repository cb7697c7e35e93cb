package org.boardwright.ui.forms;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.boardwright.ui.forms.content.Cell;
import org.boardwright.ui.forms.content.Change;
import org.boardwright.ui.forms.content.Command;
import org.boardwright.ui.forms.content.Page;
import org.boardwright.ui.forms.content.Refusal;
import org.boardwright.ui.forms.content.Remark;

/** The entries that could not be written, by block and cell. */
final class Refusals {
    private final Map<String, Map<String, Refusal>> byBlock = new LinkedHashMap<>();

    Map<String, Refusal> of(String block) {
        return byBlock.computeIfAbsent(block, name -> new LinkedHashMap<>());
    }

    boolean hasAny(String block) {
        return !byBlock.getOrDefault(block, Map.of()).isEmpty();
    }

    void add(String block, String cell, Refusal refusal) {
        of(block).put(cell, refusal);
    }

    void discard(String block, String cell) {
        of(block).remove(cell);
    }

    void follow(String oldName, String newName) {
        Map<String, Refusal> moved = of(oldName);
        byBlock.remove(oldName);
        byBlock.put(newName, moved);
    }

    /** Forgets those whose block or cell is gone. */
    void keepOnly(List<String> blocks, String shown, Page page) {
        byBlock.keySet().retainAll(Set.copyOf(blocks));
        of(shown).keySet().removeIf(id -> page.cell(id).filter(Cell::isEditable).isEmpty());
    }

    /** Reminders, for wherever the user is. */
    List<Remark> remarks() {
        List<Remark> remarks = new ArrayList<>();
        byBlock.forEach((block, cells) -> cells.forEach((cell, refusal) -> remarks.add(new Remark(
                "the entry “" + refusal.text() + "” for " + refusal.label() + " of " + block
                        + " is not in the file, so it is neither saved nor downloaded",
                true,
                List.of(new Command("Go to it", new Change.Visit(block, cell)))))));
        return remarks;
    }
}
