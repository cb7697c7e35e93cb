package org.boardwright.dsl.ide.complete;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boardwright.dsl.edit.FreeNames;
import org.boardwright.dsl.edit.Wiring;
import org.boardwright.dsl.ide.complete.Proposal.Field;
import org.boardwright.dsl.ide.complete.Proposal.Kind;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.starter.BoardKind;
import org.boardwright.model.Blocks;
import org.boardwright.model.BoardType;
import org.boardwright.model.BusSpecs;
import org.boardwright.model.Literals;
import org.boardwright.model.Names;
import org.boardwright.model.elements.ParityKind;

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
        List<BoardType> types = project.catalogue().types().stream()
                .filter(type -> type.keyword().startsWith(Names.fold(typed)))
                .toList();
        List<Offer> description = "device".startsWith(Names.fold(typed)) ? List.of(description()) : List.of();
        if (types.isEmpty()) {
            return description;
        }
        String port = FreeNames.port(
                project, ports.get().stream().map(PortChoice::name).toList());
        List<Wiring> buses = Wiring.all(project);
        List<Offer> offers = new ArrayList<>();
        for (BoardType type : types) {
            buses.stream()
                    .filter(bus -> isReadyFor(bus, type))
                    .min(Comparator.comparing(bus -> project.fileOf(bus.bus()) != file))
                    .ifPresent(bus -> offers.add(offer(
                            type,
                            "on " + bus.bus().getName(),
                            board(type, bus.bus().getName(), bus.takenAddresses()))));
            String bus = field(freeName("line"));
            offers.add(offer(type, "with a new bus", bus(type, bus, port) + "\n" + board(type, bus, Set.of())));
        }
        offers.addAll(description);
        return offers;
    }

    private Offer description() {
        String name = FreeNames.first("device", free -> project.device(free).isEmpty());
        return offer(
                "device with two points",
                "a whole description",
                Blocks.text(
                        "device " + field(name) + " description \"" + field("What it is") + "\"",
                        List.of(
                                "reading " + field("temperature") + " input " + field(0)
                                        + " s16 factor 0.1 unit \"°C\"",
                                "setting " + field("correction") + " holding " + field(1)
                                        + " s16 factor 0.1 unit \"°C\" range -10 to 10")));
    }

    /** A first board that needs a converter there would bring a warning. */
    private static boolean isReadyFor(Wiring bus, BoardType type) {
        return bus.isReadyFor(type) && !(bus.boards().isEmpty() && type.needsConverterOn(BusSpecs.line(bus.stated())));
    }

    private static String bus(BoardType family, String name, String port) {
        String quoted = Literals.quoted(port);
        List<String> lines =
                new ArrayList<>(List.of("port \"" + field(quoted.substring(1, quoted.length() - 1)) + "\""));
        if (family.bauds().size() > 1) {
            lines.add("line " + field(family.lines().get(0).getLiteral()));
            lines.add("baud " + field(BoardKind.of(family).baud()));
        }
        Optional.of(BoardKind.of(family).parity())
                .filter(parity -> parity != ParityKind.NONE)
                .ifPresent(parity -> lines.add("parity " + field(parity)));
        return Blocks.text("bus " + name, lines);
    }

    private String board(BoardType type, String bus, Set<Integer> takenAddresses) {
        List<String> lines = new ArrayList<>();
        Wiring.nextAddress(type, takenAddresses)
                .ifPresent(address -> lines.addAll(List.of("address " + field(address), "")));
        type.snippet().lines().forEach(line -> lines.add(line.replaceAll("<(.*?)>", field("$1"))));
        return Blocks.text(type.keyword() + " " + field(freeName(type.snippet().name())) + " on " + bus, lines);
    }

    private Offer offer(BoardType type, String where, String marked) {
        return offer(
                type.keyword() + type.device().map(device -> " " + device).orElse("") + " " + where,
                "a whole " + type.title(),
                marked);
    }

    private Offer offer(String label, String detail, String marked) {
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
        return new Offer(label, detail, whole, Kind.SNIPPET, whole, fields);
    }

    private static String field(Object value) {
        return "\u0002" + value + "\u0003";
    }

    private String freeName(String stem) {
        return FreeNames.first(stem.matches(".*\\d") ? stem + "_" : stem, FreeNames.in(project));
    }
}
