package org.boardwright.dsl.ide.complete;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.dsl.ide.syntax.Lexeme;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.project.Project;

/** Finds whether the caret is between blocks, in a heading or in a block's body, and gathers the proposals. */
public final class Completion {
    private Completion() {}

    /** Those that match what is typed, the likeliest first. */
    public static List<Proposal> at(Project project, ParsedFile file, int offset, Supplier<List<PortChoice>> ports) {
        return Caret.at(file, offset)
                .map(caret -> {
                    Set<String> labels = new HashSet<>();
                    return offers(project, file, caret, ports).stream()
                            .filter(offer -> offer.matches(caret.typed()) && labels.add(offer.label()))
                            .map(offer -> offer.at(caret))
                            .toList();
                })
                .orElse(List.of());
    }

    static String text(List<Lexeme> lexemes) {
        return lexemes.stream().map(Lexeme::text).collect(Collectors.joining(" "));
    }

    private static List<Offer> offers(Project project, ParsedFile file, Caret caret, Supplier<List<PortChoice>> ports) {
        List<Lexeme> before = caret.before();
        int start = headingStart(caret, before.size());
        if (start > 0 && before.get(start - 1).is("{")) {
            boolean inBody = start == before.size() || !caret.isBoundary(before.get(start));
            if (inBody) {
                List<Lexeme> heading = before.subList(headingStart(caret, start - 1), start);
                Lexeme kind = heading.get(heading.get(0).is("template") ? 1 : 0);
                return Boundaries.isBlockKeyword(kind) && !kind.is("template")
                        ? new BodyOffers(project, file, caret, heading, kind.text(), ports)
                                .after(before.subList(start, before.size()))
                        : List.of();
            }
        }
        if (start == before.size() || caret.startsLine()) {
            Stream<Offer> keywords =
                    Expected.after("").words().stream().map(keyword -> Offer.inHeading(keyword, project));
            boolean alone = caret.restUntil(Lexeme::startsLine).isEmpty();
            return Stream.concat(
                            alone
                                    ? new Snippets(project, file, ports).matching(caret.typed()).stream()
                                    : Stream.empty(),
                            keywords)
                    .toList();
        }
        return HeadingOffers.after(before.subList(start, before.size()), project, file, caret);
    }

    /** Goes back from an index to just behind a brace, or to a keyword that starts a block. */
    private static int headingStart(Caret caret, int end) {
        for (int index = end - 1; index >= 0; index--) {
            Lexeme lexeme = caret.before().get(index);
            if (caret.isBoundary(lexeme)) {
                return lexeme.canBeName() ? index : index + 1;
            }
        }
        return 0;
    }
}
