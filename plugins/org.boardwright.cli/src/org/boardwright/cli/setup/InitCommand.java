package org.boardwright.cli.setup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.ExitStatus;
import org.boardwright.cli.base.Failure;
import org.boardwright.cli.base.FormatOption;
import org.boardwright.cli.base.Subcommand;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.core.store.AtomicFiles;
import org.boardwright.dsl.starter.BoardKind;
import org.boardwright.dsl.starter.NewProject;
import org.boardwright.json.ProjectJson;
import org.boardwright.model.SourceNames;
import org.boardwright.model.boards.Catalogue;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@Command(
        name = "init",
        description = "Start a project with a commented first board. Overwrites nothing.",
        footer = "  boardwright init plant")
public final class InitCommand extends Subcommand {
    /** The board types and the library's devices, for the option, its help and the shells' completion. */
    static final class Types implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return BoardKind.firstWords().iterator();
        }
    }

    static final class Kinds implements ITypeConverter<BoardKind> {
        @Override
        public BoardKind convert(@Nullable String word) {
            return BoardKind.first(String.valueOf(word))
                    .orElseThrow(() ->
                            new TypeConversionException("'" + word + "' is none of " + String.join(", ", new Types())));
        }
    }

    @Parameters(
            paramLabel = "FOLDER",
            arity = "0..1",
            description = "Created if it does not exist. Default: the current folder.")
    Path folder = Path.of("");

    @Option(
            names = "--type",
            paramLabel = "TYPE",
            converter = Kinds.class,
            completionCandidates = Types.class,
            description = "The first board: ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
    BoardKind type = BoardKind.of(Catalogue.BUILT_IN.types().get(0));

    @Mixin
    FormatOption format = new FormatOption();

    @Override
    protected int run(Context context) throws Failure {
        Path target = context.resolve(folder);
        if (SourceNames.isSource(target) && !Files.isDirectory(target)) {
            throw Failure.usage(context.show(target) + " is the name of a file; name the project's folder");
        }
        NewProject.Result result;
        try {
            result = NewProject.create(target, type);
        } catch (IOException failure) {
            throw new Failure(
                    ExitStatus.FAILED,
                    "no project can be started in " + context.show(target) + ": " + AtomicFiles.reason(failure)
                            + "; name a folder that you can write to");
        }
        context.print(
                printsJson() ? ProjectJson.started(result, context::show).pretty() : text(result, target, context));
        return ExitStatus.DONE;
    }

    private static String text(NewProject.Result result, Path target, Context context) {
        List<String> lines = new ArrayList<>();
        result.created().forEach(file -> lines.add("Created " + context.show(file)));
        result.kept().forEach(file -> lines.add("Kept " + context.show(file) + " as it is"));
        if (result.created().contains(target.resolve(NewProject.FIRST_FILE))) {
            lines.add("Next: describe your boards in " + NewProject.FIRST_FILE
                    + ", then run 'boardwright validate' in that folder.");
        }
        return Texts.safe(String.join("\n", lines));
    }
}
