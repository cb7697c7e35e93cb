package org.boardwright.forms.pages;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Enumerator;

/** @param value as the language writes it; empty for leaving it out */
public record Option(String value, String label) {
    public static final String AS_IT_IS = "leave as it is";

    public static Option plain(Object value) {
        return new Option(value.toString(), value.toString());
    }

    public static Option none(String label) {
        return new Option("", label);
    }

    public static <T extends Enumerator> List<Option> of(List<T> values, Function<T, String> label) {
        return values.stream()
                .map(value -> new Option(value.getLiteral(), label.apply(value)))
                .toList();
    }

    public static List<Option> noneOr(String label, List<Option> others) {
        return Stream.concat(Stream.of(none(label)), others.stream()).toList();
    }
}
