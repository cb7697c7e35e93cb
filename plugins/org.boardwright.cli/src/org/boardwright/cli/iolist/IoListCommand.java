package org.boardwright.cli.iolist;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.boardwright.cli.base.BoardOption;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.ExitStatus;
import org.boardwright.cli.base.Failure;
import org.boardwright.cli.base.OutOption;
import org.boardwright.cli.base.PathOption;
import org.boardwright.cli.base.Subcommand;
import org.boardwright.cli.base.TableOptions;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.json.TableJson;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.SourceNames;
import org.boardwright.tables.TableException;
import org.boardwright.tables.TableFile;
import org.boardwright.tables.iolist.Imported;
import org.boardwright.tables.iolist.IoList;
import org.boardwright.tables.iolist.ListExport;
import org.boardwright.tables.iolist.ListImport;
import org.boardwright.tables.iolist.ListRole;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "iolist",
        description = "Export every signal as CSV or xlsx, or import such a list.",
        footer = {
            "  boardwright iolist examples/brickworks --out signals.csv",
            "  boardwright iolist plant --import signals.xlsx --dry-run"
        })
public final class IoListCommand extends Subcommand {
    enum Format {
        CSV,
        TEXT,
        JSON
    }

    @Mixin
    PathOption path = new PathOption();

    @Mixin
    OutOption out = new OutOption();

    @Option(names = "--semicolons", description = "Export with semicolons and decimal commas.")
    boolean semicolons;

    @Option(names = "--import", paramLabel = "FILE", description = "Put this list's signals into the project's files.")
    @Nullable
    Path list;

    @Option(names = "--dry-run", description = "Show what the import would change, and save nothing.")
    boolean dryRun;

    @Mixin
    TableOptions table = new TableOptions();

    @Mixin
    BoardOption board = new BoardOption();

    @Option(
            names = "--format",
            paramLabel = "csv|text|json",
            description = "Default: csv for an export, text for an import's report.")
    @Nullable
    Format format;

    @Override
    protected int run(Context context) throws Failure {
        Path file = list;
        if (file == null) {
            export(context);
            return ExitStatus.DONE;
        }
        if (out.file().isPresent()
                || semicolons
                || format == Format.CSV
                || board.names().size() > 1) {
            throw Failure.usage("--import takes neither --out, --semicolons nor --format csv, and at most one --board");
        }
        ImportReport report = new ImportReport(context, printsJson());
        try {
            Path source = context.resolve(file);
            if (Files.notExists(source)) {
                throw Failure.usage("--import " + file + ": there is no such file");
            }
            Map<ListRole, String> named = table.named(List.of(ListRole.values()));
            TableFile read = table.read(source, context);
            Project project = project(context);
            IoList rows = IoList.of(read, project, named, board.names().stream().findFirst());
            report.columns(rows.columns());
            Imported imported = ListImport.of(rows, project, newFile(source, context));
            if (!dryRun) {
                imported.save();
            }
            report.done(imported, !dryRun);
            return ExitStatus.DONE;
        } catch (TableException refused) {
            report.refused(refused);
            return ExitStatus.FILE_ERRORS;
        }
    }

    private void export(Context context) throws Failure {
        if (dryRun || table.isGiven() || format == Format.TEXT) {
            throw Failure.usage("--dry-run, --encoding, --column and --format text are for --import FILE");
        }
        String name = out.file().map(Path::toString).orElse("").toLowerCase(Locale.ROOT);
        boolean workbook = name.endsWith(".xlsx");
        if (name.matches(".*\\.(xls[mb]?|ods)")) {
            throw Failure.usage("an export is CSV or xlsx; name a file that ends in .csv or .xlsx");
        }
        if (workbook && (semicolons || format != null)) {
            throw Failure.usage(
                    "a workbook takes neither --semicolons nor --format; leave them out, or name a .csv file");
        }
        if (path.paths(context).stream().anyMatch(file -> file.toString().matches("(?i).*\\.(csv|xlsx)"))) {
            throw Failure.usage(
                    "PATH is the project; to read a list, put --import before its name, and to write one, --out");
        }
        List<BoardConfig> boards = board.choose(path.loadValid(context).site());
        if (workbook) {
            out.save(ListExport.workbook(boards), context);
        } else if (printsJson()) {
            out.write(TableJson.signals(boards).pretty() + "\n", context);
        } else {
            boolean onScreen =
                    out.file().isEmpty() && context.terminal().attended().out();
            String csv = ListExport.csv(boards, semicolons);
            out.write(onScreen ? Texts.safe(csv.replace("\r\n", "\n")) : ListExport.BYTE_ORDER_MARK + csv, context);
        }
    }

    /** A folder without files is a project that the list starts. It must exist, so that a slip starts none. */
    private Project project(Context context) throws Failure {
        List<Path> paths = path.paths(context);
        try {
            Project project = Project.load(paths);
            if (project.hasErrors()) {
                PathOption.validSite(project, context);
            }
            return project;
        } catch (ProjectException failure) {
            return paths.size() == 1 && Files.isDirectory(paths.get(0)) ? Project.of(List.of()) : path.load(context);
        }
    }

    private Path newFile(Path source, Context context) {
        Path first = path.paths(context).get(0);
        return Files.isDirectory(first) ? first.resolve(Imported.stemOf(source) + SourceNames.EXTENSION) : first;
    }
}
