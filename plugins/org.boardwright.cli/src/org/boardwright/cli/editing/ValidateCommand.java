package org.boardwright.cli.editing;

import java.util.List;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.ExitStatus;
import org.boardwright.cli.base.Failure;
import org.boardwright.cli.base.PathOption;
import org.boardwright.cli.base.ProblemOutput;
import org.boardwright.cli.base.Subcommand;
import org.boardwright.cli.base.Version;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.dsl.source.Severity;
import org.boardwright.json.ProjectJson;
import org.boardwright.json.Sarif;
import org.boardwright.model.Phrases;
import org.boardwright.model.elements.Board;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "validate",
        description = "Check the files at the desk. Opens no port.",
        footer = "  boardwright validate examples/brickworks --strict")
public final class ValidateCommand extends Subcommand {
    enum Format {
        TEXT,
        JSON,
        SARIF
    }

    @Mixin
    PathOption path = new PathOption();

    @Option(names = "--strict", description = "Fail on warnings too.")
    boolean strict;

    @Option(
            names = "--format",
            paramLabel = "text|json|sarif",
            description = "For people (the default) or for programs.")
    Format format = Format.TEXT;

    @Override
    protected int run(Context context) throws Failure {
        Project project = load(context);
        switch (format) {
            case TEXT -> context.print(text(project, context));
            case JSON -> context.print(ProjectJson.validation(!fails(project), project.problems(), context::show));
            case SARIF -> printSarif(project, project.problems(), context);
        }
        return fails(project) ? ExitStatus.FILE_ERRORS : ExitStatus.DONE;
    }

    /** A CI job uploads its log whatever happened, so there is one also without a project. */
    private Project load(Context context) throws Failure {
        try {
            return path.load(context);
        } catch (Failure failure) {
            if (format == Format.SARIF && failure.getCause() instanceof ProjectException cause) {
                printSarif(Project.of(List.of()), List.of(cause.problem()), context);
            }
            throw failure;
        }
    }

    private boolean fails(Project project) {
        return project.hasErrors() || strict && Problem.count(project.problems(), Severity.WARNING) > 0;
    }

    private static String text(Project project, Context context) {
        long boards = project.blocks().stream()
                .filter(block -> block instanceof Board board && !board.isTemplate())
                .count();
        return ProblemOutput.text(project, context, context.terminal().colours()) + Phrases.count(boards, "board")
                + " in " + Phrases.count(project.files().size(), "file") + ": "
                + Problem.tally(project.problems())
                + ".";
    }

    private static void printSarif(Project project, List<Problem> problems, Context context) {
        context.print(new Sarif(project, context.folder()).log(problems, Version.text()));
    }
}
