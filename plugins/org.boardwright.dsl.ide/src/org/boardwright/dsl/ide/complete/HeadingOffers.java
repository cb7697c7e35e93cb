package org.boardwright.dsl.ide.complete;

import java.util.List;
import java.util.stream.Stream;
import org.boardwright.dsl.edit.Wiring;
import org.boardwright.dsl.ide.complete.Proposal.Kind;
import org.boardwright.dsl.ide.syntax.Excerpts;
import org.boardwright.dsl.ide.syntax.Lexeme;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Replacement;
import org.boardwright.model.Configuration;
import org.boardwright.model.Phrases;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.BoardsPackage;

/** Offers {@code on} and {@code from}, the buses that a board fits and the templates that it can build on. */
final class HeadingOffers {
    private HeadingOffers() {}

    static List<Offer> after(List<Lexeme> heading, Project project, ParsedFile file, Caret caret) {
        Expected expected = Expected.after(Completion.text(heading));
        List<Lexeme> rest = caret.restUntil(Lexeme::startsLine);
        boolean template = heading.get(0).is("template");
        int nameEnd = template ? 3 : 2;
        boolean bus = expected.allows(BoardsPackage.Literals.BOARD__BUS);
        if (heading.size() > nameEnd && (bus || expected.allows(BoardsPackage.Literals.BOARD__PARENT))) {
            boolean opened = caret.after().size() > rest.size()
                    && caret.after().get(rest.size()).is("{");
            int from = heading.get(nameEnd - 1).end();
            int to = rest.isEmpty() ? caret.end() : rest.get(rest.size() - 1).end();
            return Draft.of(
                            project,
                            file,
                            List.of(new Replacement(from, to - from, opened ? " " : " {}")),
                            heading.get(0).offset())
                    .map(draft -> bus ? buses(draft) : templates(draft))
                    .orElse(List.of());
        }
        List<Lexeme> links =
                Stream.concat(heading.stream().skip(nameEnd), rest.stream()).toList();
        return expected.words().stream()
                .filter(keyword -> links.stream().noneMatch(word -> word.is(keyword.getValue())))
                .filter(keyword -> !(template && keyword.getValue().equals("on")))
                .map(keyword -> Offer.inHeading(keyword, project))
                .toList();
    }

    private static List<Offer> buses(Draft draft) {
        return Wiring.all(draft.project()).stream()
                .filter(wiring -> draft.block() instanceof Board board && wiring.hasRoomFor(Catalogue.typeOf(board)))
                .map(wiring -> Offer.of(Kind.BLOCK, wiring.bus().getName(), load(wiring)))
                .toList();
    }

    private static String load(Wiring wiring) {
        int boards = wiring.boards().size();
        return boards == 0 ? "no board yet" : Phrases.count(boards, "board");
    }

    private static List<Offer> templates(Draft draft) {
        return draft.project().blocks().stream()
                .filter(block -> block instanceof Board board && board.isTemplate() && board.getName() != null)
                .filter(block -> block.eClass() == draft.block().eClass()
                        && !Configuration.lineage(block).contains(draft.block()))
                .map(block -> Offer.of(Kind.BLOCK, block.getName(), Excerpts.kind(block)))
                .toList();
    }
}
