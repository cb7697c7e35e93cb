package org.boardwright.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boardwright.model.elements.FramingKind;
import org.boardwright.model.elements.LineType;
import org.boardwright.model.elements.ParityKind;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.Statement;
import org.eclipse.emf.ecore.EClass;

/** All that the product knows of one kind of board, apart from its protocol's bytes. */
public abstract class BoardType {
    /** @param addresses empty for a board that is alone on its line */
    public record LineLimits(
            List<Integer> bauds, List<LineType> lines, List<ParityKind> parities, Optional<Range> addresses) {
        /** For a board with one speed, alone on an RS-232 line without parity. */
        public static LineLimits alone(int baud) {
            return new LineLimits(List.of(baud), List.of(LineType.RS232), List.of(ParityKind.NONE), Optional.empty());
        }
    }

    /**
     * A small board for completion to insert.
     *
     * @param name the stem of the board's name
     * @param lines what the user is to fill in stands in angle brackets
     */
    public record Snippet(String name, List<String> lines) {}

    protected static final String MODBUS = "modbus";

    private final String keyword;
    private final String title;
    private final EClass modelClass;
    private final LineLimits limits;

    protected BoardType(String keyword, String title, EClass modelClass, LineLimits limits) {
        this.keyword = keyword;
        this.title = title;
        this.modelClass = modelClass;
        this.limits = limits;
    }

    /** The word that opens such a board's block. It is also the type's id in records and in JSON, and finds its driver. */
    public final String keyword() {
        return keyword;
    }

    public final String title() {
        return title;
    }

    /** The text of its {@code device} block, which a file must hold to stand alone. Empty for a built-in type. */
    public String declaration() {
        return "";
    }

    /** The name of the {@code device} block that the type comes from. Empty for a built-in type. */
    public Optional<String> device() {
        return Optional.empty();
    }

    /** What the board is, in a few words. */
    public abstract String summary();

    /** Only boards of one protocol can share a bus. */
    public String protocol() {
        return keyword;
    }

    public final EClass modelClass() {
        return modelClass;
    }

    /** From the lowest to the highest. */
    public final List<Integer> bauds() {
        return limits.bauds();
    }

    /** The board's only speed, or its highest. */
    public int usualBaud() {
        return bauds().get(bauds().size() - 1);
    }

    /** A type that takes any speed lists only the common ones in {@link #bauds}. */
    public boolean takesBaud(int baud) {
        return bauds().contains(baud);
    }

    public final List<LineType> lines() {
        return limits.lines();
    }

    public final List<ParityKind> parities() {
        return limits.parities();
    }

    public List<Integer> dataBits() {
        return List.of(LineFormat.USUAL.dataBits());
    }

    public List<Integer> stopBits() {
        return List.of(LineFormat.USUAL.stopBits());
    }

    /** Empty for a board that does not speak Modbus. */
    public List<FramingKind> framings() {
        return isModbus() ? List.of(FramingKind.RTU) : List.of();
    }

    public final boolean isModbus() {
        return protocol().equals(MODBUS);
    }

    /** Empty for a board that is alone on its line. */
    public final Optional<Range> addresses() {
        return limits.addresses();
    }

    public int mostOnOneBus() {
        return addresses()
                .map(range -> range.max().intValue() - range.min().intValue() + 1)
                .orElse(1);
    }

    /** Whether each board needs a converter of its own on such a line. */
    public boolean needsConverterOn(LineType line) {
        return false;
    }

    /** What such a board can state. It is built on first use, so a project pays only for the types that it has. */
    public abstract BlockSpec spec();

    /** The statement must be one that such a board takes. */
    public StatementSpec specOf(Statement statement) {
        return spec().of(statement.eClass()).orElseThrow();
    }

    /** Why a signal gives no value, such as "idle". Empty if it gives one. */
    public Optional<String> whyNotMeasured(Signal signal) {
        return Optional.empty();
    }

    public final boolean measures(Signal signal) {
        return whyNotMeasured(signal).isEmpty();
    }

    /** The unit in which the board gives a signal, before any {@code scale}. Empty for one that is on or off. */
    public String unitOf(Signal signal, Configuration board) {
        return "";
    }

    /** What an analog signal's terminal can measure or give, before any scale or factor: 4 to 20 for a current loop. */
    public Optional<Range> spanOf(Signal signal) {
        return Optional.empty();
    }

    /**
     * What the board must also state before it can have this signal, unless it says something on the matter already.
     *
     * @param isOutput for a terminal that can work either way
     */
    public Optional<Statement> neededBy(Signal signal, boolean isOutput, Configuration board) {
        return Optional.empty();
    }

    /** What a statement says that is never sent to the board, apart from a signal's name and scale: texts by their labels. */
    public Map<String, String> neverSent(Statement statement) {
        return Map.of();
    }

    /** A small, valid and commented board on the bus {@code line1}, after that bus's last lines. It sets no output. */
    public abstract String starter();

    public abstract Snippet snippet();

    /** How its settings get onto the board, where a download cannot write them. */
    public String settingsNote() {
        return "";
    }

    /** The byte that stands for an address in each frame. */
    public int addressByte(int address) {
        return address;
    }

    /** Adds what a statement's spec does not say, such as its connector and its value on the wire. */
    public void describe(Statement statement, Configuration board, HoverFacts facts) {}

    /** Adds what is special about a whole board on a line of one of its speeds. */
    public void describe(Configuration board, int baud, HoverFacts facts) {}

    @Override
    public final String toString() {
        return keyword;
    }
}
