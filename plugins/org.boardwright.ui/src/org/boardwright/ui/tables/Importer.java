package org.boardwright.ui.tables;

import java.util.List;
import java.util.Map;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.tables.Role;
import org.boardwright.tables.Table;
import org.boardwright.tables.TableException;
import org.boardwright.tables.TableFile;

/** One kind of import, with the choices that its page held at one moment. It runs off the UI thread. */
interface Importer<R extends Role> {
    /**
     * What Finish would do.
     *
     * @param message one sentence: the sum of it, or why it cannot be done
     * @param details the changes, or the reasons
     * @param files the whole new text of each file that changes; none if it cannot be done
     */
    record Outcome(String message, List<String> details, List<String> notes, List<SourceFile> files) {
        static Outcome refused(String message, List<String> details) {
            return new Outcome(message, details, List.of(), List.of());
        }
    }

    List<Table<R>> tables(TableFile file, Map<R, String> named, Project project) throws TableException;

    Outcome run(TableFile file, Map<R, String> named, Project project) throws TableException;
}
