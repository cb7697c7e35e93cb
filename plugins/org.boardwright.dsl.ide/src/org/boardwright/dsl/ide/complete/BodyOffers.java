package org.boardwright.dsl.ide.complete;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.dsl.Language;
import org.boardwright.dsl.ide.syntax.Lexeme;
import org.boardwright.dsl.ide.syntax.Word;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Replacement;
import org.boardwright.model.Names;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.Statement;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.parser.IParser;

/** Between a block's braces: finds the statement being typed, and offers to go on with it or to start the next. */
final class BodyOffers {
    private final Project project;
    private final ParsedFile file;
    private final Caret caret;
    private final Supplier<List<PortChoice>> ports;
    private final List<Lexeme> heading;
    /** A heading of the block's kind that is sure to parse. */
    private final String opening;

    private final Expected starters;
    private final List<Lexeme> rest;

    /** The heading ends with its brace; the kind is the block's keyword. */
    BodyOffers(
            Project project,
            ParsedFile file,
            Caret caret,
            List<Lexeme> heading,
            String kind,
            Supplier<List<PortChoice>> ports) {
        this.project = project;
        this.file = file;
        this.caret = caret;
        this.ports = ports;
        this.heading = heading;
        opening = kind + (Names.same(kind, "site") ? " { " : " _ { ");
        starters = Expected.after(opening);
        rest = caret.restUntil(lexeme -> starters.allows(lexeme.text()));
    }

    List<Offer> after(List<Lexeme> body) {
        List<Lexeme> statement = lastStatement(body);
        if (statement.isEmpty()) {
            return newStatements();
        }
        Expected expected = Expected.after(opening + Completion.text(statement));
        if (caret.isInList()) {
            return DeviceOffers.inList(expected);
        }
        boolean complete = expected.allows("}") && !expected.allows(BoardsPackage.Literals.QUANTITY__UNIT);
        if (caret.startsLine()) {
            List<Offer> fresh = matching(newStatements());
            return complete && !fresh.isEmpty()
                    ? fresh
                    : Stream.concat(fresh.stream(), continuations(statement, expected).stream())
                            .toList();
        }
        List<Offer> continuations = matching(continuations(statement, expected));
        return complete && continuations.isEmpty() ? newStatements() : continuations;
    }

    /** Earlier lines may be broken, so the search starts at the last line that begins with a statement's keyword. */
    private List<Lexeme> lastStatement(List<Lexeme> body) {
        int start = Math.max(0, body.size() - 1);
        while (start > 0 && !(body.get(start).startsLine() && mayStart(body.get(start)))) {
            start--;
        }
        for (int index = start + 1; index < body.size(); index++) {
            if (mayStart(body.get(index))
                    && Expected.after(opening + Completion.text(body.subList(start, index)))
                            .allows("}")) {
                start = index;
            }
        }
        return body.subList(start, body.size());
    }

    private boolean mayStart(Lexeme lexeme) {
        return starters.allows(lexeme.text()) && !caret.boundaries().isInList(lexeme);
    }

    private List<Offer> newStatements() {
        return draft(caret.start())
                .map(draft -> new StatementOffers(draft).starters(starters.words()))
                .orElse(List.of());
    }

    private List<Offer> continuations(List<Lexeme> statement, Expected expected) {
        Optional<Draft> draft = draft(statement.get(0).offset());
        if (draft.isEmpty()) {
            return List.of();
        }
        EObject root = Language.get(IParser.class)
                .parse(new StringReader(opening + Completion.text(statement)))
                .getRootASTElement();
        List<Word> words = root == null ? List.of() : Word.allOf(root);
        Optional<EObject> last = words.stream().map(Word::owner).reduce((before, after) -> after);
        Optional<Statement> typed = last.map(element -> EcoreUtil2.getContainerOfType(element, Statement.class));
        if (expected.allows(BoardsPackage.Literals.QUANTITY__UNIT)) {
            return values(draft.get(), BoardsPackage.Literals.QUANTITY, typed)
                    .flatMap(values -> last.map(EObject::eContainingFeature)
                            .flatMap(values.spec()::value)
                            .map(values::units))
                    .orElse(List.of());
        }
        List<Offer> offers = new ArrayList<>();
        for (Assignment assignment : expected.values()) {
            Optional<List<Offer>> described = new DeviceOffers(draft.get(), typed).of(Expected.featureOf(assignment));
            if (described.isPresent()) {
                offers.addAll(described.get());
                continue;
            }
            values(draft.get(), Expected.ownerOf(assignment), typed)
                    .flatMap(values ->
                            values.spec().value(Expected.featureOf(assignment)).map(values::of))
                    .ifPresent(offers::addAll);
        }
        Set<String> used = Stream.concat(
                        words.stream()
                                .filter(word -> word.role() == Word.Role.KEYWORD)
                                .map(Word::text),
                        rest.stream().map(Lexeme::text))
                .map(Names::fold)
                .collect(Collectors.toSet());
        for (Keyword keyword : expected.words()) {
            boolean option = !starters.keywords().contains(keyword)
                    && !BoardsPackage.Literals.BLOCK.isSuperTypeOf(Expected.ownerOf(keyword))
                    && !used.contains(keyword.getValue());
            if (option) {
                values(draft.get(), Expected.ownerOf(keyword), typed)
                        .flatMap(values ->
                                new StatementOffers(draft.get()).option(keyword, values.spec(), values.typed()))
                        .ifPresent(offers::add);
            }
        }
        return offers;
    }

    /**
     * @param owner of the word that may come next: a statement, or an element within the typed one
     * @param typed empty after a first keyword alone
     */
    private Optional<ValueOffers> values(Draft draft, EClass owner, Optional<Statement> typed) {
        return draft.spec()
                .of(owner)
                .or(() -> typed.flatMap(statement -> draft.spec().of(statement.eClass())))
                .map(spec -> new ValueOffers(
                        draft, spec, typed.filter(spec.kind()::isInstance).orElseGet(() -> spec.blank("")), ports));
    }

    private Optional<Draft> draft(int from) {
        int to = rest.isEmpty() ? caret.end() : rest.get(rest.size() - 1).end();
        boolean closed = caret.after().stream()
                .filter(caret::isBoundary)
                .findFirst()
                .filter(lexeme -> lexeme.is("}"))
                .isPresent();
        boolean last = caret.after().stream().skip(rest.size()).limit(1).allMatch(caret::isBoundary);
        Replacement cut = new Replacement(from, to - from, last && !closed ? " } " : " ");
        int start = heading.get(0).offset();
        Replacement plainHeading =
                new Replacement(start, heading.get(heading.size() - 1).end() - start, opening);
        return Draft.of(project, file, List.of(cut), start)
                .or(() -> Draft.of(project, file, List.of(plainHeading, cut), start));
    }

    private List<Offer> matching(List<Offer> offers) {
        return offers.stream().filter(offer -> offer.matches(caret.typed())).toList();
    }
}
