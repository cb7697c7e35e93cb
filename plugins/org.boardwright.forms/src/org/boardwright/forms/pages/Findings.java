package org.boardwright.forms.pages;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.dsl.edit.Part;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.source.QuickFix;
import org.boardwright.dsl.syntax.Nodes;
import org.boardwright.forms.content.Change;
import org.boardwright.forms.content.Command;
import org.boardwright.forms.content.Remark;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Statement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;

/** Hands a block's problems to the cells that they are about. What no cell takes is left for the page. */
final class Findings {
    private final Project project;
    private final Block block;
    private final Path file;
    private final Map<Path, NavigableMap<Integer, List<Problem>>> byFile = new HashMap<>();
    private final Set<Problem> taken = new HashSet<>();
    private final Set<Problem> leftToRows = new HashSet<>();

    Findings(Project project, Block block) {
        this.project = project;
        this.block = block;
        file = project.fileOf(block).path();
    }

    /** Those that point at the part, and those that miss it by name. */
    List<Remark> about(Slot slot, Optional<Part> part) {
        if (slot.model().isEmpty()) {
            return part.equals(Optional.of(Part.VALUE))
                    ? take(inHeading()
                            .filter(problem -> misses(problem, slot.text().keyword())))
                    : List.of();
        }
        return part.map(wanted -> take(within(slot.model().get())
                        .filter(problem -> slot.has(wanted)
                                ? problem.code() != ProblemCode.MISSING_SETTING
                                        && slot.text().partAt(problem.offset()).equals(part)
                                : misses(problem, wanted.keyword()))))
                .orElse(List.of());
    }

    /** The statement's problems that no cell has taken yet. */
    List<Remark> rest(Slot slot) {
        return take(slot.model().stream().flatMap(this::within).filter(problem -> !taken.contains(problem)));
    }

    List<Remark> all(Slot slot) {
        return take(slot.model().stream().flatMap(this::within));
    }

    /** Keeps a statement's problems for a row that may be made later, and says whether it has any. */
    boolean leaveToRow(Statement statement) {
        List<Problem> found = within(statement).toList();
        leftToRows.addAll(found);
        return !found.isEmpty();
    }

    List<Remark> about(EStructuralFeature heading) {
        List<INode> nodes = Nodes.all(block, heading);
        return take(inHeading()
                .filter(problem -> !taken.contains(problem))
                .filter(problem -> nodes.isEmpty()
                        ? misses(problem, heading.getName())
                        : problem.code() != ProblemCode.MISSING_SETTING
                                && nodes.stream().anyMatch(node -> covers(node, problem))));
    }

    List<Remark> rest() {
        return take(within(block).filter(problem -> !taken.contains(problem) && !leftToRows.contains(problem)));
    }

    private static boolean misses(Problem problem, String keyword) {
        return Set.of(ProblemCode.MISSING_SETTING, ProblemCode.SOFT_START).contains(problem.code())
                && !keyword.isEmpty()
                && problem.message()
                        .replaceFirst("^'[^']*'", "")
                        .replace("set-point", "setpoint")
                        .matches("(?s).*\\b" + keyword + "\\b.*");
    }

    private Stream<Problem> inHeading() {
        List<Statement> statements = block.getStatements();
        int end = statements.isEmpty()
                ? Integer.MAX_VALUE
                : Nodes.of(statements.get(0)).getOffset();
        return within(block).filter(problem -> problem.offset() < end);
    }

    private Stream<Problem> within(EObject element) {
        INode node = Nodes.of(element);
        return byFile
                .computeIfAbsent(project.fileOf(element).path(), path -> project.problems(path).stream()
                        .collect(Collectors.groupingBy(Problem::offset, TreeMap::new, Collectors.toList())))
                .subMap(node.getOffset(), node.getEndOffset())
                .values()
                .stream()
                .flatMap(List::stream);
    }

    private static boolean covers(INode node, Problem problem) {
        return node.getTextRegion().contains(problem.offset());
    }

    private List<Remark> take(Stream<Problem> problems) {
        List<Problem> found =
                problems.sorted(Comparator.comparing(Problem::severity)).toList();
        taken.addAll(found);
        return found.stream().map(this::remark).toList();
    }

    /** Advice on which words to add is of no use beside the field that adds them. */
    private Remark remark(Problem problem) {
        String message = problem.code() == ProblemCode.MISSING_SETTING
                ? problem.message().replaceFirst("; add .*", "")
                : problem.message();
        List<QuickFix> fixes = problem.file().equals(file) ? problem.fixes() : List.of();
        return new Remark(
                message,
                problem.severity(),
                fixes.stream()
                        .map(fix -> new Command(fix.title(), new Change.Fix(fix.replacements())))
                        .toList());
    }
}
