package org.boardwright.core.driver;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boardwright.link.Device;
import org.boardwright.link.LineSettings;
import org.boardwright.link.Link;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BoardType;
import org.boardwright.model.StatementKey;

/** A board family's plug-in. Only {@link #attach} and {@link #finder} lead to a line; the rest works at the desk. */
public interface Driver {
    BoardType type();

    /** Of two drivers for one type, the higher is used. Boardwright's own have 0. */
    default int priority() {
        return 0;
    }

    /** All that the file asks of the board. Steps by hand come in the order in which they are done. */
    List<Setting> settings(BoardConfig board);

    /**
     * The key under which a {@link Reading} can hold one value of a statement. Online forms show such values, and take
     * them from {@link BoardSession#describe} into the file.
     *
     * @param value the name of a feature of the statement's class
     */
    default Optional<String> keyOf(StatementKey statement, String value) {
        return Optional.empty();
    }

    /** The same, for a driver whose keys depend on the board's type. */
    default Optional<String> keyOf(BoardType type, StatementKey statement, String value) {
        return keyOf(statement, value);
    }

    /** What is sent around the board's writes, whenever there are any. */
    default Sequences sequences(BoardConfig board) {
        return Sequences.NONE;
    }

    /** The board's I/O list. */
    List<Terminal> terminals(BoardConfig board);

    /**
     * How an analog terminal's raw value becomes the one that is shown. Loop checks store this text, with the terminal's
     * place and type, and reopen when one of them changes. So it should hold no limit and no state.
     */
    default String scale(BoardConfig board, Terminal terminal) {
        return terminal.detail();
    }

    /** The terminals whose wiring can be checked. One that the I/O list lacks is never listed as open work. */
    default List<Terminal> wiredTerminals(BoardConfig board) {
        return terminals(board);
    }

    /** Whether the board drives this terminal. A {@link Gauge.Kind#OUTPUT} counts as driven anyway. */
    default boolean isOutput(BoardConfig board, Terminal terminal) {
        return false;
    }

    /** More tables for the commissioning sheet. */
    default List<Table> tables(BoardConfig board) {
        return List.of();
    }

    /** The signals that {@link BoardSession#poll} reports, in the order in which they are shown. */
    List<Gauge> gauges(BoardConfig board, boolean holdsOutputs);

    /**
     * What the user must know before a poll with a {@link Hold}: above all, what moves although the file does not set it.
     *
     * @param known as for {@link BusSession#open}
     */
    default List<String> holdWarnings(BoardConfig board, Map<String, Value> known) {
        return List.of();
    }

    /** How long the board keeps its outputs without a request, if it has a watchdog. */
    default Optional<Duration> watchdog(BoardConfig board) {
        return Optional.empty();
    }

    /** The names of the boards whose signals this one asks of {@link Hold#liveValue}. */
    default List<String> sources(BoardConfig board) {
        return List.of();
    }

    /** What {@link BusSession#run} can do. */
    default List<Tool> tools() {
        return List.of();
    }

    /** Sends nothing yet. What the session learns of the line is trusted until it is dropped or a board fails. */
    BusSession attach(Link link, Attachment attachment);

    /** What to do to a board that is new or does not answer, so that a download can reach it. */
    default Optional<NextStep> firstContact(BoardConfig board) {
        return Optional.empty();
    }

    /** Why a download cannot move the board from there to its own address and speed, with the remedy. */
    default Optional<String> whyNotFrom(BoardConfig board, Origin origin) {
        return Optional.of("a download cannot give the " + board.type().title()
                + " its address this way; 'boardwright plan' lists the steps");
    }

    /** What a person does to the board before and after a tool; a simulation does it by itself. */
    default Optional<Tool.Detour> detour(Tool tool, BoardConfig board) {
        return Optional.empty();
    }

    Finder finder();

    /** For testing the line to a board that is known. */
    default Finder finder(BoardConfig board) {
        return finder();
    }

    /** Tells another master's traffic on such a line from noise. */
    default Frames frames(LineSettings line) {
        return Frames.NONE;
    }

    Simulator simulate(BoardConfig board, Simulator.Start start);

    /** The far end of a line that has these simulators on it. */
    default Device simulateLine(LineSettings line, List<Simulator> boards) {
        return Device.shared(boards);
    }
}
