package org.boardwright.dsl.ide.names;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.boardwright.dsl.ide.syntax.Lexeme;
import org.boardwright.dsl.ide.syntax.Word;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Replacement;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.Names;

/** Answers questions about the name at one place. */
public final class Navigation {
    private final Project project;
    private final Optional<Word> word;
    private final Optional<Symbol> symbol;

    public Navigation(Project project, ParsedFile file, int offset) {
        this.project = project;
        word = Word.at(file.model(), offset);
        symbol = word.flatMap(found -> Symbol.of(project, found));
    }

    /** Empty unless the place holds a name that stands for something. */
    public Optional<Occurrence> name() {
        return symbol.flatMap(known -> word).map(found -> Occurrence.of(project, found));
    }

    public List<Occurrence> definitions() {
        return occurrences(Symbol::definitions);
    }

    /** Declarations included. */
    public List<Occurrence> references() {
        return occurrences(Symbol::mentions);
    }

    public Renaming rename(String newName) {
        if (symbol.isEmpty()) {
            return new Renaming.Refused(
                    "Put the cursor on the name of a bus, a board, a template, a device, a point or a signal that exists.");
        }
        String name = newName.strip();
        Optional<String> refusal =
                invalid(name).or(() -> symbol.get().clash(name)).or(this::unreadMention);
        if (refusal.isPresent()) {
            return new Renaming.Refused(refusal.get());
        }
        Map<Path, List<Replacement>> replacements = new TreeMap<>();
        for (Occurrence each : references()) {
            replacements
                    .computeIfAbsent(each.file(), file -> new ArrayList<>())
                    .add(new Replacement(each.offset(), each.length(), name));
        }
        return new Renaming.Done(replacements);
    }

    private static Optional<String> invalid(String name) {
        List<Lexeme> lexemes = Lexeme.scan(name);
        if (!lexemes.isEmpty()
                && lexemes.get(0).canBeName()
                && lexemes.get(0).text().equals(name)) {
            return Optional.empty();
        }
        return Optional.of((name.isEmpty() ? "A name is needed" : Spelling.quote(name) + " is not a name")
                + ": use letters, digits and underscores, and do not start with a digit.");
    }

    /** A statement that does not parse may use the name too, and would be left behind. */
    private Optional<String> unreadMention() {
        String name = word.orElseThrow().text();
        for (ParsedFile file : project.files()) {
            if (file.hasSyntaxErrors()) {
                Set<Integer> read =
                        Word.allOf(file.model()).stream().map(Word::offset).collect(Collectors.toSet());
                for (Lexeme lexeme : Lexeme.scan(file.source().text())) {
                    if (Names.same(lexeme.text(), name) && !read.contains(lexeme.offset())) {
                        return Optional.of("Line " + file.lines().line(lexeme.offset()) + " of "
                                + file.path().getFileName()
                                + " has this name but cannot be read; correct its syntax first.");
                    }
                }
            }
        }
        return Optional.empty();
    }

    private List<Occurrence> occurrences(Function<Symbol, List<Word>> words) {
        return symbol.map(words).orElse(List.of()).stream()
                .map(each -> Occurrence.of(project, each))
                .sorted(Comparator.comparing(Occurrence::file).thenComparingInt(Occurrence::offset))
                .toList();
    }
}
