package org.boardwright.model.device;

import static org.boardwright.model.StatementSpec.setting;
import static org.boardwright.model.elements.BoardsPackage.Literals.MEASURE__VALUE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.boardwright.model.BlockSpec;
import org.boardwright.model.Choice;
import org.boardwright.model.Range;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.ValueSpec;
import org.boardwright.model.ValueSpec.Kind;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.BoardsPackage.Literals;
import org.boardwright.model.elements.NumberType;
import org.boardwright.model.elements.NumberingKind;
import org.boardwright.model.elements.PointRole;
import org.boardwright.model.elements.ReadingDefinition;
import org.boardwright.model.elements.RegisterTable;
import org.boardwright.model.elements.Unit;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The statements of a {@code device} block. */
public final class DeviceSpecs {
    public static final Range TIMES_MS = Range.of(0, 60_000);

    /** The time of a step in a sequence, which is no statement of its own. */
    public static final ValueSpec WAIT = ValueSpec.whole(
            BoardsPackage.Literals.WAIT_STEP__TIME,
            "wait",
            TIMES_MS,
            Unit.MILLISECOND,
            "A pause before the next step.");

    public static final StatementSpec NUMBERING = setting(
            Literals.NUMBERING,
            "numbering",
            ValueSpec.choice(
                            Literals.NUMBERING__VALUE,
                            "numbering",
                            "How the addresses of this block are numbered.",
                            Choice.of(NumberingKind.ZERO, "From 0, as on the wire."),
                            Choice.of(NumberingKind.ONE, "From 1."),
                            Choice.of(NumberingKind.MODICON, "From 40001, 30001, 10001 and 1, also with six digits."))
                    .byDefault(NumberingKind.ZERO));
    public static final StatementSpec BAUDS = setting(
            Literals.BAUDS,
            "bauds",
            ValueSpec.whole(
                    Literals.BAUDS__NUMBERS,
                    "speed",
                    Range.of(50, 4_000_000),
                    "The speeds that the device has. Without them, a bus may have any."));
    public static final StatementSpec MAX_READ = setting(
            Literals.MAX_READ,
            "max_read",
            ValueSpec.whole(
                            Literals.MAX_READ__VALUE,
                            "longest read",
                            Range.of(1, Description.MOST_READ),
                            "The largest number of registers that the device gives in one read.")
                    .byDefault(Description.USUAL_MAX_READ));
    public static final StatementSpec HOLES = setting(
            Literals.HOLES,
            "holes",
            ValueSpec.whole(
                            Literals.HOLES__VALUE,
                            "holes",
                            Range.of(0, Description.MOST_READ),
                            "How many consecutive registers without a point one read may include.")
                    .byDefault(0));
    public static final StatementSpec WRITE_WITH = setting(
            Literals.WRITE_WITH,
            "write_with",
            new ValueSpec(
                            Kind.WHOLE,
                            Literals.WRITE_WITH__VALUE,
                            "write function",
                            "The only function that the device takes. Without it: 6 for one register, 16 for more.")
                    .among(List.of(
                            new Choice("6", "6", "Function 6, and 5 for coils."),
                            new Choice("16", "16", "Function 16, and 15 for coils."))));
    public static final StatementSpec ANSWER_TIME =
            time(Literals.ANSWER_TIME, "answer_time", "answer time", "The longest time until the device answers.");
    public static final StatementSpec GAP =
            time(Literals.GAP, "gap", "gap", "The silence that the device needs between two requests.");
    public static final StatementSpec SETTLE =
            time(Literals.SETTLE, "settle", "settling time", "The time after a write until the new value can be read.");
    public static final StatementSpec IDENTIFY = new StatementSpec(
                    Literals.IDENTIFY,
                    "identify",
                    "identification",
                    "If the device reports another value, it is the wrong device, and nothing is written.",
                    option(
                            Kind.TEXT,
                            Literals.IDENTIFY__EXPECTED,
                            "is",
                            "value",
                            "For a text, only the beginning must match."))
            .at(new ValueSpec(Kind.CHOICE, Literals.AT_POINT__POINT, "point", "A point that can be read."));
    public static final StatementSpec BEFORE = new StatementSpec(
            Literals.BEFORE,
            "before",
            "steps before writing",
            "Steps that unlock the device. They run only if something is written.");
    public static final StatementSpec AFTER = new StatementSpec(
            Literals.AFTER,
            "after",
            "steps after writing",
            "Steps that save or reset. They run only if something is written.");
    public static final StatementSpec BY_HAND = new StatementSpec(
                    Literals.BY_HAND,
                    "by_hand",
                    "step by hand",
                    "A step that a technician does and signs off.",
                    new ValueSpec(Kind.TEXT, Literals.BY_HAND__TEXT, "instruction", "What the technician must do."))
            .at(new ValueSpec(Kind.NAME, Literals.BY_HAND__NAME, "name", "The step's name in plans and records."));

