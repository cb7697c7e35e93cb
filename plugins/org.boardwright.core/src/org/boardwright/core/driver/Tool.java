package org.boardwright.core.driver;

import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.boardwright.model.BoardConfig;

/**
 * Something that one family can do beyond downloading, described so that each front can offer it.
 *
 * @param id stable; the command line knows tools by it
 * @param changesBoard fronts ask before running it
 */
public record Tool(String id, String title, String description, boolean changesBoard, List<Parameter> parameters) {
    /**
     * @param choices the valid values for a board; none means free text
     * @param fits whether free text will do; the label says what does
     * @param required an optional parameter that is left out means "all"
     */
    public record Parameter(
            String id,
            String label,
            boolean required,
            Function<BoardConfig, List<String>> choices,
            Predicate<String> fits) {
        public Parameter(String id, String label, boolean required, Function<BoardConfig, List<String>> choices) {
            this(id, label, required, choices, text -> true);
        }
    }

    /** The steps by hand that put a board in the mode that a tool needs, and back. */
    public record Detour(NextStep before, NextStep after) {}

    /** The person at the board. */
    public interface Operator {
        /** Shows the instruction and waits until it is done. False cancels the tool. */
        boolean confirm(String instruction);

        void report(String doing, int done, int total);

        boolean isCancelled();
    }

    /** Logged values of one signal, oldest first. */
    public record Series(Gauge gauge, List<Instant> times, List<Sample> samples) {}

    /** The history is empty unless the tool reads one. */
    public record Result(String message, List<Series> history) {
        public static Result of(String message) {
            return new Result(message, List.of());
        }
    }
}
