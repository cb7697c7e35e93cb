package org.boardwright.dsl.ide.format;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boardwright.dsl.ide.syntax.Lexeme;
import org.boardwright.dsl.ide.syntax.Word;
import org.boardwright.dsl.values.BadValue;
import org.boardwright.dsl.values.Choices;
import org.boardwright.dsl.values.Numbers;
import org.boardwright.dsl.values.Strings;
import org.boardwright.model.Choice;
import org.boardwright.model.Literals;
import org.boardwright.model.elements.StatedValue;

/** The usual spelling of words that the language takes in several. Names, and the digits of numbers, are the user's. */
final class Spellings {
    private Spellings() {}

    /** Empty for a word that is to stay as it is, which includes every word that cannot be read. */
    static Optional<String> usual(Word word) {
        String text = word.text();
        try {
            return switch (word.role()) {
                case KEYWORD -> Optional.of(text.toLowerCase(Locale.ROOT));
                case CHOICE -> word.choice().map(Choice::word);
                case UNIT -> word.owner() instanceof StatedValue ? pointUnit(text) : unit(text);
                case NUMBER -> Optional.of(number(word));
                case STRING -> Optional.of(text.startsWith("\"") ? text : Literals.quoted(Strings.value(text)));
                case SIGN, BLOCK_NAME, SIGNAL_NAME, POINT_NAME -> Optional.empty();
            };
        } catch (BadValue unreadable) {
            return Optional.empty();
        }
    }

    private static Optional<String> unit(String text) {
        if (text.contains("/") || text.contains("#")) {
            // A comment stands between the degree sign and its letter.
            return Optional.empty();
        }
        String usual = Choices.unit(Lexeme.scan(text).stream().map(Lexeme::text).collect(Collectors.joining()))
                .getLiteral();
        // Whoever writes degC may need the file to stay ASCII.
        return isAscii(text) && !isAscii(usual) ? Optional.empty() : Optional.of(usual);
    }

    /** It is the description's word, so only a degree sign is joined to its letter. */
    private static Optional<String> pointUnit(String text) {
        return Optional.of(text)
                .filter(unit -> unit.matches("[°º˚]\\s*\\p{L}+"))
                .map(unit -> unit.replaceAll("\\s", ""));
    }

    private static String number(Word word) {
        String text = word.text();
        if (word.feature().orElseThrow().getEType().getInstanceClass() == BigDecimal.class) {
            Numbers.decimal(text);
        } else {
            Numbers.whole(text);
        }
        return (isAscii(text) ? text : "-" + text.substring(1)).replace(',', '.');
    }

    private static boolean isAscii(String text) {
        return text.chars().allMatch(character -> character < 0x80);
    }
}
