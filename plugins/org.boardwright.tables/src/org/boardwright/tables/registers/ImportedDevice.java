package org.boardwright.tables.registers;

import java.util.ArrayList;
import java.util.List;
import org.boardwright.model.Phrases;

/**
 * The outcome of an import. While a question is open, there is no text.
 *
 * @param text a valid {@code device} block
 * @param comments the number of rows that could not be taken
 * @param columns which column was taken for what
 * @param notes what was passed over or assumed
 */
public record ImportedDevice(
        List<Asked> questions,
        String text,
        int readings,
        int settings,
        int comments,
        List<String> columns,
        List<String> notes) {
    /** @param cause why the table does not answer it */
    public record Asked(Question question, String place, String cause) {}

    static ImportedDevice asking(List<Asked> questions) {
        return new ImportedDevice(questions, "", 0, 0, 0, List.of(), List.of());
    }

    /** The counts, and what the user has to do next. */
    public List<String> summary() {
        List<String> lines = new ArrayList<>();
        lines.add("Made " + Phrases.count(readings, "reading") + " and " + Phrases.count(settings, "setting") + ". "
                + (comments == 0
                        ? "Every row was taken."
                        : Phrases.count(comments, "row") + " could not be taken, and became "
                                + (comments == 1 ? "a comment." : "comments.")));
        if (settings > 0) {
            lines.add(DeviceText.REVIEW);
        }
        return lines;
    }
}
