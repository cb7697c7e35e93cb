package org.boardwright.dsl.syntax;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.boardwright.dsl.values.Choices;
import org.boardwright.dsl.values.Spelling;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;

/** One try to read words by a part of the grammar. Unlike the generated parser, it can say what would have fitted. */
final class Attempt {
    private static final int NO_MATCH = -1;
    private static final String NAME = "a name";
    private static final String QUOTED_TEXT = "text in double quotes";

    private final List<Word> words;
    private final int limit;
    private final Set<String> keywords = new LinkedHashSet<>();
    private final Set<String> values = new LinkedHashSet<>();
    private final NavigableMap<Integer, EEnum> choices = new TreeMap<>();
    private final int start;
    private final int end;
    private int stop;
    private int insideValue;

    /** Reads from the word at {@code start}, and sees nothing from {@code limit} on. */
    Attempt(List<AbstractElement> sequence, List<Word> words, int start, int limit) {
        this.words = words;
        this.limit = limit;
        this.start = start;
        stop = start;
        end = all(sequence, start);
        reach(end);
    }

    /** Whether the words before {@link #stop} are whole, with no option begun and left unfinished. */
    boolean isComplete() {
        return end == stop;
    }

    int start() {
        return start;
    }

    /** By the index of a word, the choice that it was read as, or that was wanted in its place. Units do not count. */
    NavigableMap<Integer, EEnum> choices() {
        return choices;
    }

    boolean wantsName() {
        return values.contains(NAME);
    }

    boolean wantsText() {
        return values.contains(QUOTED_TEXT);
    }

    /** The index of the first word that did not fit. */
    int stop() {
        return stop;
    }

    /** The keywords that would have fitted there. */
    Set<String> keywords() {
        return keywords;
    }

    /** All that would have fitted there, in words. */
    String expected() {
        List<String> all = new ArrayList<>(values);
        keywords.forEach(keyword -> all.add("'" + keyword + "'"));
        return Spelling.either(all);
    }

    private int all(List<AbstractElement> sequence, int first) {
        int at = first;
        for (int index = 0; index < sequence.size() && at != NO_MATCH; index++) {
            at = repeated(sequence.get(index), at);
        }
        return at;
    }

    private int repeated(AbstractElement element, int first) {
        int at = once(element, first);
        if (at == NO_MATCH) {
            return GrammarUtil.isOptionalCardinality(element) ? first : NO_MATCH;
        }
        while (GrammarUtil.isMultipleCardinality(element)) {
            int next = once(element, at);
            if (next == NO_MATCH) {
                break;
            }
            at = next;
        }
        return at;
    }

    private int once(AbstractElement element, int at) {
        if (element instanceof Keyword keyword) {
            if (fits(keyword.getValue(), at)) {
                return at + 1;
            }
            expect(keywords, keyword.getValue(), at);
            return NO_MATCH;
        }
        if (element instanceof Alternatives alternatives) {
            for (AbstractElement each : alternatives.getElements()) {
                int next = repeated(each, at);
                if (next != NO_MATCH) {
                    return next;
                }
            }
            return NO_MATCH;
        }
        if (element instanceof Group group) {
            return all(group.getElements(), at);
        }
        if (element instanceof Assignment assignment) {
            return repeated(assignment.getTerminal(), at);
        }
        if (element instanceof CrossReference reference) {
            return repeated(reference.getTerminal(), at);
        }
        return element instanceof RuleCall call ? call(call.getRule(), at) : at;
    }

    private int call(AbstractRule rule, int at) {
        if (!(rule instanceof TerminalRule) && !GrammarUtil.isDatatypeRule(rule)) {
            return repeated(rule.getAlternatives(), at);
        }
        if (rule.getType().getClassifier() instanceof EEnum type
                && !List.of("Unit", "State").contains(rule.getName())
                // A point's type may be left out.
                && (!rule.getName().equals("NumberType") || fits("ID", at))) {
            choices.put(at, type);
        }
        int next;
        if (rule instanceof TerminalRule) {
            next = fits(rule.getName(), at) ? at + 1 : NO_MATCH;
        } else {
            insideValue++;
            next = repeated(rule.getAlternatives(), at);
            insideValue--;
        }
        if (next == NO_MATCH) {
            expect(values, title(rule), at);
        }
        return next;
    }

    private boolean fits(String kind, int at) {
        return at < limit && words.get(at).is(kind);
    }

    private void expect(Set<String> where, String what, int at) {
        if (insideValue == 0) {
            reach(at);
            if (at == stop) {
                where.add(what);
            }
        }
    }

    private void reach(int at) {
        if (at > stop) {
            stop = at;
            keywords.clear();
            values.clear();
        }
    }

    private static String title(AbstractRule rule) {
        if (rule.getType().getClassifier() instanceof EEnum type) {
            return Choices.title(type);
        }
        return switch (rule.getName()) {
            case "PointName" -> "a point";
            case "PointUnit" -> "a unit";
            case "Whole", "Decimal", "RawNumber" -> "a number";
            case "STRING" -> QUOTED_TEXT;
            case "ID" -> "a point such as i80 or o03";
            default -> NAME;
        };
    }
}
