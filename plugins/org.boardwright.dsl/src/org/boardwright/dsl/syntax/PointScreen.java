package org.boardwright.dsl.syntax;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.boardwright.dsl.Language;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.model.Names;
import org.boardwright.model.device.Description;
import org.boardwright.model.elements.RegisterTable;

/** Refuses a device that spells out far too many points before the parser spends seconds and gigabytes on it. */
final class PointScreen {
    private static final Pattern DEFINITION = Pattern.compile("(?i)reading|setting|output");
    private static final int SHORTEST_DEFINITION = "output a coil 0 ".length();

    private PointScreen() {}

    static Optional<Mistake> firstMistake(SourceFile source) {
        String text = source.text();
        if (text.length() <= Description.MOST_POINTS * SHORTEST_DEFINITION
                || DEFINITION
                        .matcher(text)
                        .results()
                        .skip(Description.MOST_POINTS)
                        .findAny()
                        .isEmpty()) {
            return Optional.empty();
        }
        Supplier<Word> scanner = Language.get(RepairingParser.class).scanner(text);
        Word first = Word.end(0);
        Word second = first;
        int points = 0;
        for (Word word = scanner.get(); !word.is(Word.END); word = scanner.get()) {
            if (first.is("device") && (word.is("{") || word.is("description"))) {
                points = 0;
            } else if (DeviceSlips.definesAPoint(first)
                    && RegisterTable.get(Names.fold(word.text())) != null
                    && ++points > Description.MOST_POINTS) {
                return Optional.of(new Mistake(
                        ProblemCode.TOO_MANY_POINTS,
                        Description.TOO_MANY_POINTS,
                        first.offset(),
                        first.text().length(),
                        List.of()));
            }
            first = second;
            second = word;
        }
        return Optional.empty();
    }
}
