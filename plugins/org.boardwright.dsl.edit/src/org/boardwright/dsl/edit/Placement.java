package org.boardwright.dsl.edit;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boardwright.dsl.source.Replacement;
import org.boardwright.model.BlockSpec;
import org.boardwright.model.Choice;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.elements.BoardsPackage;
import org.eclipse.emf.ecore.EClass;

/** Where a person would write a new statement: among its kind, by number, and otherwise in the specs' order. */
final class Placement {
    private final Layout layout;
    private final ParsedBlock block;

    Placement(Layout layout, ParsedBlock block) {
        this.layout = layout;
        this.block = block;
    }

    /** The position that the statement gets among the block's. */
    int index(StatementText added) {
        List<StatementText> all = block.statements();
        if (added.key().kind() == BoardsPackage.Literals.POINT_DEFINITION) {
            // A description's order is that of writing, whatever the kinds of its points.
            return all.size();
        }
        BlockSpec spec = spec();
        List<EClass> order = spec.statements().stream().map(StatementSpec::kind).toList();
        Comparator<StatementText> usual = Comparator.comparing((StatementText each) -> order.indexOf(each.kind()))
                .thenComparingInt(each -> rank(each, spec));
        List<StatementText> sameKind =
                all.stream().filter(each -> each.kind() == added.kind()).toList();
        List<StatementText> neighbours = sameKind.isEmpty() ? all : sameKind;
        return neighbours.stream()
                .filter(each -> usual.compare(each, added) <= 0)
                .reduce((earlier, later) -> usual.compare(earlier, later) > 0 ? earlier : later)
                .map(previous -> all.lastIndexOf(previous) + 1)
                .orElse(sameKind.isEmpty() ? 0 : all.indexOf(sameKind.get(0)));
    }

    /** Statements of one kind, by the positions that they get among the block's, each run in the order of its places. */
    NavigableMap<Integer, List<StatementText>> runs(List<StatementText> added) {
        BlockSpec spec = spec();
        return added.stream()
                .sorted(Comparator.comparingInt(each -> rank(each, spec)))
                .collect(Collectors.groupingBy(this::index, TreeMap::new, Collectors.toList()));
    }

    /** @param run statements of one kind that follow each other */
    Replacement insert(List<StatementText> run, int index) {
        StatementText first = run.get(0);
        List<StatementText> all = block.statements();
        int after = index == 0 ? block.open() + 1 : all.get(index - 1).words().end();
        String newLine = layout.lineEnd() + indentation(index);
        String added = run.stream().map(StatementText::toString).collect(Collectors.joining(newLine));
        OptionalInt endOfLine = layout.endOfLine(after);
        if (endOfLine.isEmpty()) {
            return all.isEmpty() && layout.isBlank(after, block.close())
                    ? Changes.between(after, block.close(), newLine + added + layout.lineEnd() + outerIndentation())
                    : Changes.insert(after, " " + added.replace(newLine, " ") + layout.padding(after));
        }
        int offset = endOfLine.getAsInt();
        boolean joinsPrevious = index > 0 && all.get(index - 1).kind() == first.kind();
        if (!joinsPrevious && index < all.size() && all.get(index).kind() == first.kind()) {
            offset = layout.afterBlankLines(offset);
        }
        boolean opensParagraph = index > 0
                && index == all.size()
                && isListed(first)
                && all.stream().noneMatch(Placement::isListed);
        return Changes.insert(offset, (opensParagraph ? layout.lineEnd() : "") + newLine + added);
    }

    /** A place that the board does not have comes last. */
    private static int rank(StatementText statement, BlockSpec spec) {
        List<String> places = spec.of(statement.kind()).stream()
                .flatMap(each -> each.places().stream())
                .map(Choice::word)
                .toList();
        int index = places.indexOf(statement.key().place());
        return index < 0 ? places.size() : index;
    }

    private BlockSpec spec() {
        return block.spec();
    }

    private static boolean isListed(StatementText statement) {
        return !statement.key().place().isEmpty();
    }

    /** That of the nearest statement that starts a line. */
    private String indentation(int index) {
        List<StatementText> all = block.statements();
        return IntStream.concat(
                        IntStream.range(0, index).map(step -> index - 1 - step), IntStream.range(index, all.size()))
                .mapToObj(each -> layout.indentation(all.get(each).words().start()))
                .flatMap(Optional::stream)
                .findFirst()
                .orElseGet(() -> outerIndentation() + layout.step());
    }

    private String outerIndentation() {
        return layout.indentation(block.headingWords().start()).orElse("");
    }
}
