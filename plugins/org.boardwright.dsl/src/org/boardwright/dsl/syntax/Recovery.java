package org.boardwright.dsl.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.Names;

/**
 * Finds each syntax error of a text once, and works out the repairs with which the rest parses. ANTLR's own recovery
 * gives up the rest of the block or file, and every name declared there would then be reported as unknown.
 *
 * <p>Line breaks mean nothing in the language, but they are the best hint at where a broken statement ends.
 */
final class Recovery {
    private static final int MOST_MISTAKES = 50;
    private static final String DEVICE = "device";

    private final Map<String, BlockSyntax> blocks = BlockSyntax.all();
    private final List<Word> words;
    private final Repairs repairs;
    private final SyntaxMessages messages;
    private final String lineEnd;
    private final List<Mistake> mistakes = new ArrayList<>();
    private final Set<String> lostNames = new HashSet<>();
    private final BitSet damagedBlocks = new BitSet();
    private boolean lostUnnamed;
    private int blockCount;

    Recovery(SourceFile source, List<Word> words, Repairs repairs) {
        this.words = words;
        this.repairs = repairs;
        messages = new SyntaxMessages(source.text(), words);
        lineEnd = source.lineEnd();
        int at = 0;
        while (!words.get(at).is(Word.END)) {
            at = mistakes.size() < MOST_MISTAKES ? block(at) : lose(at, words.size() - 1);
        }
    }

    List<Mistake> mistakes() {
        return mistakes;
    }

    /** Whether a block of this folded name may be among those that are left out. */
    Predicate<String> mayHaveLost() {
        return lostUnnamed ? name -> true : lostNames::contains;
    }

    /** The indexes, among the blocks that are kept, of those that may have lost a statement. */
    BitSet damagedBlocks() {
        return damagedBlocks;
    }

    private int block(int start) {
        int kind = words.get(start).is(BlockSyntax.TEMPLATE) ? start + 1 : start;
        BlockSyntax syntax = blocks.get(words.get(kind).kind());
        if (syntax == null || kind > start && !syntax.hasTemplates()) {
            mistakes.add(
                    kind > start && (syntax != null || !words.get(kind).is("ID"))
                            ? messages.templateWithoutFamily(start)
                            : messages.outsideBlocks(kind, blocks));
            if (blockCount > 0 && blocks.values().stream().anyMatch(each -> each.starts(words.get(start)))) {
                damagedBlocks.set(blockCount - 1);
            }
            return lose(start, nextHeading(kind));
        }
        Attempt heading = new Attempt(syntax.heading(), words, start, words.size());
        Word stop = words.get(heading.stop());
        if (!heading.isComplete()) {
            if (!heading.keywords().contains("{") || !stop.startsLine() || !syntax.starts(stop)) {
                Word name = words.get(kind + 1);
                boolean nameForgotten =
                        heading.stop() == kind + 2 && stop.isLetters() && (name.is("on") || name.is("from"));
                lostUnnamed |= nameForgotten || !name.isLetters();
                mistakes.add(
                        nameForgotten
                                ? messages.unnamed(name, "block")
                                : stop.is("{") || stop.startsLine()
                                        ? messages.incomplete(kind, heading)
                                        : messages.misfit(heading, syntax));
                return lose(start, nextHeading(heading.stop() - 1));
            }
            mistakes.add(messages.unopened(heading.stop() - 1));
            repairs.insert("{", stop.offset());
            damagedBlocks.set(blockCount);
        }
        int end = body(syntax, heading.stop());
        blockCount++;
        return end;
    }

    private int body(BlockSyntax syntax, int first) {
        int at = first;
        while (!endsBlock(at)) {
            at = statement(syntax, at);
        }
        if (words.get(at).is("}")) {
            return at + 1;
        }
        // An open quote or comment may have swallowed the brace.
        if (!damagedBlocks.get(blockCount)) {
            mistakes.add(messages.unclosed(first - 1, at - 1, lineEnd, false));
        }
        repairs.insert("}", words.get(at).offset());
        return at;
    }