    public static final StatementSpec READING =
            point(Literals.READING_DEFINITION, "reading", "A live value. It is never written.");
    public static final StatementSpec SETTING = point(
            Literals.SETTING_DEFINITION,
            "setting",
            "Configuration: it is planned, backed up, downloaded and read back.");
    public static final StatementSpec OUTPUT = point(
            Literals.OUTPUT_DEFINITION, "output", "It moves something, so only a download with outputs writes it.");

    public static final BlockSpec ALL = new BlockSpec(
            "The register map of a Modbus device. Boards name it with 'device'.",
            NUMBERING,
            BAUDS,
            MAX_READ,
            HOLES,
            WRITE_WITH,
            ANSWER_TIME,
            GAP,
            SETTLE,
            IDENTIFY,
            BEFORE,
            AFTER,
            BY_HAND,
            READING,
            SETTING,
            OUTPUT);

    private DeviceSpecs() {}

    private static StatementSpec time(EClass kind, String keyword, String label, String help) {
        return setting(kind, keyword, ValueSpec.whole(MEASURE__VALUE, label, TIMES_MS, Unit.MILLISECOND, help));
    }

    private static StatementSpec point(EClass kind, String keyword, String help) {
        List<ValueSpec> values = new ArrayList<>(layout());
        values.addAll(meaning());
        values.addAll(repetition());
        values.addAll(writing());
        values.add(
                option(Kind.TEXT, Literals.POINT_DEFINITION__GROUP, "group", "group", "The page of a board's form."));
        values.add(option(
                Kind.TEXT,
                Literals.POINT_DEFINITION__DESCRIPTION,
                "description",
                "description",
                "The help that forms and hovers show."));
        return new StatementSpec(kind, keyword, keyword, help, values.toArray(ValueSpec[]::new))
                .at(new ValueSpec(
                        Kind.NAME, Literals.POINT_DEFINITION__NAME, "name", "The name that boards use for the point."))
                .inGroup("Points");
    }

    private static List<ValueSpec> layout() {
        return List.of(
                ValueSpec.choice(
                        Literals.POINT_DEFINITION__AT,
                        "address",
                        "The table, and the address in it.",
                        Choice.of(RegisterTable.HOLDING, "Registers that can be read and written."),
                        Choice.of(RegisterTable.INPUT, "Registers that can only be read."),
                        Choice.of(RegisterTable.COIL, "Bits that can be read and written."),
                        Choice.of(RegisterTable.DISCRETE, "Bits that can only be read.")),
                ValueSpec.choice(
                                Literals.POINT_DEFINITION__TYPE,
                                "type",
                                "How the registers hold the number.",
                                NumberType.VALUES.stream()
                                        .map(DeviceSpecs::type)
                                        .toArray(Choice[]::new))
                        .byDefault(NumberType.U16),
                ValueSpec.whole(
                                Literals.POINT_DEFINITION__TEXT_LENGTH,
                                "text length",
                                Range.of(1, Description.MOST_READ),
                                "ASCII text in this number of registers, two characters in each.")
                        .after("text"),
                option(
                        Kind.TEXT,
                        Literals.POINT_DEFINITION__BITS,
                        "bits",
                        "bits",
                        "One bit, or A to B. Bit 0 is the lowest. A write keeps the other bits."),
                option(
                        Kind.FLAG,
                        Literals.POINT_DEFINITION__LOW_FIRST,
                        "low_first",
                        "low word first",
                        "The first register holds the lowest 16 bits."),
                option(
                        Kind.FLAG,
                        Literals.POINT_DEFINITION__SWAP_BYTES,
                        "swap_bytes",
                        "swapped bytes",
                        "Each register has its low byte first."));
    }

