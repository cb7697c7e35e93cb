package org.boardwright.dsl.ide.names;

import java.util.List;
import java.util.Optional;
import org.boardwright.dsl.ide.syntax.Word;
import org.boardwright.dsl.project.Project;

/** What a name in the text stands for. */
public sealed interface Symbol permits BlockSymbol, SignalSymbol, PointSymbol {
    /** Empty for a word that is no name, or that names nothing. */
    static Optional<Symbol> of(Project project, Word word) {
        return switch (word.role()) {
            case BLOCK_NAME -> BlockSymbol.of(project, word);
            case SIGNAL_NAME -> SignalSymbol.of(project, word);
            case POINT_NAME -> PointSymbol.of(project, word);
            default -> Optional.empty();
        };
    }

    /** The declarations that the word leads to. A template may use a signal that each of its boards declares. */
    List<Word> definitions();

    /** Every word that must change with this one. */
    List<Word> mentions();

    /** Why the name cannot be given to this symbol, if it is taken. */
    Optional<String> clash(String name);
}
