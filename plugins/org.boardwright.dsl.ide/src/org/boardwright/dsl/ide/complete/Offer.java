package org.boardwright.dsl.ide.complete;

import java.util.List;
import org.boardwright.dsl.ide.complete.Proposal.Field;
import org.boardwright.dsl.ide.complete.Proposal.Kind;
import org.boardwright.dsl.ide.lookup.Glossary;
import org.boardwright.model.Names;
import org.boardwright.model.elements.Probe;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;

/** A proposal that has no place yet. */
record Offer(String label, String detail, String documentation, Kind kind, String text, List<Field> fields) {
    static Offer of(Kind kind, String word, String detail) {
        return new Offer(word, detail, "", kind, word, List.of());
    }

    static Offer value(Object value) {
        return of(Kind.VALUE, value.toString(), "");
    }

    static Offer choice(Enumerator choice) {
        String meaning = Glossary.choice(choice);
        return new Offer(
                choice.getLiteral(),
                choice instanceof Probe ? meaning : "",
                meaning,
                Kind.VALUE,
                choice.getLiteral(),
                List.of());
    }

    static Offer keyword(Keyword keyword, String detail) {
        String meaning = Glossary.keyword(GrammarUtil.containingRule(keyword).getName(), keyword.getValue());
        return new Offer(keyword.getValue(), detail, meaning, Kind.KEYWORD, keyword.getValue(), List.of());
    }

    /** A degree sign or a quote need not be typed, and a port is found by any part of its name. */
    boolean matches(String typed) {
        String wanted = bare(typed);
        if (kind == Kind.PORT) {
            return bare(label).contains(wanted);
        }
        return Names.fold(label).startsWith(Names.fold(typed))
                || kind == Kind.UNIT && label.startsWith("°") && bare(label).startsWith(wanted);
    }

    Proposal at(Caret caret) {
        return new Proposal(
                label, detail, documentation, kind, caret.start(), caret.end() - caret.start(), text, fields);
    }

    private static String bare(String word) {
        return Names.fold(word).replaceFirst("^(?:[°º˚\"\u201C-\u201E\u00AB\u00BB]|deg)", "");
    }
}
