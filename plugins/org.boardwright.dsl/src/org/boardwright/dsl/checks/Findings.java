package org.boardwright.dsl.checks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.boardwright.dsl.linking.LinkedFiles;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.source.Lines;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.source.QuickFix;
import org.boardwright.dsl.source.Severity;
import org.boardwright.dsl.syntax.Mistake;
import org.boardwright.dsl.syntax.Nodes;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.Configuration;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Statement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** The problems found so far, and what follows from them for further checks. */
public final class Findings {
    /** Each guess compares a name with all others, which must not make a large, broken project slow. */
    private static final int MOST_GUESSES = 200;

    private final LinkedFiles project;
    private final List<Problem> problems = new ArrayList<>();
    private final Set<List<Object>> reported = new HashSet<>();
    private final Set<EObject> faulty = new HashSet<>();
    private final Set<Block> incomplete = new HashSet<>();
    private final Map<Block, Configuration> configurations = new HashMap<>();
    private boolean collectingFaulty = true;
    private int guesses;

    public Findings(LinkedFiles project) {
        this.project = project;
    }

    public LinkedFiles project() {
        return project;
    }

    public List<Problem> problems() {
        return problems;
    }

    /** A place is reported once for each code, however many boards inherit it. */
    public void add(ProblemCode code, Place place, String message, List<QuickFix> fixes) {
        if (collectingFaulty && code.severity() == Severity.ERROR) {
            faulty.add(EcoreUtil2.getContainerOfType(place.element(), Statement.class));
        }
        add(project.fileOf(place.element()), new Mistake(code, message, place.offset(), place.length(), fixes));
    }

    public void add(ParsedFile file, Mistake mistake) {
        int offset = mistake.offset();
        if (reported.add(List.of(file, offset, mistake.code()))) {
            Lines lines = file.lines();
            problems.add(new Problem(
                    mistake.code(),
                    mistake.message(),
                    file.path(),
                    offset,
                    mistake.length(),
                    lines.line(offset),
                    lines.column(offset),
                    mistake.fixes()));
        }
    }

    /** Later errors come from how statements combine in one board, which says nothing against them in another. */
    public void endOfStatementChecks() {
        collectingFaulty = false;
    }

    /** Whether the statement has no error of its own, so that its values are all there and in range. */
    public boolean isSound(Statement statement) {
        return !faulty.contains(statement);
    }

    /** For an error that a check of a whole block finds, and that holds wherever the statement is used. */
    public void markFaulty(Statement statement) {
        faulty.add(statement);
    }

    public void markIncomplete(Block block) {
        incomplete.add(block);
    }

    public boolean isIncomplete(Block block) {
        return incomplete.contains(block);
    }

    /** The block with its templates merged; empty where an error that is already reported hides some of its statements. */
    public Optional<Configuration> merged(Block block) {
        return isIncomplete(block) ? Optional.empty() : Optional.of(stated(block));
    }

    /** The block with its templates merged, as far as it could be read. */
    public Configuration stated(Block block) {
        return Configuration.of(block, configurations);
    }

    public Optional<String> guess(String name, Stream<String> candidates) {
        return guesses++ < MOST_GUESSES ? Spelling.closest(name, candidates.toList()) : Optional.empty();
    }

    /** For names that reach a board: no guess where two candidates are as near. */
    public Optional<String> clearGuess(String name, Stream<String> candidates) {
        return guesses++ < MOST_GUESSES ? Spelling.clearlyMeant(name, candidates.toList()) : Optional.empty();
    }

    /** Such as "line 12", with the file's name if it is not the file of {@code from}. */
    public String whereIs(EObject element, EObject from) {
        ParsedFile file = project.fileOf(element);
        String line = "line " + file.lines().line(Nodes.of(element).getOffset());
        Path path = file.path().startsWith(project.folder()) ? project.folder().relativize(file.path()) : file.path();
        return file == project.fileOf(from) ? line : line + " of " + path;
    }
}
