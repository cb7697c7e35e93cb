package org.boardwright.cli.device;

import java.util.Arrays;
import java.util.List;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.ExitStatus;
import org.boardwright.cli.base.FormatOption;
import org.boardwright.cli.base.Subcommand;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.dsl.starter.LibraryDevice;
import org.boardwright.json.ProjectJson;
import org.boardwright.model.device.Description;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "list", description = "List the library of descriptions.", footer = "  boardwright device list")
public final class DeviceListCommand extends Subcommand {
    @Mixin
    FormatOption format = new FormatOption();

    @Override
    protected int run(Context context) {
        List<Description> all = Arrays.stream(LibraryDevice.values())
                .map(device -> device.type().description())
                .toList();
        if (printsJson()) {
            context.print(ProjectJson.library(all));
        } else {
            context.print(Texts.columns(
                    "",
                    all.stream()
                            .map(each -> List.of(each.name(), each.summary()))
                            .toList()));
            context.note("These are made from public sources; no hardware was tried. "
                    + "Copy one into your project with 'boardwright device add NAME'.");
        }
        return ExitStatus.DONE;
    }
}
