package org.boardwright.dsl.ide.names;

import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.boardwright.dsl.ide.syntax.Excerpts;
import org.boardwright.dsl.ide.syntax.Word;
import org.boardwright.dsl.project.Project;
import org.boardwright.model.BlockSpec;
import org.boardwright.model.Configuration;
import org.boardwright.model.Names;
import org.boardwright.model.StatementKey;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.ValueSpec;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.Statement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/**
 * A signal. Its name is bound only after templates are merged, so one symbol may have several declarations: those that
 * replace each other under the same name, and those that one use in a template finds in different boards.
 */
final class SignalSymbol implements Symbol {
    private final Project project;
    private final Word word;
    private final String name;
    private final List<Configuration> boards;
    /** Joins each use, and each replaced declaration, to the declaration that holds in some board. */
    private final MutableGraph<EObject> bindings = GraphBuilder.undirected().build();

    private SignalSymbol(Project project, Word word) {
        this.project = project;
        this.word = word;
        name = word.text();
        boards = project.blocks().stream()
                .filter(Board.class::isInstance)
                .map(Configuration::of)
                .toList();
        bindings.addNode(word.owner());
        boards.forEach(this::bind);
    }

    static Optional<Symbol> of(Project project, Word word) {
        return Optional.<Symbol>of(new SignalSymbol(project, word))
                .filter(symbol -> !symbol.definitions().isEmpty());
    }

    @Override
    public List<Word> definitions() {
        EObject owner = word.owner();
        if (owner instanceof Signal) {
            return List.of(word);
        }
        if (word.spec().flatMap(spec -> spec.value(ValueSpec.Kind.BOARD)).isEmpty()) {
            Optional<Signal> own = Configuration.of(EcoreUtil2.getContainerOfType(owner, Block.class))
                    .signal(name);
            if (own.isPresent()) {
                return words(Set.of(own.get()));
            }
        }
        return words(bindings.adjacentNodes(owner));
    }

    @Override
    public List<Word> mentions() {
        return words(members());
    }

    @Override
    public Optional<String> clash(String wanted) {
        Set<EObject> members = members();
        for (Configuration board : boards) {
            List<Signal> signals = board.all(Signal.class);
            Optional<Signal> other = signals.stream()
                    .filter(signal -> !members.contains(signal) && Names.same(signal.getName(), wanted))
                    .findFirst();
            if (other.isPresent() && signals.stream().anyMatch(members::contains)) {
                return Optional.of(board.block().getName() + " already has a signal of that name: "
                        + Excerpts.of(other.get()) + ".");
            }
        }
        return Optional.empty();
    }

    private Set<EObject> members() {
        return Graphs.reachableNodes(bindings, word.owner());
    }

    private void bind(Configuration board) {
        board.signal(name).ifPresent(signal -> bindReplaced(board, signal));
        BlockSpec specs = Catalogue.specOf(board.block());
        for (Statement statement : board.statements()) {
            specs.of(statement.eClass()).ifPresent(spec -> bindUse(board, statement, spec));
        }
    }

    /** The signal is the board's own, unless the statement names another board. */
    private void bindUse(Configuration board, Statement statement, StatementSpec spec) {
        spec.value(ValueSpec.Kind.SIGNAL)
                .flatMap(use -> use.statedIn(statement))
                .filter(used -> Names.same((String) used, name))
                .flatMap(used -> spec.value(ValueSpec.Kind.BOARD)
                        .map(other -> other.statedIn(statement).map(named -> Configuration.of((Block) named)))
                        .orElse(Optional.of(board)))
                .flatMap(source -> source.signal(name))
                .ifPresent(signal -> Word.allOf(statement).stream()
                        .filter(each -> each.role() == Word.Role.SIGNAL_NAME && !(each.owner() instanceof Signal))
                        .forEach(use -> bindings.putEdge(use.owner(), signal)));
    }

    private void bindReplaced(Configuration board, Signal signal) {
        Configuration.lineage(board.block()).stream()
                .flatMap(block -> block.getStatements().stream())
                .filter(other -> other != signal
                        && other instanceof Signal same
                        && Names.same(same.getName(), name)
                        && StatementKey.of(other).equals(StatementKey.of(signal)))
                .forEach(other -> bindings.putEdge(other, signal));
    }

    private List<Word> words(Set<EObject> elements) {
        return elements.stream()
                .flatMap(element -> Word.allOf(element).stream()
                        .filter(each -> each.owner() == element && each.role() == Word.Role.SIGNAL_NAME))
                .sorted(Comparator.comparing(
                                (Word each) -> project.fileOf(each.owner()).path())
                        .thenComparingInt(Word::offset))
                .toList();
    }
}
