package org.boardwright.cli.line;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.ExitStatus;
import org.boardwright.cli.base.FormatOption;
import org.boardwright.cli.base.Subcommand;
import org.boardwright.cli.terminal.Terminal;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.json.PortJson;
import org.boardwright.link.LinkException;
import org.boardwright.link.Ports;
import org.boardwright.model.ServerAddress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "ports",
        description = "List this machine's serial ports. Opens none of them.",
        footer = "  boardwright ports --format json")
public final class PortsCommand extends Subcommand {
    @Mixin
    FormatOption format = new FormatOption();

    @Override
    protected int run(Context context) throws LinkException {
        print(Ports.list(), context.terminal());
        return ExitStatus.DONE;
    }

    void print(List<Ports.Info> ports, Terminal terminal) {
        if (format.isJson()) {
            terminal.print(PortJson.ports(ports).pretty());
        } else if (ports.isEmpty()) {
            terminal.note("This machine has no serial port now. Plug an adapter in, or name a server as "
                    + ServerAddress.FORMS + ".");
        } else {
            List<List<String>> rows = new ArrayList<>(List.of(List.of("Port", "Description", "Stable name")));
            ports.forEach(port -> rows.add(
                    Stream.of(port.name(), port.description(), port.stableName().orElse("-"))
                            .map(Texts::safe)
                            .toList()));
            terminal.print(Texts.columns("", rows));
        }
    }
}
