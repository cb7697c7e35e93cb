package org.boardwright.core.driver;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boardwright.link.LinkException;

/** A driver at work on one board. Failed exchanges are retried a bounded number of times, then thrown. */
public interface BoardSession {
    /** Looks for the board there, and moves it to its own address by its writes. It comes before any other call. */
    default void meetAt(Origin origin) throws LinkException {
        throw new BoardException("a download cannot give it its address");
    }

    /** Reads all that the board reveals of its settings. Changes nothing. */
    Reading read() throws LinkException;

    /**
     * Writes these settings, each through the journal, in the order that the board needs. They come from
     * {@link Driver#settings} or {@link Reading#kept}, and follow a {@link #read}.
     *
     * @throws Glitch after getting back in step, if the board may have taken a wrong byte
     * @throws WritingStopped if the board refuses
     */
    void write(List<Setting> changes, Journal journal) throws LinkException;

    /** Of these settings, which differ after a clean write, those that another write changed. Sends nothing. */
    default List<Setting> undone(List<Setting> differing) {
        return List.of();
    }

    /** What the user must know before these are written. Sends nothing. */
    default List<String> warnings(List<Setting> changes) {
        return List.of();
    }

    /** What the user must know once these were written. Sends nothing. */
    default List<String> aftermath(List<Setting> written) {
        return List.of();
    }

    /** Data that writing these would destroy, to be saved beside the backup, by the ending of its file's name. */
    default Map<String, String> rescue(List<Setting> changes) throws LinkException {
        return Map.of();
    }

    /**
     * The board's state at the last {@link #read} as formatted statements and comments, for imports and backups; an
     * empty string is a blank line. It may read more, and changes nothing.
     */
    List<String> describe() throws LinkException;

    /** The settings that {@link #describe} has read and {@link #read} leaves out, by key. Sends nothing. */
    default Map<String, Value> described() {
        return Map.of();
    }

    /** What the user must do to the board before another download can write these blocked settings. */
    default Optional<NextStep> next(List<Setting> blocked) {
        return Optional.empty();
    }

    /** Reads the live values by the names of {@link Driver#gauges}. With a hold it also writes the outputs. */
    Map<String, Sample> poll(Optional<Hold> hold) throws LinkException;

    /**
     * Reads the inputs that the board reports although the file does not name them, so that a loop check can tell where a
     * wire really ends. Each gauge is named after its terminal.
     */
    default Map<Gauge, Sample> pollUnnamed() throws LinkException {
        return Map.of();
    }

    /** Switches one {@link Gauge.Kind#OUTPUT} for a loop check, and moves no other. */
    void switchOutput(String signal, boolean on) throws LinkException;
}
