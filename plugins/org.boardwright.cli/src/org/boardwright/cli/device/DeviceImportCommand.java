package org.boardwright.cli.device;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.ExitStatus;
import org.boardwright.cli.base.Failure;
import org.boardwright.cli.base.FormatOption;
import org.boardwright.cli.base.Subcommand;
import org.boardwright.cli.base.TableOptions;
import org.boardwright.dsl.edit.Syntax;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.json.TableJson;
import org.boardwright.model.elements.NumberingKind;
import org.boardwright.model.elements.RegisterTable;
import org.boardwright.tables.TableException;
import org.boardwright.tables.registers.Answers;
import org.boardwright.tables.registers.DeviceImport;
import org.boardwright.tables.registers.ImportedDevice;
import org.boardwright.tables.registers.RegisterRole;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = "Print a description made from a vendor's register table in CSV or xlsx.",
        footer = "  boardwright device import registers.xlsx --name chiller --numbering one > chiller.boards")
public final class DeviceImportCommand extends Subcommand {
    private static final int MOST_ERRORS = 50;

    @Parameters(paramLabel = "FILE", description = "The table.")
    Path file = Path.of("");

    @Option(names = "--name", paramLabel = "NAME", required = true, description = "The device's name.")
    String name = "";

    @Option(
            names = "--numbering",
            paramLabel = "zero|one|modicon",
            description = "How the addresses count: as on the wire, from 1, or as 30001 and 40001.")
    @Nullable
    NumberingKind numbering;

    @Option(
            names = "--factor",
            paramLabel = "multiplies|divides",
            description = "What the table's factor does to a register's number.")
    Answers.@Nullable Factor factor;

    @Option(
            names = "--table",
            paramLabel = "holding|input|coil|discrete",
            description = "For rows whose table is not named.")
    @Nullable
    RegisterTable registers;

    @Option(
            names = "--ranges",
            paramLabel = "scaled|raw",
            description = "Whether ranges and defaults are given after the factor or before it.")
    Answers.@Nullable Ranges ranges;

    @Mixin
    TableOptions table = new TableOptions();

    @Mixin
    FormatOption format = new FormatOption();

    @Override
    protected int run(Context context) throws Failure {
        Path source = context.resolve(file);
        if (Files.notExists(source)) {
            throw Failure.usage(file + ": there is no such file");
        }
        if (!Syntax.isName(name)) {
            throw Failure.usage("--name: " + Spelling.quote(name)
                    + " cannot be a name; use letters, digits and _, and begin with a letter");
        }
        Map<RegisterRole, String> named = table.named(List.of(RegisterRole.values()));
        Answers answers = new Answers(
                Optional.ofNullable(numbering),
                Optional.ofNullable(factor),
                Optional.ofNullable(registers),
                Optional.ofNullable(ranges));
        ImportedDevice device;
        try {
            device = DeviceImport.of(table.read(source, context), named, name, answers);
        } catch (TableException refused) {
            throw refusal(String.valueOf(refused.getMessage()).lines());
        }
        if (!device.questions().isEmpty()) {
            throw refusal(device.questions().stream()
                    .map(asked -> TableException.line(
                            asked.place(),
                            asked.cause() + "; look it up in the manual, and give "
                                    + asked.question().options())));
        }
        if (printsJson()) {
            context.print(TableJson.device(device, notes(device)));
        } else {
            context.print(device.text());
            notes(device).forEach(note -> context.note("note: " + note));
            device.summary().forEach(context::note);
        }
        return ExitStatus.DONE;
    }

    private static List<String> notes(ImportedDevice device) {
        return Stream.concat(device.columns().stream(), device.notes().stream()).toList();
    }

    private static Failure refusal(Stream<String> errors) {
        return new Failure(
                ExitStatus.FILE_ERRORS,
                errors.limit(MOST_ERRORS).collect(Collectors.joining("\n", "nothing was imported\n", "")));
    }
}