    private static List<ValueSpec> meaning() {
        return List.of(
                option(
                        Kind.DECIMAL,
                        Literals.POINT_DEFINITION__FACTOR,
                        "factor",
                        "factor",
                        "The value is the raw number times the factor, plus the offset."),
                option(
                        Kind.DECIMAL,
                        Literals.POINT_DEFINITION__OFFSET,
                        "offset",
                        "offset",
                        "It is added after the factor."),
                option(
                        Kind.CHOICE,
                        Literals.POINT_DEFINITION__DECIMALS_POINT,
                        "decimals",
                        "decimals",
                        "In place of a factor: the point that holds the number of decimals."),
                option(
                        Kind.TEXT,
                        Literals.POINT_DEFINITION__UNIT,
                        "unit",
                        "unit",
                        "A board writes it after each number."),
                option(
                        Kind.TEXT,
                        Literals.POINT_DEFINITION__BOUNDS,
                        "range",
                        "range",
                        "The lowest and the highest value, in the unit: A to B."),
                option(
                        Kind.TEXT,
                        Literals.POINT_DEFINITION__CHOICES,
                        "choices",
                        "choices",
                        "Names for raw values: { NAME = RAW }. No other raw value is ever written."),
                option(
                        Kind.TEXT,
                        Literals.POINT_DEFINITION__FAULTS,
                        "faults",
                        "faults",
                        "Raw values that mean a fault, and are never shown as a number: { NAME = RAW }."),
                option(
                        Kind.TEXT,
                        Literals.POINT_DEFINITION__DEFAULT_VALUE,
                        "default",
                        "default",
                        "What a new device holds, in the unit. The simulator starts with it."));
    }

    private static List<ValueSpec> repetition() {
        Range addresses = Range.of(0, Location.LAST_ADDRESS);
        return List.of(
                option(
                        Kind.WHOLE,
                        Literals.POINT_DEFINITION__COUNT,
                        "count",
                        "count",
                        "Repeats the point as NAME[1] to NAME[N]."),
                ValueSpec.whole(
                                Literals.POINT_DEFINITION__STEP,
                                "step",
                                Range.of(1, Location.LAST_ADDRESS),
                                "The address step from one repeat to the next. Default: the point's number of registers.")
                        .after("step"),
                ValueSpec.whole(
                                Literals.POINT_DEFINITION__FIRST,
                                "first index",
                                addresses,
                                "The index of the first repeat.")
                        .after("first")
                        .byDefault(1));
    }

    private static List<ValueSpec> writing() {
        return Stream.of(
                        option(
                                Kind.TEXT,
                                Literals.POINT_DEFINITION__WRITE_AT,
                                "write_at",
                                "write address",
                                "The table and the address to write, if they differ from those for reading."),
                        option(
                                Kind.FLAG,
                                Literals.POINT_DEFINITION__WRITE_ONLY,
                                "write_only",
                                "write only",
                                "It cannot be read. A download can send it, but cannot verify it."),
                        ValueSpec.choice(
                                        Literals.POINT_DEFINITION__ROLE,
                                        "role",
                                        "The point gets its value from the board's address or its bus. You do not set it.",
                                        Choice.of(PointRole.ADDRESS, "It holds the board's address."),
                                        Choice.of(PointRole.BAUD, "It holds the bus's speed."),
                                        Choice.of(PointRole.PARITY, "It holds the bus's parity: none, even or odd."))
                                .after("role"),
                        option(
                                Kind.FLAG,
                                Literals.POINT_DEFINITION__RESTART,
                                "restart",
                                "needs a restart",
                                "It takes effect at the next power-up."))
                .map(value -> value.onlyIf((point, device) -> !(point instanceof ReadingDefinition)))
                .toList();
    }

    private static Choice type(NumberType type) {
        Encoding encoding = Encoding.of(type);
        String registers = encoding.width() == 1 ? "One register" : encoding.width() + " registers";
        return Choice.of(
                type, registers + ": " + (encoding.isInteger() ? encoding.limits() : "an IEEE 754 float") + ".");
    }

    private static ValueSpec option(Kind kind, EStructuralFeature feature, String keyword, String label, String help) {
        return new ValueSpec(kind, feature, label, help).after(keyword);
    }
}
