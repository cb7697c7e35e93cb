package org.boardwright.model;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.boardwright.model.elements.Baud;
import org.boardwright.model.elements.Bus;
import org.boardwright.model.elements.Converter;
import org.boardwright.model.elements.Direction;
import org.boardwright.model.elements.DirectionControl;
import org.boardwright.model.elements.Echo;
import org.boardwright.model.elements.Length;
import org.boardwright.model.elements.Line;
import org.boardwright.model.elements.LineType;
import org.boardwright.model.elements.Parity;
import org.boardwright.model.elements.ParityKind;
import org.boardwright.model.elements.Port;
import org.boardwright.model.elements.Quantity;
import org.boardwright.model.elements.Timeout;
import org.boardwright.model.elements.Unit;

/**
 * A bus of a valid project, with its defaults applied.
 *
 * @param hasSpeed false where a bus on Modbus TCP states none; {@code baud} then only sizes the waits
 */
public record BusConfig(
        String name,
        String port,
        LineType line,
        int baud,
        ParityKind parity,
        Optional<BigDecimal> metres,
        boolean rtsDirection,
        boolean echo,
        Duration extraWait,
        Optional<Ilph> converter,
        LineFormat format,
        boolean hasSpeed,
        PlantName plantName) {

    /** The ILPH converter's wiring. Without a termination the line is left open. */
    public record Ilph(int pairs, OptionalInt terminationOhms) {}

    private static final int USUAL_TERMINATION_OHMS = 120;

    /** With the usual format, and with a speed unless it is on Modbus TCP. */
    public BusConfig(
            String name,
            String port,
            LineType line,
            int baud,
            ParityKind parity,
            Optional<BigDecimal> metres,
            boolean rtsDirection,
            boolean echo,
            Duration extraWait,
            Optional<Ilph> converter) {
        this(
                name,
                port,
                line,
                baud,
                parity,
                metres,
                rtsDirection,
                echo,
                extraWait,
                converter,
                LineFormat.USUAL,
                !isModbusTcp(port),
                PlantName.NONE);
    }

    public static BusConfig of(Bus bus, BoardType type) {
        Configuration stated = Configuration.of(bus);
        return new BusConfig(
                bus.getName(),
                stated.find(Port.class).map(Port::getValue).map(String::strip).orElse(""),
                stated.find(Line.class).map(Line::getValue).orElse(LineType.RS232),
                stated.find(Baud.class).map(Baud::getValue).orElse(type.usualBaud()),
                stated.find(Parity.class).map(Parity::getValue).orElse(ParityKind.NONE),
                stated.measure(Length.class),
                stated.find(Direction.class)
                        .filter(it -> it.getValue() == DirectionControl.RTS)
                        .isPresent(),
                stated.isOn(Echo.class),
                Duration.ofMillis(
                        stated.measure(Timeout.class).map(BigDecimal::longValue).orElse(0L)),
                stated.find(Converter.class).map(BusConfig::ilph),
                LineFormat.of(stated),
                stated.find(Baud.class).isPresent() || !BusSpecs.isModbusTcp(stated),
                PlantName.of(bus));
    }

    /** A bus for a board that no file describes yet. */
    public static BusConfig plain(String name, String port, BoardType type, int baud, ParityKind parity) {
        return new BusConfig(
                name,
                port,
                type.lines().get(0),
                baud,
                parity,
                Optional.empty(),
                false,
                false,
                Duration.ZERO,
                Optional.empty());
    }

    public BusConfig named(String other) {
        return new BusConfig(
                other,
                port,
                line,
                baud,
                parity,
                metres,
                rtsDirection,
                echo,
                extraWait,
                converter,
                format,
                hasSpeed,
                plantName);
    }

    public BusConfig onPort(String other) {
        return new BusConfig(
                name,
                other,
                line,
                baud,
                parity,
                metres,
                rtsDirection,
                echo,
                extraWait,
                converter,
                format,
                hasSpeed,
                plantName);
    }

    public BusConfig onLine(LineType other) {
        return new BusConfig(
                name,
                port,
                other,
                baud,
                parity,
                metres,
                rtsDirection,
                echo,
                extraWait,
                converter,
                format,
                hasSpeed,
                plantName);
    }

    public BusConfig withFormat(LineFormat other) {
        return new BusConfig(
                name,
                port,
                line,
                baud,
                parity,
                metres,
                rtsDirection,
                echo,
                extraWait,
                converter,
                other,
                hasSpeed,
                plantName);
    }

    /** Why such a board cannot be reached on this port, with the remedy. The port may not be the file's. */
    public Optional<String> misfit(BoardType type) {
        if (isModbusTcp(port)) {
            return type.isModbus() ? Optional.empty() : Optional.of(BusFacts.notOnModbusTcp(type));
        }
        return hasSpeed || ServerAddress.Scheme.TCP.isOf(port)
                ? Optional.empty()
                : Optional.of("the bus is written for Modbus TCP and has no speed; add 'baud' to it");
    }

    /** The block that declares this bus, for imports and backups. */
    public String text() {
        List<String> lines = new ArrayList<>();
        lines.add("port " + Literals.quoted(port));
        if (line != LineType.RS232 || !isModbusTcp(port)) {
            lines.add("line " + line.getLiteral());
        }
        if (hasSpeed || !isModbusTcp(port)) {
            lines.add("baud " + baud);
        }
        if (parity != ParityKind.NONE) {
            lines.add("parity " + parity.getLiteral());
        }
        lines.addAll(format.statements());
        metres.ifPresent(length -> lines.add("length " + Literals.quantity(length, Unit.METRE)));
        if (rtsDirection) {
            lines.add("direction rts");
        }
        if (echo) {
            lines.add("echo on");
        }
        if (!extraWait.isZero()) {
            lines.add("timeout " + extraWait.toMillis() + " ms");
        }
        converter.ifPresent(ilph -> lines.add("converter ilph pairs " + ilph.pairs() + " termination "
                + (ilph.terminationOhms().isPresent() ? ilph.terminationOhms().getAsInt() + " ohm" : "none")));
        return Blocks.text("bus " + name, lines);
    }

    private static boolean isModbusTcp(String port) {
        return ServerAddress.Scheme.MODBUS_TCP.isOf(port);
    }

    private static Ilph ilph(Converter converter) {
        Quantity termination = converter.getTermination();
        int ohms = termination == null || termination.getValue() == null
                ? USUAL_TERMINATION_OHMS
                : termination.getValue().intValue();
        return new Ilph(
                Objects.requireNonNullElse(converter.getPairs(), 1),
                converter.isUnterminated() ? OptionalInt.empty() : OptionalInt.of(ohms));
    }
}
