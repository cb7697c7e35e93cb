package org.boardwright.model;

import java.util.List;
import org.eclipse.emf.common.util.Enumerator;

/**
 * One of the things that a value or a place can be.
 *
 * @param word as the language writes it
 * @param label as a form shows it
 * @param help empty where the label says all
 */
public record Choice(String word, String label, String help) {
    public static Choice of(Enumerator literal, String label, String help) {
        return new Choice(literal.getLiteral(), label, help);
    }

    public static Choice of(Enumerator literal, String help) {
        return of(literal, literal.getLiteral(), help);
    }

    public static Choice plain(Object word) {
        return new Choice(word.toString(), word.toString(), "");
    }

    public static List<Choice> plain(List<?> words) {
        return words.stream().map(Choice::plain).toList();
    }
}
