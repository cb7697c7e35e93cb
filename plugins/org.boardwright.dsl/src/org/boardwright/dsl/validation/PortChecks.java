package org.boardwright.dsl.validation;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boardwright.dsl.checks.Checks;
import org.boardwright.dsl.checks.Findings;
import org.boardwright.dsl.checks.Place;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.Configuration;
import org.boardwright.model.Literals;
import org.boardwright.model.Range;
import org.boardwright.model.elements.Bus;
import org.boardwright.model.elements.Direction;
import org.boardwright.model.elements.DirectionControl;
import org.boardwright.model.elements.Port;
import org.eclipse.xtext.validation.Check;

/** A bus's port. No port is opened or looked for: the files are written at a desk. */
final class PortChecks extends Checks {
    private static final Pattern SERVER = Pattern.compile("(?i)tcp://([^\\s:/@\\[\\]]+|\\[[\\w:.%]+]):(\\d{1,5})/?");
    private static final Pattern WINDOWS = Pattern.compile("(?i)(?:\\\\+\\.\\\\+)?(COM\\d+):?");
    private static final Range TCP_PORTS = Range.of(1, 65_535);

    private final Map<String, Bus> users = new HashMap<>();

    PortChecks(Findings findings) {
        super(findings);
    }

    @Check
    void isWellFormed(Port port) {
        String name = port.getValue().strip();
        Matcher server = SERVER.matcher(name);
        if (name.isEmpty() || name.chars().anyMatch(Character::isISOControl)) {
            report(
                    ProblemCode.BAD_PORT,
                    Place.value(port),
                    Spelling.quote(name) + " is no port's name; write one like \"/dev/ttyUSB0\" or \"COM3\"");
        } else if ((name.contains("://") || name.regionMatches(true, 0, "tcp:", 0, 4))
                && !(server.matches() && TCP_PORTS.contains(Long.parseLong(server.group(2))))) {
            report(
                    ProblemCode.BAD_PORT,
                    Place.value(port),
                    "a device server is written tcp://HOST:PORT, with a port from " + TCP_PORTS);
        } else if (!WINDOWS.matcher(name).matches()
                && SERVER.matcher("tcp://" + name).matches()) {
            reportSlip(port, "a device server's address starts with tcp://", "tcp://" + name);
        } else if (name.contains(" ") && WINDOWS.matcher(name.replace(" ", "")).matches()) {
            reportSlip(port, "a COM port's name has no space", name.replace(" ", ""));
        }
    }

    @Check
    void hasItsOwnPort(Bus bus) {
        Configuration stated = merged(bus);
        if (stated.find(Port.class).isEmpty()) {
            report(
                    ProblemCode.MISSING_SETTING,
                    Place.name(bus),
                    Spelling.quote(bus.getName())
                            + " has no port; add one, such as port \"/dev/ttyUSB0\" or port \"COM3\"");
        }
        for (Port port : sound(stated, Port.class)) {
            String name = port.getValue().strip();
            Bus first = users.putIfAbsent(identity(name), bus);
            if (first != null) {
                report(
                        ProblemCode.REPEATED_PORT,
                        Place.value(port),
                        "the bus " + Spelling.quote(first.getName()) + " in " + findings.whereIs(first, bus)
                                + " already uses this port; put the boards on one bus, or use another port");
            }
            for (Direction direction : sound(stated, Direction.class)) {
                if (direction.getValue() == DirectionControl.RTS
                        && SERVER.matcher(name).matches()) {
                    report(
                            ProblemCode.NO_EFFECT,
                            Place.value(direction),
                            "RTS cannot be switched over TCP; set the direction control in the device server",
                            Place.value(direction).changeTo("auto"));
                }
            }
        }
    }

    private void reportSlip(Port port, String rule, String meant) {
        String quoted = Literals.quoted(meant);
        report(
                ProblemCode.BAD_PORT,
                Place.value(port),
                rule + "; write " + quoted,
                Place.value(port).changeTo(quoted));
    }

    private static String identity(String name) {
        Matcher windows = WINDOWS.matcher(name);
        Matcher server = SERVER.matcher(name);
        if (server.matches()) {
            return "tcp://" + server.group(1).toLowerCase(Locale.ROOT) + ":" + Integer.parseInt(server.group(2));
        }
        return windows.matches() ? windows.group(1).toUpperCase(Locale.ROOT) : name.replaceAll("/+", "/");
    }
}
