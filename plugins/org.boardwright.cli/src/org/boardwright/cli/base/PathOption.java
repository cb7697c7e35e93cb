package org.boardwright.cli.base;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.core.store.ProjectStore;
import org.boardwright.core.store.StoreException;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.model.Site;
import picocli.CommandLine.Parameters;

/** The project that a command works on. */
public final class PathOption {
    @Parameters(
            paramLabel = "PATH",
            arity = "0..*",
            description = "A project folder, or files. Default: the current folder.")
    List<Path> paths = new ArrayList<>();

    /** For a project that a command is given in another way. */
    public static PathOption of(List<Path> paths) {
        PathOption option = new PathOption();
        option.paths = paths;
        return option;
    }

    public List<Path> paths(Context context) {
        return paths.isEmpty()
                ? List.of(context.folder())
                : paths.stream().map(context::resolve).toList();
    }

    /** The paths for a command that the user may paste into a shell. */
    public String typed(Context context) {
        return paths(context).stream().map(context::show).map(Texts::shellWord).collect(Collectors.joining(" "));
    }

    /** The project, which may have errors. */
    public Project load(Context context) throws Failure {
        return load(paths(context));
    }

    /** Prints the project's problems to standard error, and fails if one is an error. */
    public ValidProject loadValid(Context context) throws Failure {
        Project project = load(context);
        List<Path> named = paths(context);
        Site site = validSite(project, context);
        // A backup is a file of its own, but its history and later backups belong to the project around it.
        return new ValidProject(
                project, site, ProjectStore.of(named.size() == 1 ? named.get(0) : project.folder(), site));
    }

    /** For a command that reads or writes the history, which git may hold a part of. */
    public ValidProject loadWithHistory(Context context) throws Failure, StoreException {
        ValidProject project = loadValid(context);
        project.store().gitTrouble().ifPresent(context::warn);
        return project;
    }

    public static Project load(List<Path> paths) throws Failure {
        try {
            return Project.load(paths);
        } catch (ProjectException failure) {
            boolean mistyped = paths.stream().anyMatch(path -> Files.notExists(path, LinkOption.NOFOLLOW_LINKS));
            throw new Failure(mistyped ? ExitStatus.USAGE : ExitStatus.FILE_ERRORS, failure);
        }
    }

    /** Prints the project's problems to standard error, and fails if one is an error. */
    public static Site validSite(Project project, Context context) throws Failure {
        List<Problem> problems = project.problems();
        if (!problems.isEmpty()) {
            context.note(ProblemOutput.text(project, context, context.terminal().errorColours()));
        }
        return project.site()
                .orElseThrow(() -> new Failure(
                        ExitStatus.FILE_ERRORS,
                        "the project has " + Problem.tally(problems)
                                + ", so nothing was done; correct the files and try again",
                        problems));
    }
}
