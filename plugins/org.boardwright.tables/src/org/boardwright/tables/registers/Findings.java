package org.boardwright.tables.registers;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.boardwright.tables.CommandLineHint;
import org.boardwright.tables.TableRow;

/** What an import must ask, and what it has to tell, gathered while the rows are read. */
final class Findings {
    /** What may be said of many rows, and is said once. */
    enum Note {
        HOLDING("no column names the table. Only holding registers can be written, so all are taken as those"),
        NO_TYPE("no type is given, so it is taken as u16, or as s16 where the range goes below 0"),
        WORD_ORDER("no word order is given, so the high word is taken to come first; check one value on the device"),
        UNKNOWN_ACCESS("the word for the access is not known, so the point is taken as a reading"),
        RAW_OR_SCALED("the range or the default may be meant before or after the factor, so it is only help text;"
                + " to have it checked, say whether the ranges are scaled or raw" + CommandLineHint.of("--ranges")),
        ONLY_HELP("the range, the default or the choices are not understood or do not fit, so they are only help text");

        private final String text;

        Note(String text) {
            this.text = text;
        }
    }

    private final Map<Question, ImportedDevice.Asked> questions = new EnumMap<>(Question.class);
    private final Map<Note, Set<String>> places = new EnumMap<>(Note.class);

    /** The first row that needs an answer is the one that is shown. */
    void ask(Question question, TableRow<RegisterRole> row, String cause) {
        questions.putIfAbsent(question, new ImportedDevice.Asked(question, row.place(), cause));
    }

    void note(Note note, TableRow<RegisterRole> row) {
        places.computeIfAbsent(note, absent -> new LinkedHashSet<>()).add(row.place());
    }

    /** For a row that became a comment after all. */
    void forget(TableRow<RegisterRole> row) {
        places.values().forEach(rows -> rows.remove(row.place()));
    }

    List<ImportedDevice.Asked> questions() {
        return List.copyOf(questions.values());
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        places.forEach((note, rows) -> rows.stream()
                .findFirst()
                .ifPresent(first -> notes.add(
                        first + (rows.size() > 1 ? " and " + (rows.size() - 1) + " more" : "") + ": " + note.text)));
        return notes;
    }
}
