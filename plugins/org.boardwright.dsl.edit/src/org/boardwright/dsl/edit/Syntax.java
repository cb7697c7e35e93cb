package org.boardwright.dsl.edit;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.StreamSupport;
import org.boardwright.dsl.Language;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.dsl.syntax.Parse;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.SiteFile;
import org.boardwright.model.elements.Statement;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;

/** What editing needs of the parser and the grammar. */
public final class Syntax {
    private static final Path NOWHERE = Path.of("draft.boards");
    private static final List<ParserRule> STATEMENT_RULES =
            GrammarUtil.allParserRules(Language.get(IGrammarAccess.class).getGrammar()).stream()
                    .filter(rule -> rule.getType().getClassifier() instanceof EClass kind
                            && !kind.isAbstract()
                            && BoardsPackage.Literals.STATEMENT.isSuperTypeOf(kind))
                    .toList();

    private Syntax() {}

    public static boolean isName(String text) {
        return statement("opto input " + text)
                .filter(parsed ->
                        text.equals(StatementText.of(parsed).get(Part.NAME).orElse("")))
                .isPresent();
    }

    static SiteFile file(String text) {
        Parse parse = Parse.of(SourceFile.of(NOWHERE, text));
        if (!parse.mistakes().isEmpty()) {
            throw new EditException(
                    "the text has a syntax error: " + parse.mistakes().get(0).message());
        }
        return parse.model();
    }

    static Optional<Statement> statement(String text) {
        String keyword = text.strip().split("[^\\w]", 2)[0];
        return STATEMENT_RULES.stream()
                .filter(rule ->
                        GrammarUtil.containedKeywords(rule).get(0).getValue().equalsIgnoreCase(keyword))
                .map(rule -> Language.get(IParser.class).parse(rule, new StringReader(text)))
                .filter(Syntax::isWellFormed)
                .findFirst()
                .map(result -> (Statement) result.getRootASTElement());
    }

    /** A value that cannot be read, which carries its alternatives as data, leaves the structure whole. */
    private static boolean isWellFormed(IParseResult result) {
        return StreamSupport.stream(result.getSyntaxErrors().spliterator(), false)
                .allMatch(node -> node.getSyntaxErrorMessage().getIssueData() != null);
    }
}
