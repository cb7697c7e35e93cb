package org.boardwright.core.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.boardwright.core.driver.Terminal;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BusConfig;
import org.boardwright.model.Literals;
import org.boardwright.model.PlantName;
import org.boardwright.model.SiteHead;
import org.boardwright.model.StatementKey;
import org.boardwright.model.ValueSpec;
import org.boardwright.model.device.Description;
import org.boardwright.model.elements.DirectionControl;
import org.boardwright.model.elements.Scale;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.Statement;
import org.boardwright.model.elements.Unit;

/** What a project says of a board or a bus and never sends to it. */
final class ProjectFacts {
    private record Fact(String label, String text) {}

    private final String subject;
    private final Map<Object, Fact> facts = new LinkedHashMap<>();

    private ProjectFacts(String subject) {
        this.subject = subject;
    }

    static String subject(BusConfig bus) {
        return "bus " + bus.name();
    }

    static String deviceSubject(String device) {
        return "device " + device;
    }

    static ProjectFacts of(Description device) {
        ProjectFacts facts = new ProjectFacts(deviceSubject(device.name()));
        DescriptionFacts.of(device).forEach((label, text) -> facts.addText(label, label, text));
        return facts;
    }

    static ProjectFacts of(SiteHead head) {
        ProjectFacts facts = new ProjectFacts("site");
        head.byLabel().forEach((label, text) -> facts.addText(label, label, text));
        return facts;
    }

    static ProjectFacts of(BusConfig bus) {
        ProjectFacts facts = new ProjectFacts(subject(bus));
        facts.addPlantName("heading", "", bus.plantName());
        facts.add("port", bus.port());
        facts.add("line", bus.line().getLiteral());
        facts.add("data bits", Integer.toString(bus.format().dataBits()));
        facts.add("stop bits", Integer.toString(bus.format().stopBits()));
        facts.add("framing", bus.format().framing().getLiteral());
        bus.metres().ifPresent(metres -> facts.add("length", Literals.quantity(metres, Unit.METRE)));
        facts.add("direction", (bus.rtsDirection() ? DirectionControl.RTS : DirectionControl.AUTO).getLiteral());
        facts.add("echo", Literals.onOff(bus.echo()));
        facts.add("timeout", bus.extraWait().toMillis() + " ms");
        return facts;
    }

    static ProjectFacts of(BoardConfig board, List<Terminal> terminals) {
        ProjectFacts facts = new ProjectFacts(board.name());
        facts.add("name", board.name());
        facts.add("bus", board.bus().name());
        facts.addPlantName("heading", "", board.plantName());
        board.type().device().ifPresent(device -> facts.add("device", device));
        Map<String, String> places = new HashMap<>();
        terminals.forEach(terminal -> places.putIfAbsent(terminal.signal(), terminal.place()));
        for (Statement statement : board.stated().statements()) {
            if (statement instanceof Signal signal) {
                facts.addSignal(signal, places.getOrDefault(signal.getName(), "a signal"), board);
            }
            board.type().neverSent(statement).forEach(facts::add);
        }
        return facts;
    }

    List<ProjectChange> since(ProjectFacts earlier) {
        Map<Object, Fact> all = new LinkedHashMap<>(facts);
        earlier.facts.forEach(all::putIfAbsent);
        return all.entrySet().stream()
                .map(entry -> new ProjectChange(
                        subject, entry.getValue().label(), earlier.text(entry.getKey()), text(entry.getKey())))
                .filter(change -> !change.before().equals(change.after()))
                .toList();
    }

    private Optional<String> text(Object key) {
        return Optional.ofNullable(facts.get(key)).map(Fact::text);
    }

    private void add(String label, String text) {
        facts.put(label, new Fact(label, text));
    }

    private void addPlantName(Object owner, String of, PlantName name) {
        addText(List.of(owner, "tag"), "tag" + of, name.tag());
        addText(List.of(owner, "description"), "description" + of, name.description());
    }

    private void addText(Object key, String label, String text) {
        if (!text.isEmpty()) {
            facts.put(key, new Fact(label, text));
        }
    }

    private void addSignal(Signal signal, String place, BoardConfig board) {
        StatementKey key = StatementKey.of(signal);
        facts.put(key, new Fact("name of " + place, signal.getName()));
        addPlantName(key, " of " + signal.getName(), PlantName.of(signal));
        scaling(signal, board)
                .ifPresent(text -> facts.put(List.of(key, "scale"), new Fact("scale of " + signal.getName(), text)));
    }

    /** A board measures 0 to 20 mA either way, so a live zero is part of the scale. */
    private static Optional<String> scaling(Signal signal, BoardConfig board) {
        List<String> parts = new ArrayList<>();
        if (board.type().unitOf(signal, board.stated()).equals("mA")) {
            board.type()
                    .spanOf(signal)
                    .filter(span -> span.min().signum() > 0)
                    .ifPresent(span -> parts.add(span + " mA"));
        }
        for (ValueSpec value : board.type().specOf(signal).values()) {
            if (value.statedIn(signal).orElse(null) instanceof Scale scale) {
                parts.add((Literals.number(scale.getFrom()) + " to " + Literals.number(scale.getTo()) + " "
                                + Objects.requireNonNullElse(scale.getUnit(), ""))
                        .strip());
            }
        }
        return parts.isEmpty() ? Optional.empty() : Optional.of(String.join(" as ", parts));
    }
}
