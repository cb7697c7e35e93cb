package org.boardwright.dsl.ide.complete;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boardwright.dsl.ide.syntax.Excerpts;
import org.boardwright.dsl.project.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.project.Replacement;
import org.boardwright.dsl.syntax.Nodes;
import org.boardwright.model.BoardType;
import org.boardwright.model.Configuration;
import org.boardwright.model.StatementKey;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.Statement;

/** The block at the caret, in a snapshot without the half-typed words, which could swallow those that follow them. */
record Draft(Project project, Block block) {
    /** Mends the file, and takes the block that then starts at the given place. */
    static Optional<Draft> of(Project project, ParsedFile file, List<Replacement> mendings, int start) {
        Project mended = project.with(file.source().apply(mendings));
        return mended.file(file.path()).orElseThrow().model().getBlocks().stream()
                .filter(block -> Nodes.of(block).getOffset() == start)
                .findFirst()
                .map(block -> new Draft(mended, block));
    }

    Configuration stated() {
        return Configuration.of(block);
    }

    /** Empty for a bus. */
    Optional<BoardType> family() {
        return block instanceof Board board ? Optional.of(Catalogue.typeOf(board)) : Optional.empty();
    }

    /** The block's own statements and the inherited ones, by what they set. */
    Map<StatementKey, Statement> statementsByKey() {
        return stated().statements().stream().collect(Collectors.toMap(StatementKey::of, statement -> statement));
    }

    /** What a new statement would do to the one with its key: nothing is said of a free key; a taken one is empty. */
    Optional<String> effectOf(Statement statement) {
        Statement present = statementsByKey().get(StatementKey.of(statement));
        if (present == null) {
            return Optional.of("");
        }
        String what = present instanceof Signal signal ? signal.getName() : Excerpts.of(present);
        return present.eContainer() == block
                ? Optional.empty()
                : Optional.of("replaces " + what + " of " + ((Block) present.eContainer()).getName());
    }
}