    private int statement(BlockSyntax syntax, int start) {
        if (!syntax.starts(words.get(start))) {
            return drop(messages.stray(start, syntax), start, nextStatement(syntax, start));
        }
        Attempt attempt = new Attempt(syntax.statement(), words, start, words.size());
        Word stop = words.get(attempt.stop());
        boolean atBoundary = syntax.starts(stop) || endsBlock(attempt.stop());
        if (attempt.isComplete() && atBoundary) {
            return attempt.stop();
        }
        int brace = attempt.stop() - 1;
        while (brace > start && !words.get(brace).is("{") && !words.get(brace).is("}")) {
            brace--;
        }
        if (words.get(brace).is("{")) {
            return brokenList(syntax, attempt, brace);
        }
        int line = attempt.stop();
        while (line > brace && !words.get(line).startsLine()) {
            line--;
        }
        Word first = words.get(line);
        if (line > brace
                && line < attempt.stop()
                && (syntax.starts(first) || syntax.nearlyStarts(first) || endsBlock(line))) {
            // The statement took the first word of the next line for its own name or unit.
            attempt = new Attempt(syntax.statement(), words, start, line);
            return attempt.isComplete() ? line : drop(messages.incomplete(start, attempt), start, line);
        }
        if (attempt.isComplete()) {
            boolean continues = !stop.startsLine()
                    || !syntax.nearlyStarts(stop)
                            && Spelling.closest(stop.text(), attempt.keywords()).isPresent();
            int from = continues ? start : attempt.stop();
            return drop(
                    continues ? messages.leftOver(attempt, syntax) : messages.stray(attempt.stop(), syntax),
                    from,
                    nextStatement(syntax, attempt.stop()));
        }
        if (stop.startsLine() && (atBoundary || syntax.nearlyStarts(stop)) || stop.is("}")) {
            return drop(messages.incomplete(start, attempt), start, attempt.stop());
        }
        return drop(messages.misfit(attempt, syntax), start, nextStatement(syntax, attempt.stop()));
    }

    /** The attempt stopped between the braces of a statement, whose closing one must not pass for the block's. */
    private int brokenList(BlockSyntax syntax, Attempt attempt, int brace) {
        int end = brace + 1;
        while (!words.get(end).is("}") && !words.get(end).is(Word.END) && !leavesList(syntax, end)) {
            end++;
        }
        if (words.get(end).is("}")) {
            return drop(
                    attempt.stop() == end
                            ? messages.incomplete(attempt.start(), attempt)
                            : messages.misfit(attempt, syntax),
                    attempt.start(),
                    nextStatement(syntax, end, 1));
        }
        boolean wholeUpToThere = new Attempt(syntax.statement(), words, attempt.start(), end).stop() == end;
        return drop(
                wholeUpToThere ? messages.unclosed(brace, end - 1, lineEnd, true) : messages.misfit(attempt, syntax),
                attempt.start(),
                end);
    }

    /** A keyword may be a choice's name, but then '=' follows it. */
    private boolean leavesList(BlockSyntax syntax, int at) {
        return words.get(at).startsLine()
                && (syntax.starts(words.get(at)) || startsHeading(at))
                && !words.get(at + 1).is("=");
    }

    private int drop(Mistake mistake, int from, int to) {
        if (mistakes.size() < MOST_MISTAKES) {
            mistakes.add(mistake);
        }
        damagedBlocks.set(blockCount);
        repairs.hide(words.get(from).offset(), words.get(to).offset());
        return to;
    }

    private int lose(int from, int to) {
        words.subList(from, to).stream()
                .filter(Word::isLetters)
                .forEach(word -> lostNames.add(Names.fold(word.text())));
        repairs.hide(words.get(from).offset(), words.get(to).offset());
        return to;
    }

    private int nextStatement(BlockSyntax syntax, int after) {
        return nextStatement(syntax, after, 0);
    }

    /** @param open how many braces of the statement are open before the word {@code after} */
    private int nextStatement(BlockSyntax syntax, int after, int open) {
        int depth = open;
        for (int at = after + 1; ; at++) {
            depth += words.get(at - 1).is("{") ? 1 : words.get(at - 1).is("}") ? -1 : 0;
            Word word = words.get(at);
            boolean resumes = word.is("}") || word.startsLine() && (syntax.starts(word) || syntax.nearlyStarts(word));
            if (word.is(Word.END) || word.startsLine() && startsHeading(at) || depth == 0 && resumes) {
                return at;
            }
        }
    }

    private int nextHeading(int after) {
        int at = Math.min(after + 1, words.size() - 1);
        while (!words.get(at).is(Word.END)
                && !(startsHeading(at)
                        && (words.get(at).startsLine() || words.get(at - 1).is("}")))) {
            at++;
        }
        return at;
    }

    private boolean endsBlock(int at) {
        return words.get(at).is("}") || words.get(at).is(Word.END) || startsHeading(at);
    }

    /** In a modbus block, {@code device} and a name are a statement. What follows the name tells the two apart. */
    private boolean startsHeading(int at) {
        Word word = words.get(at);
        if (word.is(DEVICE) && at + 2 < words.size()) {
            Word afterName = words.get(at + 2);
            return words.get(at + 1).is("{")
                    || afterName.is("{")
                    || afterName.is("description")
                    || blocks.get(DEVICE).starts(afterName);
        }
        return word.is(BlockSyntax.TEMPLATE) || blocks.containsKey(word.kind());
    }
}
