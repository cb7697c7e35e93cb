package org.boardwright.dsl.validation;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.boardwright.dsl.source.Passage;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.dsl.syntax.Mistake;
import org.boardwright.dsl.values.Spelling;

/** Tells what became of the names and strings of a file whose code page is only assumed. */
final class CodePageCheck {
    private static final int MOST_QUOTED = 3;

    /** Signs whose bytes mean the same in the usual code pages, and the powers of a metre. */
    private static final Pattern NO_DOUBT =
            Pattern.compile("[\\x00-\\x7F\\u00A0\\u00AB\\u00B0\\u00B1\\u00BB\\u201C-\\u201E]|[\\u2013\\u2014](?=[ \\d])"
                    + "|\\u00BA(?=[CF]\\b)|(?<=m)[\\u00B2\\u00B3](?!\\p{L})");

    private CodePageCheck() {}

    /** One for the file. Comments do not count: they are saved back byte for byte, and mean nothing. */
    static Optional<Mistake> note(SourceFile source) {
        if (!source.encoding().isAssumed()) {
            return Optional.empty();
        }
        List<Passage> doubtful = Passage.allIn(source.text()).stream()
                .filter(each -> !each.isComment()
                        && !NO_DOUBT.matcher(each.text()).replaceAll("").isEmpty())
                .toList();
        List<String> readings = doubtful.stream()
                .map(each -> Spelling.quote(each.text().replaceAll("^\"|\"$", "")))
                .distinct()
                .toList();
        String shown = readings.stream().limit(MOST_QUOTED).collect(Collectors.joining(", "))
                + (readings.size() > MOST_QUOTED ? " and " + (readings.size() - MOST_QUOTED) + " more" : "");
        return doubtful.stream()
                .findFirst()
                .map(first -> new Mistake(
                        ProblemCode.DOUBTFUL_ENCODING,
                        "the file is not Unicode and was read as Windows-1252, which gives " + shown
                                + "; convert it with 'boardwright fmt --encoding NAME', where NAME is its code page, such as"
                                + " windows-1252, windows-1250 or Shift_JIS",
                        first.offset(),
                        first.text().length(),
                        List.of()));
    }
}
