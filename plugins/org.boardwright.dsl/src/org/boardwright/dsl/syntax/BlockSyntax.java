package org.boardwright.dsl.syntax;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.boardwright.dsl.Language;
import org.boardwright.dsl.services.BoardsGrammarAccess;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.boards.Catalogue;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.RuleCall;

/**
 * One kind of block as the grammar defines it.
 *
 * @param heading up to and with the opening brace
 */
record BlockSyntax(
        String keyword, List<AbstractElement> heading, List<AbstractElement> statement, Set<String> statementKeywords) {
    static final String TEMPLATE = "template";

    /** By keyword, in the grammar's order. */
    static Map<String, BlockSyntax> all() {
        Map<String, BlockSyntax> all = new LinkedHashMap<>();
        for (RuleCall call : GrammarUtil.containedRuleCalls(
                Language.get(BoardsGrammarAccess.class).getBlockRule())) {
            List<AbstractElement> parts = ((Group) call.getRule().getAlternatives()).getElements();
            int body = parts.size() - 2;
            List<AbstractElement> statement = List.of(((Assignment) parts.get(body)).getTerminal());
            String keyword = call.getRule().getName().toLowerCase(Locale.ROOT);
            all.put(
                    keyword,
                    new BlockSyntax(
                            keyword,
                            parts.subList(0, body),
                            statement,
                            new Attempt(statement, List.of(), 0, 0).keywords()));
        }
        return all;
    }

    boolean hasTemplates() {
        return Catalogue.BUILT_IN.byKeyword(keyword).isPresent();
    }

    boolean starts(Word word) {
        return statementKeywords.contains(word.kind());
    }

    boolean nearlyStarts(Word word) {
        return word.is("ID") && Spelling.closest(word.text(), statementKeywords).isPresent();
    }
}
