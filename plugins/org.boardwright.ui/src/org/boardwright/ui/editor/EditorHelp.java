package org.boardwright.ui.editor;

import java.nio.file.Path;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.syntax.Nodes;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.Board;
import org.boardwright.ui.help.Topic;

/** What F1 opens in the editor. */
final class EditorHelp {
    private EditorHelp() {}

    /** The page of the board whose form is shown, or that of the lines for a bus. */
    static Topic onForm(Project project, Path file, int offset) {
        return project.file(file).stream()
                .flatMap(parsed -> parsed.model().getBlocks().stream())
                .filter(block -> Nodes.of(block).getOffset() == offset)
                .findFirst()
                .map(block -> block instanceof Board board
                        ? Topic.ofBoardType(Catalogue.typeOf(board).keyword())
                        : Topic.LINES)
                .orElse(Topic.FORMS);
    }

    /** The problem at the caret, or else the language. */
    static Topic inSource(Project project, Path file, int caret) {
        return project.problems(file).stream()
                .filter(problem -> problem.offset() <= caret && caret <= problem.offset() + problem.length())
                .findFirst()
                .map(problem -> Topic.ofProblem(problem.code().id()))
                .orElse(Topic.LANGUAGE);
    }
}
