package org.boardwright.cli.editing;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.ExitStatus;
import org.boardwright.cli.base.Failure;
import org.boardwright.cli.base.PathOption;
import org.boardwright.cli.base.ProblemOutput;
import org.boardwright.cli.base.Subcommand;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.core.store.AtomicFiles;
import org.boardwright.dsl.ide.format.ProjectFormatting;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.ProjectException;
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

    @Override
    protected int run(Context context) throws Failure {
        ProjectFormatting formatting;
        try {
            formatting = ProjectFormatting.of(path.load(context), Optional.ofNullable(encoding));
        } catch (ProjectException unfit) {
            throw new Failure(ExitStatus.FILE_ERRORS, unfit.getMessage() + ". No file was changed");
        }
        Project project = formatting.project();
        List<Problem> obstacles = formatting.obstacles();
        if (!obstacles.isEmpty()) {
            context.note(ProblemOutput.text(
                    obstacles, project, context, context.terminal().errorColours()));
        }

        List<SourceFile> files = formatting.changedFiles();
        int changed = 0;
        for (SourceFile file : files) {
            changed += save(file, context) ? 1 : 0;
        }
        long sound =
                project.files().stream().filter(file -> !file.hasSyntaxErrors()).count();
        long broken = formatting.brokenFiles();
        context.note(Phrases.count(changed, "file") + (check ? " to format, " : " formatted, ")
                + (sound - files.size()) + " already formatted"
                + (broken > 0 ? ", " + broken + " left alone because of the errors above" : "")
                + (check && changed > 0
                        ? "; run 'boardwright fmt" + (encoding == null ? "" : " --encoding " + encoding) + "'."
                        : "."));
        if (changed < files.size()) {
            return ExitStatus.FAILED;
        }
        return broken > 0 || check && changed > 0 ? ExitStatus.FILE_ERRORS : ExitStatus.DONE;
    }

    private boolean save(SourceFile file, Context context) {
        String name = Texts.oneLine(context.show(file.path()));
        try {
            if (!check) {
                AtomicFiles.write(file.path(), file.bytes());
            }
            context.print(name);
            return true;
        } catch (IOException failure) {
            context.note("boardwright: "
                    + Texts.safe(Failure.unwritable(name, failure).getMessage()));
            return false;
        }
    }
}
