package org.boardwright.core.scan;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boardwright.core.driver.Driver;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.driver.Finder;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.line.PortLines;
import org.boardwright.link.Device;
import org.boardwright.link.LineSettings;
import org.boardwright.link.MemoryWire;
import org.boardwright.link.Ports;
import org.boardwright.link.WireOpener;
import org.boardwright.model.BoardType;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.ParityKind;

/**
 * Where and what to scan for. An empty list means all.
 *
 * @param line the port and its adapter; speed and parity are ignored
 * @param descriptions the described devices by which a find may be named
 */
public record Search(
        LineSettings line,
        List<BoardType> families,
        List<Integer> bauds,
        List<ParityKind> parities,
        List<Integer> addresses,
        List<BoardType> descriptions) {

    /** Stands for the port in a simulation. */
    public static final String SIMULATED_PORT = "simulated";

    private static final Pattern ADDRESSES =
            Pattern.compile("(?i)(0x\\p{XDigit}{1,4}|\\d{1,5})(?:(?:-|\\.\\.)(0x\\p{XDigit}{1,4}|\\d{1,5}))?");

    public Search(
            LineSettings line,
            List<BoardType> families,
            List<Integer> bauds,
            List<ParityKind> parities,
            List<Integer> addresses) {
        this(line, families, bauds, parities, addresses, List.of());
    }

    /** The addresses in a word such as 129, 0x81 or 1-16; empty if it is no such word. */
    public static Optional<List<Integer>> addressesIn(String word) {
        Matcher ends = ADDRESSES.matcher(word);
        if (!ends.matches()) {
            return Optional.empty();
        }
        int one = number(ends.group(1));
        int other = ends.group(2) == null ? one : number(ends.group(2));
        return Optional.of(IntStream.rangeClosed(Math.min(one, other), Math.max(one, other))
                .boxed()
                .toList());
    }

    public Search withDescriptions(List<BoardType> types) {
        return new Search(line, families, bauds, parities, addresses, types);
    }

    public static Search everything(String port) {
        return new Search(LineSettings.plain(port, 9600), List.of(), List.of(), List.of(), List.of());
    }

    /** Whether the search names this family, or none. */
    public boolean asksFor(BoardType family) {
        return families.isEmpty()
                || families.stream().anyMatch(wanted -> wanted.keyword().equals(family.keyword()));
    }

    /** A description without 'identify' fits nothing by itself, but the user may have named it. */
    public Found described(Found found) {
        return families.stream()
                .filter(wanted -> wanted.device().isPresent())
                .findFirst()
                .map(found::as)
                .orElse(found);
    }

    /** Whether any board of this family could match. */
    public boolean covers(BoardType family) {
        return asksFor(family)
                && canCarry(family)
                && !speeds(family).isEmpty()
                && !addressesOf(family).isEmpty();
    }

    /** Whether such a board takes the line's bits and framing, and can be behind this kind of port. */
    boolean canCarry(BoardType family) {
        return PortLines.formatOf(line).suits(family) && (family.isModbus() || !isThroughGateway());
    }

    /** The first board of this family that a scan would ask for. The search must cover the family. */
    public Found likeliest(BoardType family) {
        return Found.at(
                family, speeds(family).get(0).on(line), addressesOf(family).get(0), "");
    }

    /** The one board that is meant, if type and address say so; a speed that was not given is the usual one. */
    public Optional<Found> named() {
        return families.stream()
                .filter(family -> families.size() == 1
                        && covers(family)
                        && addressesOf(family).size() == 1
                        && bauds.size() <= 1
                        && parities.size() <= 1)
                .findAny()
                .map(this::likeliest);
    }

    /** Opens no port: on every line stands one built-in board, the likeliest that matches. Some family must be covered. */
    public WireOpener simulation(Drivers drivers) {
        BoardType family = Stream.concat(families.stream(), Catalogue.FAMILIES.stream())
                .filter(this::covers)
                .findFirst()
                .orElseThrow();
        Simulator board = drivers.of(family).simulate(likeliest(family).board(), Simulator.Start.COMMISSIONED);
        return settings -> new MemoryWire(settings.echo() ? Device.shared(List.of(Device.LOOPBACK, board)) : board);
    }

    /** A device that is named is asked for a point of its own, since some ignore a request for any other. */
    Finder finder(Driver driver) {
        return families.stream()
                .filter(wanted -> wanted.device().isPresent()
                        && wanted.keyword().equals(driver.type().keyword())
                        && families.size() == 1
                        && covers(wanted))
                .findAny()
                .map(wanted -> driver.finder(likeliest(wanted).board()))
                .orElseGet(driver::finder);
    }

    /** A gateway passes on nothing but Modbus, so no other family can be upset through it, or found. */
    boolean isThroughGateway() {
        return line.framing() == LineSettings.Framing.TCP;
    }

    /** A device server without RFC 2217 keeps its own speed, so trying others tells nothing. */
    boolean canRetune() {
        return Ports.canRetune(line.port());
    }

    /** The likeliest first. */
    List<Speed> speeds(BoardType family) {
        return limited(Speed.of(family, bauds).filter(speed -> admits(parities, speed.parity())));
    }

    /** Those that were asked for come first. */
    List<Speed> everySpeed(BoardType family) {
        return limited(Stream.concat(speeds(family).stream(), Speed.of(family, List.of()))
                .distinct());
    }

    List<OptionalInt> addressesOf(BoardType family) {
        return family.addresses()
                .map(range -> range.wholeNumbers()
                        .filter(address -> admits(addresses, address))
                        .mapToObj(OptionalInt::of)
                        .toList())
                .orElse(addresses.isEmpty() ? List.of(OptionalInt.empty()) : List.of());
    }

    /** A leading zero does not mean octal. */
    private static int number(String text) {
        return text.matches("\\d+") ? Integer.parseInt(text) : Integer.decode(text);
    }

    private List<Speed> limited(Stream<Speed> speeds) {
        return (canRetune() ? speeds : speeds.limit(1)).toList();
    }

    private static <T> boolean admits(List<T> wanted, T value) {
        return wanted.isEmpty() || wanted.contains(value);
    }
}
