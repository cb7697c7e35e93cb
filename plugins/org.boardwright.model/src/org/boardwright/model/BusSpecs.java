package org.boardwright.model;

import static org.boardwright.model.StatementSpec.setting;
import static org.boardwright.model.ValueSpec.choice;
import static org.boardwright.model.ValueSpec.flag;
import static org.boardwright.model.ValueSpec.quantity;
import static org.boardwright.model.ValueSpec.toggle;
import static org.boardwright.model.ValueSpec.whole;
import static org.boardwright.model.elements.BoardsPackage.Literals.BAUD__VALUE;
import static org.boardwright.model.elements.BoardsPackage.Literals.CONVERTER__KIND;
import static org.boardwright.model.elements.BoardsPackage.Literals.CONVERTER__PAIRS;
import static org.boardwright.model.elements.BoardsPackage.Literals.CONVERTER__TERMINATION;
import static org.boardwright.model.elements.BoardsPackage.Literals.CONVERTER__UNTERMINATED;
import static org.boardwright.model.elements.BoardsPackage.Literals.DATA_BITS__VALUE;
import static org.boardwright.model.elements.BoardsPackage.Literals.DIRECTION__VALUE;
import static org.boardwright.model.elements.BoardsPackage.Literals.FRAMING__VALUE;
import static org.boardwright.model.elements.BoardsPackage.Literals.LINE__VALUE;
import static org.boardwright.model.elements.BoardsPackage.Literals.MEASURE__VALUE;
import static org.boardwright.model.elements.BoardsPackage.Literals.PARITY__VALUE;
import static org.boardwright.model.elements.BoardsPackage.Literals.PORT__VALUE;
import static org.boardwright.model.elements.BoardsPackage.Literals.STOP_BITS__VALUE;

import java.util.List;
import org.boardwright.model.ValueSpec.Kind;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.ConverterKind;
import org.boardwright.model.elements.DirectionControl;
import org.boardwright.model.elements.FramingKind;
import org.boardwright.model.elements.Line;
import org.boardwright.model.elements.LineType;
import org.boardwright.model.elements.ParityKind;
import org.boardwright.model.elements.Port;
import org.boardwright.model.elements.Unit;

/** The statements of a bus. Its boards narrow the speeds, lines, parities, bits and framings further. */
public final class BusSpecs {
    private static final String ADAPTER = "Adapter and converter";

    public static final StatementSpec PORT = setting(
            BoardsPackage.Literals.PORT,
            "port",
            new ValueSpec(
                    Kind.TEXT,
                    PORT__VALUE,
                    "port",
                    "The serial device, such as \"/dev/ttyUSB0\" or \"COM14\", or a server: " + ServerAddress.FORMS
                            + "."));

    public static final StatementSpec LINE = setting(
            BoardsPackage.Literals.LINE,
            "line",
            choice(
                            LINE__VALUE,
                            "line type",
                            "The electrical kind of the line.",
                            Choice.of(LineType.RS232, "RS-232", "One board on a short cable."),
                            Choice.of(LineType.RS422, "RS-422", "One board on two twisted pairs."),
                            Choice.of(
                                    LineType.RS485,
                                    "RS-485",
                                    "Several boards on one cable, told apart by their addresses."),
                            Choice.of(LineType.CURRENT_LOOP, "current loop", "A current loop."))
                    .byDefault(LineType.RS232));

    public static final StatementSpec BAUD = setting(
            BoardsPackage.Literals.BAUD,
            "baud",
            new ValueSpec(
                    Kind.WHOLE,
                    BAUD__VALUE,
                    "speed",
                    "The line's speed. Not needed if the board has only one speed, or on Modbus TCP."));

    public static final StatementSpec PARITY = setting(
            BoardsPackage.Literals.PARITY,
            "parity",
            choice(
                            PARITY__VALUE,
                            "parity",
                            "The parity bit.",
                            Choice.of(ParityKind.NONE, "No parity bit."),
                            Choice.of(ParityKind.EVEN, "An even parity bit."),
                            Choice.of(ParityKind.ODD, "An odd parity bit."))
                    .byDefault(ParityKind.NONE));

    public static final StatementSpec DATA_BITS = setting(
            BoardsPackage.Literals.DATA_BITS,
            "data_bits",
            whole(
                            DATA_BITS__VALUE,
                            "data bits",
                            Range.of(7, 8),
                            "The data bits of a character. Only Modbus ASCII works with 7.")
                    .among(Choice.plain(List.of(7, 8)))
                    .byDefault(8));

    public static final StatementSpec STOP_BITS = setting(
            BoardsPackage.Literals.STOP_BITS,
            "stop_bits",
            whole(STOP_BITS__VALUE, "stop bits", Range.of(1, 2), "The stop bits after each character.")
                    .among(Choice.plain(List.of(1, 2)))
                    .byDefault(1));

