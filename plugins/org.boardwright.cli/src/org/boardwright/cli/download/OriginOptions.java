package org.boardwright.cli.download;

import java.util.Optional;
import org.boardwright.cli.base.Failure;
import org.boardwright.core.download.Download;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.driver.Origin;
import org.boardwright.link.LineSettings;
import org.boardwright.model.elements.ParityKind;
import picocli.CommandLine.Option;

/** Where a new device answers before its first download. */
final class OriginOptions {
    @Option(
            names = "--from-address",
            paramLabel = "N",
            description = "Reach one new Modbus device at this address, such as its factory address.")
    Optional<Integer> address = Optional.empty();

    @Option(names = "--from-baud", paramLabel = "N", description = "Its speed now, if not the bus's.")
    Optional<Integer> baud = Optional.empty();

    @Option(names = "--from-parity", paramLabel = "none|even|odd", description = "Its parity now, if not the bus's.")
    Optional<LineSettings.Parity> parity = Optional.empty();

    Download.Request applied(Download.Request request, Drivers drivers) throws Failure {
        if (address.isEmpty()) {
            if (baud.isPresent() || parity.isPresent()) {
                throw Failure.usage(
                        "--from-address is missing; --from-baud and --from-parity need it, such as --from-address 1");
            }
            return request;
        }
        Download.Request moving = request.from(new Origin(
                address.get(),
                baud.stream().mapToInt(Integer::intValue).findAny(),
                parity.map(kind -> ParityKind.valueOf(kind.name()))));
        Failure.refuse(moving.misfit(drivers)
                .map(misfit -> "--from-address " + address.get() + ": " + misfit
                        + (request.boards().size() > 1 ? " with --board" : "")));
        return moving;
    }
}
