package org.boardwright.cli.device;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.ExitStatus;
import org.boardwright.cli.base.Failure;
import org.boardwright.cli.base.FormatOption;
import org.boardwright.cli.base.Subcommand;
import org.boardwright.core.store.AtomicFiles;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.dsl.starter.LibraryDevice;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.json.ProjectJson;
import org.boardwright.model.SourceNames;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "add",
        description = "Copy a description from the library into the project. Overwrites nothing.",
        footer = "  boardwright device add r4dcb08 plant")
public final class DeviceAddCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "NAME", description = "As 'device list' shows it.")
    String name = "";

    @Parameters(
            index = "1",
            paramLabel = "PATH",
            arity = "0..1",
            description = "The project's folder, or a .boards file to add it to. Default: the current folder.")
    Path path = Path.of("");

    @Mixin
    FormatOption format = new FormatOption();

    @Override
    protected int run(Context context) throws Failure {
        LibraryDevice device = LibraryDevice.named(name)
                .orElseThrow(() -> Failure.usage("the library has no device " + Spelling.quote(name)
                        + Spelling.guessOr(
                                Spelling.closest(name, LibraryDevice.ids()),
                                "it has " + String.join(", ", LibraryDevice.ids()))));
        Path target = context.resolve(path);
        if (!Files.isDirectory(SourceNames.isSource(target) ? target.getParent() : target)) {
            throw Failure.usage(context.show(target)
                    + " is neither a folder nor a .boards file in one; start a project with" + " 'boardwright init'");
        }
        SourceFile file;
        try {
            file = device.addedTo(target);
            AtomicFiles.write(file.path(), file.bytes());
        } catch (ProjectException refused) {
            throw new Failure(ExitStatus.FILE_ERRORS, refused.getMessage());
        } catch (IOException failure) {
            throw new Failure(
                    ExitStatus.FAILED,
                    "nothing can be saved in " + context.show(target) + ": " + AtomicFiles.reason(failure)
                            + "; make it writable, or make room on the disk");
        }
        if (printsJson()) {
            context.print(ProjectJson.added(device, context.show(file.path())));
        } else {
            context.print("Added " + device.id() + " to " + context.show(file.path())
                    + ". No hardware was tried with it.\n"
                    + "Next: add a board, such as: modbus my_" + device.id() + " on BUS { device " + device.id()
                    + " address 1 }");
        }
        return ExitStatus.DONE;
    }
}
