package org.boardwright.cli.editing;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.ExitStatus;
import org.boardwright.cli.base.Failure;
import org.boardwright.cli.base.PathOption;
import org.boardwright.cli.base.ProblemOutput;
import org.boardwright.cli.base.Subcommand;
import org.boardwright.cli.terminal.Terminal;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.core.store.AtomicFiles;
import org.boardwright.dsl.ide.format.Formatter;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.dsl.source.Replacement;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.model.Phrases;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "fmt",
        description = "Put the files in the standard layout, keeping comments, encoding and line ends.",
        footer = "  boardwright fmt --check examples/brickworks")
public final class FmtCommand extends Subcommand {
    private enum Result {
        UNCHANGED,
        CHANGED,
        BROKEN,
        UNWRITTEN
    }

    @Mixin
    PathOption path = new PathOption();

    @Option(
            names = "--check",
            description = "Write nothing; list the files that would change, and fail if there are any.")
    boolean check;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Convert files that are not Unicode from this code page to UTF-8.")
    @Nullable
    Charset encoding;

    private final Set<Path> converted = new HashSet<>();

    @Override
    protected int run(Context context) throws Failure {
        Project project = encoding == null ? path.load(context) : convert(path.load(context));
        Terminal terminal = context.terminal();
        List<Problem> obstacles = project.problems().stream()
                .filter(problem -> isObstacle(problem, project))
                .toList();
        if (!obstacles.isEmpty()) {
            terminal.note(ProblemOutput.text(obstacles, project, context, terminal.errorColours()));
        }
        List<Result> results =
                project.files().stream().map(file -> format(file, context)).toList();
        long unread = obstacles.stream()
                .map(Problem::file)
                .filter(file -> project.file(file).isEmpty())
                .distinct()
                .count();
        long broken = Collections.frequency(results, Result.BROKEN) + unread;
        int changed = Collections.frequency(results, Result.CHANGED);
        terminal.note(Phrases.count(changed, "file") + (check ? " to format, " : " formatted, ")
                + Collections.frequency(results, Result.UNCHANGED) + " already formatted"
                + (broken > 0 ? ", " + broken + " left alone because of the errors above" : "")
                + (check && changed > 0
                        ? "; run 'boardwright fmt" + (encoding == null ? "" : " --encoding " + encoding) + "'."
                        : "."));
        if (results.contains(Result.UNWRITTEN)) {
            return ExitStatus.FAILED;
        }
        return broken > 0 || check && changed > 0 ? ExitStatus.FILE_ERRORS : ExitStatus.DONE;
    }

    /** Reads every file again, as the named code page. Unless all of them can be, none is written. */
    private Project convert(Project assumed) throws Failure {
        Project project = assumed;
        Stream<Path> mixed = assumed.problems().stream()
                .filter(problem -> problem.code() == ProblemCode.NOT_TEXT)
                .map(Problem::file);
        for (Path file : Stream.concat(assumed.files().stream().map(ParsedFile::path), mixed)
                .toList()) {
            Optional<SourceFile> before = assumed.file(file).map(ParsedFile::source);
            try {
                SourceFile source = SourceFile.read(file, Optional.ofNullable(encoding));
                if (!before.equals(Optional.of(source))) {
                    converted.add(file);
                    project = project.with(source);
                }
            } catch (ProjectException unfit) {
                if (before.isPresent()) {
                    throw new Failure(ExitStatus.FILE_ERRORS, unfit.getMessage() + ". No file was changed");
                }
            }
        }
        return project;
    }

    /** Other problems do not hinder formatting, and are left to {@code validate}. */
    private static boolean isObstacle(Problem problem, Project project) {
        // The note on a file's code page may be the cause of its syntax errors.
        return project.file(problem.file()).stream().allMatch(file -> file.parse().mistakes().stream()
                .anyMatch(mistake -> problem.code() == ProblemCode.DOUBTFUL_ENCODING
                        || mistake.code() == problem.code() && mistake.offset() == problem.offset()));
    }

    private Result format(ParsedFile file, Context context) {
        Optional<List<Replacement>> replacements = Formatter.format(file);
        if (replacements.isEmpty()) {
            return Result.BROKEN;
        }
        if (replacements.get().isEmpty() && !converted.contains(file.path())) {
            return Result.UNCHANGED;
        }
        String name = Texts.oneLine(context.show(file.path()));
        if (!check) {
            try {
                AtomicFiles.write(
                        file.path(), file.source().apply(replacements.get()).bytes());
            } catch (IOException failure) {
                context.terminal()
                        .note("boardwright: " + name + " is left as it was: " + Texts.safe(AtomicFiles.reason(failure))
                                + "; the file and its folder must be writable");
                return Result.UNWRITTEN;
            }
        }
        context.terminal().print(name);
        return Result.CHANGED;
    }
}
