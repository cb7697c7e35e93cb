package org.boardwright.cli.device;

import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.Failure;
import org.boardwright.cli.base.Subcommand;
import picocli.CommandLine.Command;

@Command(
        name = "device",
        description = "Get a device's description from the library, or from a register table.",
        synopsisSubcommandLabel = "COMMAND",
        commandListHeading = "%nCommands:%n",
        subcommands = {DeviceListCommand.class, DeviceAddCommand.class, DeviceImportCommand.class},
        footer = "  boardwright device list")
public final class DeviceCommand extends Subcommand {
    @Override
    protected int run(Context context) throws Failure {
        throw Failure.usage("say what to do: 'device list', 'device add NAME' or 'device import FILE --name NAME'");
    }
}
