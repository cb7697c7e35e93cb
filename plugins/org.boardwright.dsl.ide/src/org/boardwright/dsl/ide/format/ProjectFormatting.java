package org.boardwright.dsl.ide.format;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.dsl.source.SourceFile;

/**
 * A project that is about to be formatted.
 *
 * @param converted the files that must be written for their encoding, whatever their layout
 */
public record ProjectFormatting(Project project, Set<Path> converted) {
    /**
     * @param codePage reads every file again, as this code page
     * @throws ProjectException if a file does not fit the code page; then none may be written
     */
    public static ProjectFormatting of(Project assumed, Optional<Charset> codePage) throws ProjectException {
        if (codePage.isEmpty()) {
            return new ProjectFormatting(assumed, Set.of());
        }
        Project project = assumed;
        Set<Path> converted = new HashSet<>();
        Stream<Path> mixed = assumed.problems().stream()
                .filter(problem -> problem.code() == ProblemCode.NOT_TEXT)
                .map(Problem::file);
        for (Path file : Stream.concat(assumed.files().stream().map(ParsedFile::path), mixed)
                .toList()) {
            Optional<SourceFile> before = assumed.file(file).map(ParsedFile::source);
            try {
                SourceFile source = SourceFile.read(file, codePage);
                if (!before.equals(Optional.of(source))) {
                    converted.add(file);
                    project = project.with(source);
                }
            } catch (ProjectException unfit) {
                if (before.isPresent()) {
                    throw unfit;
                }
            }
        }
        return new ProjectFormatting(project, converted);
    }

    /** The problems that keep a file from being formatted. */
    public List<Problem> obstacles() {
        return project.problems().stream().filter(this::isObstacle).toList();
    }

    /** How many files cannot be read or have syntax errors. */
    public long brokenFiles() {
        return Stream.concat(
                        obstacles().stream().map(Problem::file).filter(file -> project.file(file)
                                .isEmpty()),
                        project.files().stream()
                                .filter(ParsedFile::hasSyntaxErrors)
                                .map(ParsedFile::path))
                .distinct()
                .count();
    }

    /** The files that change, as they are to be written. */
    public List<SourceFile> changedFiles() {
        return project.files().stream()
                .flatMap(file -> Formatter.format(file)
                        .filter(replacements -> !replacements.isEmpty() || converted.contains(file.path()))
                        .map(file.source()::apply)
                        .stream())
                .toList();
    }

    /** The note on a file's code page may be the cause of its syntax errors. */
    private boolean isObstacle(Problem problem) {
        return project.file(problem.file()).stream().allMatch(file -> file.parse().mistakes().stream()
                .anyMatch(mistake -> problem.code() == ProblemCode.DOUBTFUL_ENCODING
                        || mistake.code() == problem.code() && mistake.offset() == problem.offset()));
    }
}
