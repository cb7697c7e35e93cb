package org.boardwright.core.git;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boardwright.core.compare.SiteChanges;
import org.boardwright.model.Phrases;

/** A first draft of a commit's message. */
public final class CommitMessage {
    private static final int BOARDS_NAMED = 4;

    private CommitMessage() {}

    /** Such as "Change kiln1, and record the work on kiln1". Empty if only the user can say what changed. */
    public static String suggest(Uncommitted uncommitted, Optional<SiteChanges> meaning) {
        List<String> changed = meaning.stream()
                .flatMap(changes -> changes.boards().stream())
                .map(change -> change.board().name())
                .toList();
        // A board's events lie in a folder named TYPE-NAME-SUFFIX.
        List<String> recorded = uncommitted.files().stream()
                .filter(file ->
                        file.role() == FileChange.Role.RECORD && file.before().isEmpty())
                .map(file ->
                        String.valueOf(file.file().getParent().getFileName()).split("-"))
                .filter(parts -> parts.length > 2)
                .map(parts -> parts[parts.length - 2])
                .distinct()
                .toList();
        List<String> parts = new ArrayList<>();
        if (uncommitted.head().isEmpty()) {
            parts.add("start the project");
        } else if (!changed.isEmpty()) {
            parts.add("change " + named(changed));
        }
        if (!recorded.isEmpty()) {
            parts.add("record the work on " + named(recorded));
        }
        return Phrases.capitalised(String.join(", and ", parts));
    }

    private static String named(List<String> boards) {
        return boards.size() > BOARDS_NAMED ? Phrases.count(boards.size(), "board") : String.join(", ", boards);
    }
}
