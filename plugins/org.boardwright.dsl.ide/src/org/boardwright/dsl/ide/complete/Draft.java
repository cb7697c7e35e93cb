package org.boardwright.dsl.ide.complete;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Replacement;
import org.boardwright.dsl.syntax.Nodes;
import org.boardwright.model.BlockSpec;
import org.boardwright.model.Configuration;
import org.boardwright.model.StatementKey;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Statement;

/** The block at the caret, in a snapshot without the half-typed words, which could swallow those that follow them. */
record Draft(Project project, Configuration stated, Map<StatementKey, Statement> statementsByKey) {
    /** Mends the file, and takes the block that then starts at the given place. */
    static Optional<Draft> of(Project project, ParsedFile file, List<Replacement> mendings, int start) {
        Project mended = project.with(file.source().apply(mendings));
        return mended.file(file.path()).orElseThrow().model().getBlocks().stream()
                .filter(block -> Nodes.of(block).getOffset() == start)
                .findFirst()
                .map(Configuration::of)
                .map(stated -> new Draft(
                        mended,
                        stated,
                        stated.statements().stream()
                                .collect(Collectors.toMap(StatementKey::of, statement -> statement))));
    }

    Block block() {
        return stated.block();
    }

    BlockSpec spec() {
        return Catalogue.specOf(block());
    }
}
