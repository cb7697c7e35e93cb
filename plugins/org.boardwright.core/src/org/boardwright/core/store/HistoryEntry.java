package org.boardwright.core.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boardwright.model.Phrases;

/**
 * An event as a board's history shows it.
 *
 * @param lapse why it says nothing about the board as it is fitted now, if so
 * @param backup its backup, if that file exists
 */
public record HistoryEntry(Event event, Optional<String> lapse, Optional<Path> backup) {
    static final String UNCLEAR = "it is unclear which board was meant";

    public boolean counts() {
        return lapse.isEmpty();
    }

    public String title() {
        return event.action().title();
    }

    /** What changed, one line for each setting. */
    public List<String> details() {
        List<String> lines = new ArrayList<>();
        boolean download = event.action() instanceof Action.Download;
        for (Action.Change change : event.action().changes()) {
            lines.add((change.label() + ": "
                            + change.before()
                                    .filter(value -> !value.sameAs(change.value()))
                                    .map(value -> value.shown() + " → ")
                                    .orElse("")
                            + change.value().shown()
                            + (download ? ", " + change.status().words() : ""))
                    .replace('\n', ' '));
        }
        if (event.action() instanceof Action.Download done) {
            done.reopened().stream()
                    .map(key -> Optional.ofNullable(done.findings().results().get(key))
                            .map(Action.Result::label)
                            .orElse(key))
                    .forEach(label -> lines.add(label + ": the step reopened"));
        }
        if (event.action() instanceof Action.LoopCheck check) {
            if (!check.values().isEmpty()) {
                lines.add(Phrases.capitalised(check.values()));
            }
            if (!check.remark().isEmpty()) {
                lines.add("Remark: " + check.remark().replace('\n', ' '));
            }
        }
        return lines;
    }

    /** Whole sentences, or empty. */
    public String remark() {
        List<String> sentences = new ArrayList<>();
        if (event.removed()) {
            sentences.add("Its file was removed, as by a revert. It is shown from git's history.");
        }
        lapse.ifPresent(reason -> sentences.add("It no longer counts: " + reason + "."));
        if (event.action() instanceof Action.Download download && backup.isEmpty()) {
            download.backup().ifPresent(name -> sentences.add("Its backup " + name + " is no longer in the project."));
        }
        return String.join(" ", sentences);
    }
}
