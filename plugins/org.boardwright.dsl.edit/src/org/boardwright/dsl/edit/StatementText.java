package org.boardwright.dsl.edit;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boardwright.model.StatementKey;
import org.boardwright.model.elements.Statement;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jdt.annotation.Nullable;

/** A statement as a value: its parts as they are written, without comments or layout. It always parses. */
public final class StatementText {
    private final EClass kind;
    private final StatementKey key;
    private final Words words;
    private final Map<Part, String> parts;

    StatementText(Statement statement, int shift) {
        kind = statement.eClass();
        key = StatementKey.of(statement);
        words = Words.of(statement, shift);
        parts = words.values();
    }

    /** The statement must come from a file without syntax errors. */
    public static StatementText of(Statement statement) {
        return new StatementText(statement, 0);
    }

    /** @throws EditException unless the text is one statement */
    public static StatementText parse(String text) {
        return of(Syntax.statement(text).orElseThrow(() -> new EditException("'" + text + "' is not a statement")));
    }

    public EClass kind() {
        return kind;
    }

    public StatementKey key() {
        return key;
    }

    /** The value as the language writes it, with its unit or its quotes. */
    public Optional<String> get(Part part) {
        return Optional.ofNullable(parts.get(part));
    }

    /** The word that opens the statement. */
    public String keyword() {
        return words.all().get(0).text();
    }

    /** Where the part, which must be there, starts in the file that the statement was read from. */
    public int offsetOf(Part part) {
        return words.of(part).get(0).start();
    }

    /** The part that stands at this offset of the file that the statement was read from. */
    public Optional<Part> partAt(int offset) {
        return words.all().stream()
                .filter(word -> word.start() <= offset && offset < word.end())
                .findFirst()
                .flatMap(Word::part);
    }

    /**
     * @param value as the language writes it; empty leaves the part out
     * @throws EditException if that value cannot stand there
     */
    public StatementText with(Part part, String value) {
        return with(Map.of(part, value));
    }

    /** Changes parts that only make sense together, such as a row's {@code TEXT} for its {@code SHOWS}. */
    public StatementText with(Map<Part, String> values) {
        Map<Part, String> wanted = new EnumMap<>(Part.class);
        wanted.putAll(parts);
        wanted.putAll(values);
        wanted.values().removeIf(String::isBlank);
        return Syntax.statement(write(Word.join(words.head()), wanted))
                .map(StatementText::of)
                .filter(result ->
                        result.kind == kind && withoutSpaces(result.parts).equals(withoutSpaces(wanted)))
                .orElseThrow(() -> new EditException(
                        "'" + String.join(" ", values.values()).strip() + "' does not fit in '" + this + "'"));
    }

    public StatementText without(Part part) {
        return with(part, "");
    }

    Words words() {
        return words;
    }

    /** The words that open a statement, and then its parts. The result is not checked. */
    public static String write(String head, Map<Part, String> parts) {
        StringBuilder text = new StringBuilder(head);
        parts.forEach((part, value) -> text.append(part.keyword().isEmpty() ? " " : " " + part.keyword() + " ")
                .append(value));
        return text.toString();
    }

    private static Map<Part, String> withoutSpaces(Map<Part, String> parts) {
        return parts.entrySet().stream().collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue()
                .replaceAll("[\\h\\s]", "")));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StatementText that && kind == that.kind && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, parts);
    }

    /** The statement on one line. */
    @Override
    public String toString() {
        return Word.join(words.all());
    }
}
