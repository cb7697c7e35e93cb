package org.boardwright.dsl.validation;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.syntax.Mistake;
import org.boardwright.dsl.values.Spelling;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.nodemodel.ILeafNode;

/** Notices a file that was read as Windows-1252 but was saved in another code page. */
final class CodePageCheck {
    /** Western words seldom have three accents in a row; the pairs are Chinese and Korean degree signs. */
    private static final Pattern GARBLED = Pattern.compile(
            "[^\\x00-\\x7F\\u00A0\\u00AB\\u00BB\\u201C-\\u201E]{3,}|\\u00A1[\\u00C6\\u00C9\\u00E3\\u00E6]");

    private CodePageCheck() {}

    /** Comments do not count: they are saved back byte for byte, and mean nothing. */
    static Optional<Mistake> doubt(ParsedFile file) {
        if (!file.source().encoding().isAssumed()) {
            return Optional.empty();
        }
        Matcher garbled = GARBLED.matcher(file.source().text());
        for (ILeafNode leaf : file.resource().getParseResult().getRootNode().getLeafNodes()) {
            boolean isComment = leaf.getGrammarElement() instanceof AbstractRule rule
                    && rule.getName().endsWith("COMMENT");
            int end =
                    Math.min(leaf.getTotalEndOffset() + 1, file.source().text().length());
            if (!isComment && garbled.region(leaf.getTotalOffset(), end).find()) {
                return Optional.of(new Mistake(
                        ProblemCode.DOUBTFUL_ENCODING,
                        "the file is not Unicode and was read as Windows-1252, which gives "
                                + Spelling.quote(garbled.group())
                                + " here; if it is in another code page, save it as UTF-8",
                        garbled.start(),
                        garbled.group().length(),
                        List.of()));
            }
        }
        return Optional.empty();
    }
}
