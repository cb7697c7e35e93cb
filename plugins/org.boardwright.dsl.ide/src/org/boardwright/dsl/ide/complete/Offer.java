package org.boardwright.dsl.ide.complete;

import java.util.List;
import org.boardwright.dsl.ide.complete.Proposal.Field;
import org.boardwright.dsl.ide.complete.Proposal.Kind;
import org.boardwright.dsl.ide.lookup.Meanings;
import org.boardwright.dsl.project.Project;
import org.boardwright.model.Choice;
import org.boardwright.model.Names;
import org.eclipse.xtext.Keyword;

/** A proposal that has no place yet. */
record Offer(String label, String detail, String documentation, Kind kind, String text, List<Field> fields) {
    static Offer of(Kind kind, String word, String detail) {
        return new Offer(word, detail, "", kind, word, List.of());
    }

    static Offer value(Object value) {
        return of(Kind.VALUE, value.toString(), "");
    }

    /** Help that is a phrase, not a sentence, is short enough to stand beside the word. */
    static Offer choice(Choice choice) {
        String help = choice.help();
        return new Offer(choice.word(), help.endsWith(".") ? "" : help, help, Kind.VALUE, choice.word(), List.of());
    }

    static Offer keyword(Keyword keyword, String detail, String meaning) {
        return new Offer(keyword.getValue(), detail, meaning, Kind.KEYWORD, keyword.getValue(), List.of());
    }

    static Offer inHeading(Keyword keyword, Project project) {
        return keyword(keyword, "", Meanings.inHeading(keyword.getValue(), project.catalogue()));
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
