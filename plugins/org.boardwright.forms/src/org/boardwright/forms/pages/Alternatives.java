package org.boardwright.forms.pages;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.boardwright.dsl.edit.Part;
import org.boardwright.dsl.edit.StatementText;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.ValueSpec;
import org.eclipse.emf.ecore.EClass;

/** Statements of which a block can have only one, such as a counter and an encoder. */
final class Alternatives {
    private Alternatives() {}

    /** Offers each statement, and one that starts with a choice once for each of its choices. */
    static Property picker(List<StatementSpec> specs, Slot slot) {
        List<Option> options = new ArrayList<>();
        Map<String, Input.Writer> writers = new HashMap<>();
        Map<EClass, Function<StatementText, String>> readers = new HashMap<>();
        StatementSpec first = specs.get(0);
        String help = first.help();
        for (StatementSpec each : specs) {
            Optional<ValueSpec> leading =
                    each.values().stream().filter(SpecInputs::isLeadingChoice).findFirst();
            Optional<Part> part = leading.map(Part::of);
            readers.put(each.kind(), text -> part.flatMap(text::get).orElse(each.keyword()));
            for (Option option : leading.map(value -> Option.of(value.choices()))
                    .orElse(List.of(new Option(each.keyword(), each.label())))) {
                options.add(option);
                writers.put(
                        option.value(),
                        (old, word) -> Optional.of(
                                old.kind() == each.kind() && part.isPresent()
                                        ? old.with(part.get(), word)
                                        : StatementText.parse(each.keyword() + " "
                                                + (part.isPresent()
                                                        ? word
                                                        : old.get(Part.NAME).orElse("")))));
            }
            help = slot.text().kind() == each.kind() ? each.help() : help;
        }
        return Subject.property(
                first.title(),
                help,
                Input.kind(
                        Option.noneOr("not used", options),
                        text -> Objects.requireNonNull(readers.get(text.kind())).apply(text),
                        (old, word) ->
                                Optional.ofNullable(writers.get(word)).flatMap(writer -> writer.write(old, word))));
    }
}