    public static final StatementSpec FRAMING = setting(
            BoardsPackage.Literals.FRAMING,
            "framing",
            choice(
                            FRAMING__VALUE,
                            "framing",
                            "How Modbus messages are written on the line. For Modbus boards only.",
                            Choice.of(FramingKind.RTU, "Modbus RTU", "Binary, with a CRC."),
                            Choice.of(
                                    FramingKind.ASCII, "Modbus ASCII", "Hexadecimal text, from a colon to a line end."))
                    .byDefault(FramingKind.RTU));

    public static final StatementSpec LENGTH = setting(
            BoardsPackage.Literals.LENGTH,
            "length",
            quantity(
                    MEASURE__VALUE,
                    "cable length",
                    List.of(Unit.METRE),
                    "The cable's length, which is checked against the kind of line."));

    public static final StatementSpec DIRECTION = setting(
                    BoardsPackage.Literals.DIRECTION,
                    "direction",
                    choice(
                                    DIRECTION__VALUE,
                                    "direction",
                                    "What switches a two-wire adapter between sending and receiving.",
                                    Choice.of(DirectionControl.AUTO, "automatic", "The adapter switches by itself."),
                                    Choice.of(
                                            DirectionControl.RTS,
                                            "RTS signal",
                                            "The port's driver switches it with the RTS signal."))
                            .byDefault(DirectionControl.AUTO))
            .inGroup(ADAPTER);

    public static final StatementSpec ECHO = setting(
                    BoardsPackage.Literals.ECHO,
                    "echo",
                    toggle("echo", "Whether the adapter returns each byte that it sends."))
            .inGroup(ADAPTER);

    public static final StatementSpec TIMEOUT = setting(
                    BoardsPackage.Literals.TIMEOUT,
                    "timeout",
                    whole(
                                    MEASURE__VALUE,
                                    "timeout",
                                    BusFacts.TIMEOUT_MS,
                                    Unit.MILLISECOND,
                                    "Extra time for each answer, added to the wait that the speed and the frame's length need.")
                            .byDefault("0 ms"))
            .inGroup(ADAPTER);

    public static final ValueSpec PAIRS = whole(
                    CONVERTER__PAIRS, "pairs", BusFacts.ILPH_PAIRS, "The number of twisted pairs in the line.")
            .after("pairs")
            .among(List.of(new Choice("1", "1 (2 wires)", ""), new Choice("2", "2 (4 wires)", "")))
            .choicesFrom((converter, bus) -> pairsOn(bus));

    public static final ValueSpec TERMINATION = quantity(
                    CONVERTER__TERMINATION,
                    "termination",
                    List.of(Unit.OHM),
                    "The resistor across the line's end, chosen with jumper Rt.")
            .after("termination")
            .among(BusFacts.ILPH_TERMINATION_OHMS.stream()
                    .map(ohms -> new Choice(ohms + " ohm", ohms + " Ω", ""))
                    .toList())
            .byDefault(BusFacts.ILPH_TERMINATION_OHMS.get(0) + " ohm");

    public static final StatementSpec CONVERTER = new StatementSpec(
                    BoardsPackage.Literals.CONVERTER,
                    "converter",
                    "converter",
                    "The converter between the RS-232 port and the line. The plan gives its jumpers and wiring.",
                    choice(
                            CONVERTER__KIND,
                            "converter",
                            "",
                            Choice.of(
                                    ConverterKind.ILPH, "Entrelec ILPH", "The ILPH, from RS-232 to RS-422 or RS-485.")),
                    PAIRS,
                    TERMINATION,
                    flag(CONVERTER__UNTERMINATED, "no termination", "No resistor across the line's end.")
                            .after("none"))
            .inGroup(ADAPTER)
            .offeredIf((converter, bus) -> bus.find(Line.class).isEmpty() || BusFacts.ILPH_LINES.contains(line(bus)));

    public static final BlockSpec ALL = new BlockSpec(
            "One serial line, and the port that connects this machine to it. It carries boards of one family.",
            PORT,
            LINE,
            BAUD,
            PARITY,
            DATA_BITS,
            STOP_BITS,
            FRAMING,
            LENGTH,
            DIRECTION,
            ECHO,
            TIMEOUT,
            CONVERTER);

    private BusSpecs() {}

    public static LineType line(Configuration bus) {
        return LINE.choiceIn(bus, LineType.class);
    }

    public static boolean isModbusTcp(Configuration bus) {
        return bus.find(Port.class)
                .map(Port::getValue)
                .filter(ServerAddress.Scheme.MODBUS_TCP::isOf)
                .isPresent();
    }

    /** Behind Modbus TCP there may be any line, or none, so no default holds there. */
    public static boolean isLineOpen(Configuration bus) {
        return isModbusTcp(bus) && bus.find(Line.class).isEmpty();
    }

    private static List<Choice> pairsOn(Configuration bus) {
        return PAIRS.choices().subList(line(bus) == LineType.RS422 ? 1 : 0, 2);
    }
}
