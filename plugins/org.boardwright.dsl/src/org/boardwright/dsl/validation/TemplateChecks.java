package org.boardwright.dsl.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.boardwright.dsl.checks.Findings;
import org.boardwright.dsl.checks.Place;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.BoardsPackage;
import org.eclipse.jdt.annotation.Nullable;

/** Follows each chain of templates once, and marks the blocks that cannot be merged. */
final class TemplateChecks {
    private static final int DEEPEST = 32;
    private static final int NAMES_SHOWN = 6;

    private final Findings findings;
    private final Map<Board, Integer> depths = new HashMap<>();
    private final Set<Board> builtOn = new HashSet<>();

    TemplateChecks(Findings findings) {
        this.findings = findings;
    }

    /** Such a template is checked through the blocks that build on it, which may complete or override it. */
    boolean isBuiltOn(Block block) {
        return block instanceof Board board && builtOn.contains(board);
    }

    void check(Board board) {
        Set<Board> seen = new LinkedHashSet<>();
        Board next = board;
        while (next != null && !depths.containsKey(next) && seen.add(next)) {
            next = parentOf(next);
        }
        List<Board> chain = new ArrayList<>(seen);
        if (next != null && seen.contains(next)) {
            reportCycle(chain.subList(chain.indexOf(next), chain.size()));
        }
        Collections.reverse(chain);
        for (Board each : chain) {
            Board parent = parentOf(each);
            int depth = depths.getOrDefault(parent, 0) + (each.isTemplate() ? 1 : 0);
            depths.put(each, depth);
            builtOn.add(parent);
            if (parent != null && findings.isIncomplete(parent)) {
                findings.markIncomplete(each);
            } else if (depth > DEEPEST) {
                findings.add(
                        ProblemCode.TEMPLATE_DEPTH,
                        Place.of(each, BoardsPackage.Literals.BOARD__PARENT),
                        "templates are more than " + DEEPEST + " deep here; merge some of them",
                        List.of());
                findings.markIncomplete(each);
            }
        }
    }

    private void reportCycle(List<Board> cycle) {
        Board first = cycle.get(0);
        String names = cycle.stream().limit(NAMES_SHOWN).map(Board::getName).collect(Collectors.joining(" from "));
        findings.add(
                ProblemCode.TEMPLATE_CYCLE,
                Place.of(first, BoardsPackage.Literals.BOARD__PARENT),
                "the template builds on itself: " + names + (cycle.size() > NAMES_SHOWN ? " ..." : "") + " from "
                        + first.getName() + "; remove one 'from'",
                List.of());
        cycle.forEach(findings::markIncomplete);
    }

    private static @Nullable Board parentOf(Board board) {
        Board parent = board.getParent();
        return parent != null && parent.isTemplate() && parent.eClass() == board.eClass() ? parent : null;
    }
}
