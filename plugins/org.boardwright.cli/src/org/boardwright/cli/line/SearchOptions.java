package org.boardwright.cli.line;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.cli.base.BoardOption;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.ExitStatus;
import org.boardwright.cli.base.Failure;
import org.boardwright.cli.base.TraceOption;
import org.boardwright.cli.base.TypeKeywords;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.scan.Search;
import org.boardwright.dsl.starter.KnownDescriptions;
import org.boardwright.link.LineSettings;
import org.boardwright.link.WireOpener;
import org.boardwright.model.BoardType;
import org.boardwright.model.BusFacts;
import org.boardwright.model.LineFormat;
import org.boardwright.model.ServerAddress;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.device.DescribedType;
import org.boardwright.model.elements.ParityKind;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A port that no file describes yet, and what is known of the boards on it. */
final class SearchOptions {

    /** The search sets the speed for each of its tries. */
    private static final int ANY_BAUD = 9600;

    enum Framing {
        RTU,
        ASCII
    }

    enum Direction {
        AUTO,
        RTS
    }

    @Option(names = "--port", paramLabel = "PORT", description = "A device, COM14, " + ServerAddress.FORMS + ".")
    String port = "";

    @Option(
            names = "--type",
            paramLabel = "TYPE",
            split = ",",
            hideParamSyntax = true,
            completionCandidates = TypeKeywords.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    List<String> types = new ArrayList<>();

    @Option(
            names = "--device",
            paramLabel = "NAME",
            description = "For the type modbus: its description, in the project or in the library.")
    String device = "";

    @Option(
            names = "--baud",
            paramLabel = "N",
            split = ",",
            hideParamSyntax = true,
            description = "The speed, if you know it.")
    List<Integer> bauds = new ArrayList<>();

    @Option(
            names = "--parity",
            paramLabel = "none|even|odd",
            split = ",",
            hideParamSyntax = true,
            description = "The parity, if you know it.")
    List<LineSettings.Parity> parities = new ArrayList<>();

    @Option(names = "--data-bits", paramLabel = "8|7", description = "The data bits, if not 8.")
    int dataBits = LineFormat.USUAL.dataBits();

    @Option(names = "--stop-bits", paramLabel = "1|2", description = "The stop bits, if not 1.")
    int stopBits = LineFormat.USUAL.stopBits();

    @Option(names = "--framing", paramLabel = "rtu|ascii", description = "The Modbus framing, if not rtu.")
    Framing framing = Framing.RTU;

    @Option(
            names = "--address",
            paramLabel = "N[-N]",
            split = ",",
            hideParamSyntax = true,
            description = "The address, or a range of them.")
    List<String> addresses = new ArrayList<>();

    @Option(names = "--echo", description = "The adapter returns what it sends.")
    boolean echo;

    @Option(
            names = "--direction",
            paramLabel = "auto|rts",
            description = "What switches RS-485 between sending and receiving.")
    Direction direction = Direction.AUTO;

    @Option(names = "--timeout", paramLabel = "MS", description = "Extra time to wait for each answer.")
    int timeout;

    @Option(names = "--simulate", description = "Open no port, and use one built-in board.")
    boolean simulate;

    @Mixin
    TraceOption trace = new TraceOption();

    /** Fails unless some board could match. */
    Search search(KnownDescriptions descriptions) throws Failure {
        if (port.isBlank() && !simulate) {
            throw Failure.usage("--port is missing; name one, such as --port COM4 ('boardwright ports' lists them)");
        }
        if (!BusFacts.TIMEOUT_MS.contains(timeout)) {
            throw Failure.usage("--timeout " + timeout + ": give " + BusFacts.TIMEOUT_MS + " milliseconds");
        }
        List<BoardType> families = families(descriptions);
        LineSettings line = new LineSettings(
                port.isBlank() ? Search.SIMULATED_PORT : port.strip(),
                ANY_BAUD,
                LineSettings.Parity.NONE,
                direction == Direction.RTS,
                echo,
                Duration.ofMillis(timeout),
                dataBits,
                stopBits,
                LineSettings.Framing.valueOf(framing.name()));
        Search search = new Search(
                line,
                families,
                bauds,
                parities.stream()
                        .map(parity -> ParityKind.valueOf(parity.name()))
                        .toList(),
                addresses());
        for (BoardType family : families) {
            if (!family.isModbus() && ServerAddress.Scheme.MODBUS_TCP.isOf(port)) {
                throw Failure.usage("--port " + port + ": " + BusFacts.notOnModbusTcp(family));
            }
            if (!search.covers(family)) {
                throw Failure.usage("no " + family.title() + " can be set like that; " + limits(family));
            }
        }
        if (Catalogue.FAMILIES.stream().noneMatch(search::covers)) {
            throw Failure.usage(
                    "no board can be set like that; check --baud, --parity, --data-bits, --stop-bits, --framing and --address, or leave them out");
        }
        if (!device.isBlank()) {
            return search.withDescriptions(families);
        }
        return search.covers(DescribedType.ANY) ? search.withDescriptions(descriptions.all()) : search;
    }

    WireOpener opener(Search search, Drivers drivers, Context context) {
        return simulate ? search.simulation(drivers) : context.ports();
    }

    private List<BoardType> families(KnownDescriptions descriptions) throws Failure {
        List<BoardType> families = new ArrayList<>();
        for (String type : types) {
            families.add(Catalogue.BUILT_IN
                    .byKeyword(type.replaceAll("[ /_-]", ""))
                    .orElseThrow(() -> Failure.usage("--type " + type + ": there is no such board; choose from "
                            + joined(Catalogue.FAMILIES.stream().map(BoardType::keyword)))));
        }
        if (device.isBlank()) {
            return families;
        }
        if (families.stream().anyMatch(family -> family != DescribedType.ANY)) {
            throw Failure.usage("--device " + device + ": only the type modbus has descriptions; write --type modbus");
        }
        String name = device.strip();
        if (descriptions.hasErrors(name)) {
            throw new Failure(
                    ExitStatus.FILE_ERRORS,
                    "--device " + name + ": the description has errors; 'boardwright validate' lists them");
        }
        return List.of(descriptions
                .named(name)
                .orElseThrow(() -> Failure.usage("--device " + name
                        + ": neither this project nor the library has such a description; choose from "
                        + BoardOption.listed(descriptions.all().stream()
                                .map(BoardType::title)
                                .toList()))));
    }

    private List<Integer> addresses() throws Failure {
        List<Integer> all = new ArrayList<>();
        for (String text : addresses) {
            all.addAll(Search.addressesIn(text.strip())
                    .orElseThrow(() -> Failure.usage(
                            "--address " + text + ": write a number such as 129 or 0x81, or a range such as 1-16")));
        }
        return all;
    }

    private static String limits(BoardType family) {
        return "it takes --baud " + joined(family.bauds().stream().map(String::valueOf))
                + "; --parity " + joined(family.parities().stream().map(ParityKind::getLiteral))
                + "; --data-bits " + joined(family.dataBits().stream().map(String::valueOf))
                + "; --stop-bits " + joined(family.stopBits().stream().map(String::valueOf))
                + (family.isModbus()
                        ? "; --framing " + joined(family.framings().stream().map(String::valueOf))
                        : "; no --framing")
                + "; and "
                + family.addresses().map(range -> "--address " + range).orElse("no --address");
    }

    private static String joined(Stream<String> words) {
        return words.collect(Collectors.joining(", "));
    }
}
