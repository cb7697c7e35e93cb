package org.boardwright.ui.editor;

import java.nio.file.Path;
import java.util.Optional;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.syntax.Nodes;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.Bus;
import org.boardwright.model.elements.DescribedBoard;
import org.boardwright.model.elements.Device;
import org.boardwright.ui.help.Topic;

/** What F1 opens in the editor. */
final class EditorHelp {
    private EditorHelp() {}

    /** The page on the block whose form is shown. */
    static Topic onForm(Project project, Path file, int offset) {
        return blockAt(project, file, offset).map(EditorHelp::of).orElse(Topic.FORMS);
    }

    private static Topic of(Block block) {
        if (block instanceof Device) {
            return Topic.DESCRIPTION_FORM;
        }
        if (block instanceof DescribedBoard) {
            return Topic.DESCRIBED_BOARD_FORM;
        }
        if (block instanceof Board board) {
            return Topic.ofBoardType(Catalogue.typeOf(board).keyword());
        }
        return block instanceof Bus ? Topic.LINES : Topic.FORMS;
    }

    /** The problem at the caret, or else the reference for the block there. */
    static Topic inSource(Project project, Path file, int caret) {
        return project.problems(file).stream()
                .filter(problem -> problem.offset() <= caret && caret <= problem.offset() + problem.length())
                .findFirst()
                .map(problem -> Topic.ofProblem(problem.code().id()))
                .or(() -> blockAt(project, file, caret)
                        .filter(block -> block instanceof Device || block instanceof DescribedBoard)
                        .map(block -> Topic.DESCRIPTIONS))
                .orElse(Topic.LANGUAGE);
    }

    private static Optional<Block> blockAt(Project project, Path file, int offset) {
        return project.file(file).stream()
                .flatMap(parsed -> parsed.model().getBlocks().stream())
                .filter(block -> Nodes.of(block).getTextRegion().contains(offset))
                .findFirst();
    }
}
