package org.boardwright.dsl.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.boardwright.dsl.source.Replacement;
import org.boardwright.model.StatementKey;
import org.eclipse.emf.ecore.EClass;

/** One block of a {@link Draft}. It knows the block's own statements, not those that it inherits. */
public final class BlockDraft {
    private final Draft draft;
    private Heading heading;
    private int start;
    private int end;

    BlockDraft(Draft draft, Heading heading, int start, int end) {
        this.draft = draft;
        this.heading = heading;
        this.start = start;
        this.end = end;
    }

    public Heading heading() {
        return heading;
    }

    /** The offset of the block's first word in the draft's present text. */
    public int start() {
        return start;
    }

    public List<StatementText> statements() {
        return parsed().statements();
    }

    public Optional<StatementText> statement(StatementKey key) {
        ParsedBlock block = parsed();
        int index = block.indexOf(key);
        return index < 0 ? Optional.empty() : Optional.of(block.statements().get(index));
    }

    /** Changes the statement with the same key, or adds it. Putting a copy of an inherited one overrides it. */
    public void put(StatementText statement) {
        replace(statement.key(), statement);
    }

    /** Like {@link #put}, for a statement that gets another number. */
    public void replace(StatementKey key, StatementText statement) {
        ParsedBlock block = parsed();
        if (block.indexOf(key) < 0) {
            add(block, List.of(statement));
        } else {
            change(block, Map.of(block.indexOf(key), statement));
        }
    }

    /**
     * Like {@link #put} for each, but the block is read once for each kind of statement, not for each statement. A
     * failure may leave the earlier kinds put. No two may share a key.
     */
    public void putAll(List<StatementText> statements) {
        ParsedBlock block = parsed();
        Map<Integer, StatementText> changed = new TreeMap<>();
        Map<EClass, List<StatementText>> added = new LinkedHashMap<>();
        for (StatementText statement : statements) {
            int index = block.indexOf(statement.key());
            if (index < 0) {
                added.computeIfAbsent(statement.kind(), kind -> new ArrayList<>())
                        .add(statement);
            } else {
                changed.put(index, statement);
            }
        }
        if (!changed.isEmpty()) {
            change(block, changed);
        }
        added.values().forEach(kind -> add(parsed(), kind));
    }

    /** @param statements by their positions, in order */
    private void change(ParsedBlock block, Map<Integer, StatementText> statements) {
        List<StatementText> expected = new ArrayList<>(block.statements());
        List<Replacement> replacements = new ArrayList<>();
        statements.forEach((index, statement) -> {
            Words old = expected.set(index, statement).words();
            replacements.addAll(WordDiff.of(draft.layout(), old.all(), old.rearranged(statement.words())));
        });
        apply(replacements, heading, expected);
    }

    /** @param statements of one kind */
    private void add(ParsedBlock block, List<StatementText> statements) {
        Placement placement = new Placement(draft.layout(), block);
        List<StatementText> expected = new ArrayList<>(block.statements());
        List<Replacement> replacements = new ArrayList<>();
        placement.runs(statements).descendingMap().forEach((index, run) -> {
            expected.addAll(index, run);
            replacements.add(0, placement.insert(run, index));
        });
        apply(replacements, heading, expected);
    }

    /** Removes the statement, if there is one, so that an inherited one counts again. Its comments stay. */
    public void remove(StatementKey key) {
        ParsedBlock block = parsed();
        List<StatementText> expected = new ArrayList<>(block.statements());
        int index = block.indexOf(key);
        if (index >= 0) {
            apply(draft.layout().erase(expected.remove(index).words().all()), heading, expected);
        }
    }

    public void setHeading(Heading wanted) {
        ParsedBlock block = parsed();
        Words old = block.headingWords();
        Words words = ParsedBlock.of(wanted + " {}", 0).headingWords();
        apply(WordDiff.of(draft.layout(), old.all(), old.rearranged(words)), wanted, block.statements());
    }

    int end() {
        return end;
    }

    void shift(int distance) {
        start += distance;
        end += distance;
    }

    private ParsedBlock parsed() {
        return ParsedBlock.of(draft.text(start, end), start);
    }

    /** @param replacements in the order of the text */
    private void apply(List<Replacement> replacements, Heading expectedHeading, List<StatementText> expected) {
        List<Replacement> backwards = new ArrayList<>(replacements);
        Collections.reverse(backwards);
        int from = replacements.stream().mapToInt(Replacement::offset).reduce(start, Math::min);
        StringBuilder trial = new StringBuilder(draft.text(from, end));
        backwards.forEach(
                each -> trial.replace(each.offset() - from, each.offset() - from + each.length(), each.text()));
        ParsedBlock result = ParsedBlock.of(trial.toString(), from);
        if (!result.heading().equals(expectedHeading) || !result.statements().equals(expected)) {
            throw new EditException("that change would alter more of '" + heading.name() + "' than was asked");
        }
        backwards.forEach(each -> draft.apply(each, this));
        heading = expectedHeading;
        start = result.headingWords().start();
        end = result.close() + 1;
    }
}
