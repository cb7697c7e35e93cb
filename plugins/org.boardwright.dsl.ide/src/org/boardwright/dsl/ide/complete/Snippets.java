package org.boardwright.dsl.ide.complete;

import java.io.File;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boardwright.dsl.ide.complete.Proposal.Field;
import org.boardwright.dsl.ide.complete.Proposal.Kind;
import org.boardwright.dsl.ide.lookup.Wiring;
import org.boardwright.dsl.project.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.boardwright.model.Blocks;
import org.boardwright.model.BoardType;
import org.boardwright.model.Literals;
import org.boardwright.model.Names;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.LineType;
import org.boardwright.model.ipi.IpiType;

/** Whole boards that are valid as they are inserted: on a bus with room for them, or with a bus of their own. */
final class Snippets {
    /** A field's text stands between these, which no name can hold. Equal texts are one field. */
    private static final Pattern FIELD = Pattern.compile("\u0002([^\u0003]*)\u0003");

    private final Project project;
    private final ParsedFile file;
    private final Supplier<List<PortChoice>> ports;

    Snippets(Project project, ParsedFile file, Supplier<List<PortChoice>> ports) {
        this.project = project;
        this.file = file;
        this.ports = ports;
    }

    List<Offer> matching(String typed) {
        List<BoardType> families = Catalogue.BUILT_IN.types().stream()
                .filter(family -> family.keyword().startsWith(Names.fold(typed)))
                .toList();
        if (families.isEmpty()) {
            return List.of();
        }
        String port = freePort();
        List<Wiring> buses = Wiring.all(project);
        List<Offer> offers = new ArrayList<>();
        for (BoardType family : families) {
            buses.stream()
                    .filter(bus -> isReadyFor(bus, family))
                    .min(Comparator.comparing(bus -> project.fileOf(bus.bus()) != file))
                    .ifPresent(bus -> offers.add(offer(
                            family,
                            "on " + bus.bus().getName(),
                            board(family, bus.bus().getName(), bus.boards()))));
            String bus = field(freeName("line"));
            offers.add(offer(family, "with a new bus", bus(family, bus, port) + "\n" + board(family, bus, List.of())));
        }
        return offers;
    }

    private static boolean isReadyFor(Wiring bus, BoardType family) {
        LineType line = bus.line().orElse(LineType.RS232);
        return BusChoices.hasRoom(bus, family)
                && family.lines().contains(line)
                && (bus.baud().isPresent() || family.bauds().size() == 1)
                && (family != IpiType.TYPE
                        || line == LineType.RS232
                        || !bus.boards().isEmpty());
    }

    private static String bus(BoardType family, String name, String port) {
        String quoted = Literals.quoted(port);
        List<String> lines =
                new ArrayList<>(List.of("port \"" + field(quoted.substring(1, quoted.length() - 1)) + "\""));
        if (family.bauds().size() > 1) {
            lines.add("line " + field(family.lines().get(0).getLiteral()));
            lines.add("baud " + field(family.usualBaud()));
        }
        return Blocks.text("bus " + name, lines);
    }

    private String board(BoardType family, String bus, List<Board> neighbours) {
        List<String> lines = new ArrayList<>();
        BusChoices.freeAddresses(neighbours, family).stream()
                .filter(address -> address > 0)
                .limit(1)
                .forEach(address -> lines.addAll(List.of("address " + field(address), "")));
        lines.addAll(
                switch (family.keyword()) {
                    case "ipc52" ->
                        List.of(
                                "channel 0 " + field("inlet") + " " + field("pt100"),
                                "channel 8 " + field("furnace") + " " + field("tc_k"));
                    case "temp12" ->
                        List.of(
                                "pin C0 " + field("room") + " ds18b20 high " + field(30),
                                "pin B0 " + field("fan") + " alarm when " + field("room") + " high");
                    case "io485" -> List.of("input 1 " + field("running"), "relay 1 " + field("pump"));
                    case "ipi" -> List.of("input i80 " + field("start_button"), "output o80 " + field("lamp"));
                    default -> List.of("top \"" + field("12.5") + "\"", "bottom \"" + field("80.0") + "\"");
                });
        String stem =
                switch (family.keyword()) {
                    case "ipc52" -> "card";
                    case "temp12" -> "module";
                    case "io485" -> "relays";
                    case "ipi" -> "controller";
                    default -> "panel";
                };
        return Blocks.text(family.keyword() + " " + field(freeName(stem)) + " on " + bus, lines);
    }

    private Offer offer(BoardType family, String where, String marked) {
        List<String> known = new ArrayList<>();
        List<Field> fields = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        Matcher field = FIELD.matcher(marked.strip().replace("\n", file.source().lineEnd()));
        while (field.find()) {
            String value = field.group(1);
            if (!known.contains(value)) {
                known.add(value);
            }
            field.appendReplacement(text, "");
            fields.add(new Field(known.indexOf(value) + 1, text.length(), value.length()));
            text.append(value);
        }
        String whole = field.appendTail(text).toString();
        return new Offer(
                family.keyword() + " " + where, "a whole " + family.title(), whole, Kind.SNIPPET, whole, fields);
    }

    private static String field(Object value) {
        return "\u0002" + value + "\u0003";
    }

    private String freeName(String stem) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> stem + number)
                .filter(name -> project.block(name).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    private String freePort() {
        Set<String> taken = BusChoices.takenPorts(project);
        String stem = File.separatorChar == '\\' ? "COM" : "/dev/ttyUSB";
        Stream<String> usual = IntStream.iterate(stem.equals("COM") ? 1 : 0, number -> number + 1)
                .mapToObj(number -> stem + number);
        return Stream.concat(ports.get().stream().map(PortChoice::name), usual)
                .filter(port -> !taken.contains(port))
                .findFirst()
                .orElseThrow();
    }
}
