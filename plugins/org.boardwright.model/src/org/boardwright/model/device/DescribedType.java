package org.boardwright.model.device;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.boardwright.model.BlockSpec;
import org.boardwright.model.BoardType;
import org.boardwright.model.Configuration;
import org.boardwright.model.Literals;
import org.boardwright.model.Range;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.elements.AtPoint;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.BoardsFactory;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.DescribedBoard;
import org.boardwright.model.elements.Device;
import org.boardwright.model.elements.DeviceUse;
import org.boardwright.model.elements.FramingKind;
import org.boardwright.model.elements.LineType;
import org.boardwright.model.elements.ParityKind;
import org.boardwright.model.elements.PointRole;
import org.boardwright.model.elements.PointSignal;
import org.boardwright.model.elements.SetValue;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.Statement;
import org.eclipse.jdt.annotation.Nullable;

/** The board type that a {@code device} block compiles to. All have the keyword {@code modbus}, and so one driver. */
public final class DescribedType extends BoardType {
    public static final Range ADDRESSES = Range.of(1, 255);
    /** The standard reserves those above it on a serial line. */
    public static final int LAST_SERIAL_ADDRESS = 247;

    private static final List<Integer> COMMON_BAUDS = List.of(1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200);
    private static final int USUAL_BAUD = 9600;

    /** Stands for the whole family, and for a board whose device is not known. It has no points. */
    public static final DescribedType ANY =
            new DescribedType("Modbus device", DeviceCompiler.compile(BoardsFactory.eINSTANCE.createDevice()));

    private final Description description;
    private volatile @Nullable BoardSpecs specs;

    private DescribedType(String title, Description description) {
        super(
                MODBUS,
                title,
                BoardsPackage.Literals.DESCRIBED_BOARD,
                new LineLimits(
                        bauds(description),
                        List.of(LineType.RS485, LineType.RS232, LineType.RS422, LineType.CURRENT_LOOP),
                        parities(description),
                        Optional.of(ADDRESSES)));
        this.description = description;
    }

    /** Compiled when first asked for, and then always the same. */
    public static DescribedType of(Device device) {
        synchronized (device) {
            if (device.getCompiled() == null) {
                Description description = DeviceCompiler.compile(device);
                device.setCompiled(new DescribedType(description.name(), description));
            }
            return (DescribedType) device.getCompiled();
        }
    }

    /** That of the device which the board or its nearest template names. */
    public static DescribedType of(DescribedBoard board) {
        return deviceOf(board).map(DescribedType::of).orElse(ANY);
    }

    public static Optional<Device> deviceOf(DescribedBoard board) {
        for (Block block : Configuration.lineage(board)) {
            for (Statement statement : block.getStatements()) {
                if (statement instanceof DeviceUse use) {
                    return Optional.ofNullable(use.getValue());
                }
            }
        }
        return Optional.empty();
    }

    public Description description() {
        return description;
    }

    @Override
    public Optional<String> device() {
        return this == ANY ? Optional.empty() : Optional.of(description.name());
    }

    @Override
    public String declaration() {
        return description.source();
    }

    @Override
    public String summary() {
        return description.summary().isEmpty() ? "Modbus device from a description" : description.summary();
    }

    @Override
    public int usualBaud() {
        return bauds().contains(USUAL_BAUD) ? USUAL_BAUD : super.usualBaud();
    }

    @Override
    public boolean takesBaud(int baud) {
        return baud > 0
                && (description.bauds().isEmpty() || description.bauds().contains(baud))
                && takes(description, PointRole.BAUD, PointValue.of(baud));
    }

    @Override
    public List<Integer> dataBits() {
        return List.of(8, 7);
    }

    @Override
    public List<Integer> stopBits() {
        return List.of(1, 2);
    }

    @Override
    public List<FramingKind> framings() {
        return FramingKind.VALUES;
    }

    @Override
    public BlockSpec spec() {
        return specs().block();
    }

