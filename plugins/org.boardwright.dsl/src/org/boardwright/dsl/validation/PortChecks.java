package org.boardwright.dsl.validation;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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
import org.boardwright.model.ServerAddress;
import org.boardwright.model.elements.Bus;
import org.boardwright.model.elements.Direction;
import org.boardwright.model.elements.DirectionControl;
import org.boardwright.model.elements.Echo;
import org.boardwright.model.elements.Port;
import org.eclipse.xtext.validation.Check;

/** A bus's port. No port is opened or looked for: the files are written at a desk. */
final class PortChecks extends Checks {
    private static final Pattern WINDOWS = Pattern.compile("(?i)(?:\\\\+\\.\\\\+)?(COM\\d+):?");
    private static final Range TCP_PORTS = Range.of(1, ServerAddress.HIGHEST_NUMBER);

    private final Map<String, Bus> users = new HashMap<>();

    PortChecks(Findings findings) {
        super(findings);
    }

    @Check
    void isWellFormed(Port port) {
        String name = port.getValue().strip();
        if (name.isEmpty() || name.chars().anyMatch(Character::isISOControl)) {
            report(
                    ProblemCode.BAD_PORT,
                    Place.value(port),
                    Spelling.quote(name) + " is not a port name; write one like \"/dev/ttyUSB0\" or \"COM3\"");
        } else if (ServerAddress.isMeant(name)) {
            if (ServerAddress.parse(name)
                    .filter(server -> TCP_PORTS.contains(server.number()))
                    .isEmpty()) {
                report(
                        ProblemCode.BAD_PORT,
                        Place.value(port),
                        "a device server is written " + ServerAddress.formFor(name) + ", with a port from "
                                + TCP_PORTS);
            }
        } else if (!WINDOWS.matcher(name).matches()
                && ServerAddress.parse("tcp://" + name).isPresent()) {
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
            ServerAddress.parse(name).ifPresent(server -> checkAdapter(stated, server));
        }
    }

    private void checkAdapter(Configuration bus, ServerAddress server) {
        for (Direction direction : sound(bus, Direction.class)) {
            if (direction.getValue() == DirectionControl.RTS) {
                report(
                        ProblemCode.NO_EFFECT,
                        Place.value(direction),
                        "RTS cannot be switched over TCP; set the direction control in the device server",
                        Place.value(direction).changeTo("auto"));
            }
        }
        for (Echo echo : sound(bus, Echo.class)) {
            if (server.scheme() == ServerAddress.Scheme.MODBUS_TCP && bus.isOn(Echo.class)) {
                report(
                        ProblemCode.NO_EFFECT,
                        Place.value(echo),
                        "no echo comes back over Modbus TCP; use 'echo off'",
                        Place.value(echo).changeTo("off"));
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

    /** One host and number are one port, whatever is spoken there. */
    private static String identity(String name) {
        Optional<ServerAddress> server = ServerAddress.parse(name);
        if (server.isPresent()) {
            return server.get().as(ServerAddress.Scheme.TCP).toString();
        }
        Matcher windows = WINDOWS.matcher(name);
        return windows.matches() ? windows.group(1).toUpperCase(Locale.ROOT) : name.replaceAll("/+", "/");
    }
}
