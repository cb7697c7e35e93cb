package org.boardwright.json;

import java.util.List;
import java.util.Optional;
import org.boardwright.core.scan.Findings;
import org.boardwright.core.scan.Found;
import org.boardwright.link.Ports;
import org.boardwright.model.BusConfig;

/** The machine's ports, and what a scan found on one. */
public final class PortJson {
    private PortJson() {}

    public static Json ports(List<Ports.Info> ports) {
        return new Json().with("ports", ports, port -> new Json()
                .with("name", port.name())
                .with("description", port.description())
                .with("stableName", port.stableName()));
    }

    public static Json scan(String port, Findings findings, Optional<String> failure) {
        return new Json()
                .with("port", port)
                .with("boards", findings.boards(), PortJson::found)
                .with("text", findings.text())
                .with("notes", findings.notes())
                .with("cancelled", findings.cancelled())
                .with("error", failure);
    }

    private static Json found(Found found) {
        BusConfig bus = found.board().bus();
        return new Json()
                .with(found.board().type())
                .with("address", found.address().stream().boxed().findAny().orElse(null))
                .with("baud", found.isSpeedKnown() ? Integer.valueOf(bus.baud()) : null)
                .with("parity", found.isSpeedKnown() ? bus.parity().getLiteral() : null)
                .with("echo", bus.echo())
                .with("detail", found.detail());
    }
}
