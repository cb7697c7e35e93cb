package org.boardwright.dsl.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.boardwright.dsl.checks.Findings;
import org.boardwright.dsl.checks.Place;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.Names;
import org.boardwright.model.PlantName;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.Tagged;

/** A tag stands for one thing in the whole plant. Templates count through the boards that build on them. */
final class TagChecks {
    /** @param writer has the tag in its text; it is a template or in one, if the block inherits the tag */
    private record Use(Block block, Tagged writer) {
        String holder() {
            return (writer instanceof Signal signal ? signal.getName() + " of " : "") + block.getName();
        }
    }

    private final Findings findings;
    private final Map<String, Use> byTag = new HashMap<>();

    private TagChecks(Findings findings) {
        this.findings = findings;
    }

    static void check(List<Block> blocks, Findings findings) {
        blocks.stream()
                .filter(block -> !(block instanceof Board board && board.isTemplate()) && !findings.isIncomplete(block))
                .forEach(new TagChecks(findings)::checkTags);
    }

    private void checkTags(Block block) {
        PlantName.source(block, BoardsPackage.Literals.TAGGED__TAG).ifPresent(writer -> check(new Use(block, writer)));
        for (Signal signal : findings.stated(block).all(Signal.class)) {
            if (signal.getTag() != null) {
                check(new Use(block, signal));
            }
        }
    }

    private void check(Use use) {
        String tag = use.writer().getTag().strip();
        Use first = tag.isEmpty() ? null : byTag.putIfAbsent(Names.fold(tag), use);
        if (first == null) {
            return;
        }
        String clash = first.writer() == use.writer()
                ? " is in a template, so both " + first.block().getName() + " and "
                        + use.block().getName() + " have it; move it to the boards, and give each its own"
                : " of " + use.holder() + " is also that of " + first.holder() + ", in "
                        + findings.whereIs(first.writer(), use.writer()) + "; give each its own";
        findings.add(
                ProblemCode.REPEATED_TAG,
                Place.of(use.writer(), BoardsPackage.Literals.TAGGED__TAG),
                "the tag " + Spelling.quote(tag) + clash,
                List.of());
    }
}