    /** That of a {@code set} knows its point's choices, range and help. */
    @Override
    public StatementSpec specOf(Statement statement) {
        return statement instanceof SetValue set
                ? description.point(set.getPoint()).map(specs()::of).orElseGet(() -> super.specOf(statement))
                : super.specOf(statement);
    }

    @Override
    public Optional<String> whyNotMeasured(Signal signal) {
        return pointOf(signal)
                .flatMap(point -> point.writeOnly()
                        ? Optional.of("write_only")
                        : point.format().isText() ? Optional.of("text") : Optional.empty());
    }

    @Override
    public String unitOf(Signal signal, Configuration board) {
        return signal instanceof PointSignal named && named.getUnit() != null
                ? named.getUnit()
                : pointOf(signal).map(DevicePoint::unit).orElse("");
    }

    @Override
    public Optional<Range> spanOf(Signal signal) {
        return pointOf(signal).flatMap(point -> point.format().range());
    }

    @Override
    public Map<String, String> neverSent(Statement statement) {
        Map<String, String> texts = new LinkedHashMap<>();
        if (statement instanceof PointSignal signal) {
            Optional.ofNullable(signal.getFactor())
                    .ifPresent(it -> texts.put("factor of " + signal.getName(), Literals.number(it)));
            Optional.ofNullable(signal.getOffset())
                    .ifPresent(it -> texts.put("offset of " + signal.getName(), Literals.number(it)));
            Optional.ofNullable(signal.getUnit())
                    .ifPresent(it -> texts.put("unit of " + signal.getName(), Literals.quoted(it)));
        }
        return texts;
    }

    @Override
    public String starter() {
        return """
                    baud 9600
                }

                // Copy the registers from your device's manual. 'boardwright device list' shows ready descriptions.
                device sensor description "Temperature sensor" {
                    // Addresses count from 0, as on the wire. For a manual that has 30001 and 40001, add 'numbering modicon'.
                    reading temperature input 0 s16 factor 0.1 unit "°C"
                    setting correction holding 0 s16 factor 0.1 unit "°C" range -10 to 10
                }

                modbus sensor1 on line1 {
                    device sensor
                    address 1 // 1 to 247.
                    // With 'set correction 0.5 °C', a download writes that setting.
                    signal temperature room
                }
                """;
    }

    @Override
    public Snippet snippet() {
        return new Snippet(device().orElse("device"), List.of("device " + device().orElse("<name>")));
    }

    /** The point of a {@code set} or a {@code signal}. */
    public Optional<DevicePoint> pointOf(Statement statement) {
        return statement instanceof AtPoint at ? description.point(at.getPoint()) : Optional.empty();
    }

    private BoardSpecs specs() {
        BoardSpecs known = specs;
        if (known == null) {
            known = new BoardSpecs(this);
            specs = known;
        }
        return known;
    }

    /** Those that are stated, or else the choices of the baud point, or else the common ones. Never none. */
    private static List<Integer> bauds(Description description) {
        List<Integer> chosen = description.points().withRole(PointRole.BAUD).stream()
                .flatMap(point -> point.format().choices().stream())
                .filter(choice -> choice.name().matches("[1-9]\\d{0,8}"))
                .map(choice -> Integer.valueOf(choice.name()))
                .sorted()
                .toList();
        List<Integer> all =
                !description.bauds().isEmpty() ? description.bauds() : !chosen.isEmpty() ? chosen : COMMON_BAUDS;
        return orAll(all, baud -> takes(description, PointRole.BAUD, PointValue.of(baud)));
    }

    private static List<ParityKind> parities(Description description) {
        return orAll(
                ParityKind.VALUES,
                parity -> takes(description, PointRole.PARITY, new PointValue.Chosen(parity.getLiteral())));
    }

    /** That none is left is an error of the description. */
    private static <T> List<T> orAll(List<T> all, Predicate<T> taken) {
        List<T> left = all.stream().filter(taken).toList();
        return left.isEmpty() ? all : left;
    }

    private static boolean takes(Description description, PointRole role, PointValue value) {
        return description
                .points()
                .withRole(role)
                .map(point -> point.format().literal(value).isPresent())
                .orElse(true);
    }
}
