package org.boardwright.dsl.ide.names;

import java.nio.file.Path;
import org.boardwright.dsl.ide.syntax.Word;
import org.boardwright.dsl.project.Project;
import org.boardwright.model.elements.BoardsPackage;

/** One place where a name is written. */
public record Occurrence(Path file, int offset, int length, boolean declaration) {
    static Occurrence of(Project project, Word word) {
        boolean declaration = word.feature()
                .filter(feature -> feature == BoardsPackage.Literals.BLOCK__NAME
                        || feature == BoardsPackage.Literals.SIGNAL__NAME
                        || feature == BoardsPackage.Literals.POINT_DEFINITION__NAME)
                .isPresent();
        return new Occurrence(
                project.fileOf(word.owner()).path(), word.offset(), word.text().length(), declaration);
    }
}
