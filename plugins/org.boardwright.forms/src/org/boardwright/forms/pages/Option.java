package org.boardwright.forms.pages;

import java.util.List;
import java.util.stream.Stream;
import org.boardwright.model.Choice;

/** @param value as the language writes it; empty for leaving it out */
public record Option(String value, String label) {
    public static final String AS_IT_IS = "leave as it is";

    public static Option plain(Object value) {
        return new Option(value.toString(), value.toString());
    }

    public static Option none(String label) {
        return new Option("", label);
    }

    public static List<Option> of(List<Choice> choices) {
        return choices.stream()
                .map(choice -> new Option(choice.word(), choice.label()))
                .toList();
    }

    public static List<Option> noneOr(String label, List<Option> others) {
        return Stream.concat(Stream.of(none(label)), others.stream()).toList();
    }
}
