package org.boardwright.ui.forms;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.boardwright.forms.content.Cell;
import org.boardwright.forms.content.Change;
import org.boardwright.forms.content.Command;
import org.boardwright.forms.content.Page;
import org.boardwright.forms.content.Refusal;
import org.boardwright.forms.content.Remark;
import org.boardwright.ui.kit.Ui;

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

    Optional<Change.Visit> first() {
        return byBlock.entrySet().stream()
                .flatMap(
                        block -> block.getValue().keySet().stream().map(cell -> new Change.Visit(block.getKey(), cell)))
                .findFirst();
    }

    /** Enter and Escape both keep them. */
    boolean askToDiscard(Path file) {
        StringBuilder entries = new StringBuilder();
        byBlock.forEach((block, cells) -> cells.values()
                .forEach(refusal -> entries.append("\n• " + refusal.label() + " of " + block + ", “" + refusal.text()
                        + "”: " + refusal.reason())));
        String question = "What you entered here cannot be written to " + file.getFileName() + ":\n" + entries
                + "\n\nCorrect it first, or discard it and go on with what the file says.";
        boolean discard = Ui.confirm(Ui.shell(), "Not in the File", question, "&Discard and Go On", "&Correct It");
        if (discard) {
            byBlock.clear();
        }
        return discard;
    }

    /** Reminders, for wherever the user is. */
    List<Remark> remarks() {
        List<Remark> remarks = new ArrayList<>();
        byBlock.forEach((block, cells) -> cells.forEach((cell, refusal) -> remarks.add(new Remark(
                "the entry “" + refusal.text() + "” for " + refusal.label() + " of " + block
                        + " is not in the file yet; correct or discard it before you save or download",
                true,
                List.of(new Command("Go to it", new Change.Visit(block, cell)))))));
        return remarks;
    }
}
