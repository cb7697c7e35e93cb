package org.boardwright.tables.iolist;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.BoardType;
import org.boardwright.model.Choice;
import org.boardwright.model.Configuration;
import org.boardwright.model.Names;
import org.boardwright.model.Range;
import org.boardwright.model.StatementKey;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.device.DescribedType;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Signal;
import org.boardwright.tables.BadRow;
import org.boardwright.tables.Cells;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The terminals of one board type, and how a list names them. */
final class Terminals {
    private static final Pattern CELL =
            Pattern.compile("(?i)(?:cn\\d\\W+)?(?:(\\p{L}[\\p{L}_ ]*)[ #:.-]*)?(\\d{1,3})?");

    private record Cell(String text, SignalType type) {}

    private record Parsed(Optional<Terminal> terminal, String fault) {}

    private final BoardType board;
    private final List<TerminalKind> kinds;
    private final Map<StatementKey, Terminal> byKey = new HashMap<>();

    /** A device's terminals, by their folded names. */
    private final Map<String, Terminal> points = new LinkedHashMap<>();

    /** A long list has the same few cells for board after board. */
    private final Map<Cell, Parsed> parsed = new HashMap<>();

    Terminals(BoardType board) {
        this.board = board;
        Configuration empty = Configuration.of((Block) EcoreUtil.create(board.modelClass()));
        Map<String, TerminalKind> found = new LinkedHashMap<>();
        for (StatementSpec spec : board.spec().statements()) {
            if (!spec.isSignal()) {
                continue;
            }
            String keyword = spec.keyword().split(" ")[0];
            for (String place : spec.place().isEmpty()
                    ? List.of("")
                    : spec.places().stream().map(Choice::word).toList()) {
                String letters = place.replaceFirst("\\d+$", "");
                TerminalKind kind = isDevice()
                        ? found.computeIfAbsent(
                                SignalValues.typesAt(board, spec, place, empty).get(0),
                                absent -> TerminalKind.ofPoints(board))
                        : found.computeIfAbsent(
                                keyword + " " + letters, absent -> new TerminalKind(board, keyword, letters));
                kind.add(spec, place, empty);
                if (isDevice()) {
                    points.put(Names.fold(place), new Terminal(kind, place));
                }
                byKey.put(StatementKey.of(spec.blank(place)), new Terminal(kind, place));
            }
        }
        kinds = found.values().stream()
                .sorted(Comparator.comparing(kind -> kind.places().contains("")))
                .toList();
    }

    BoardType board() {
        return board;
    }

    /** The signal must be one of a valid board. */
    Terminal of(Signal signal) {
        return Objects.requireNonNull(byKey.get(StatementKey.of(signal)));
    }

    /** By kind, then by number; a device's are as its description has them. */
    Comparator<Terminal> order() {
        if (isDevice()) {
            Map<Terminal, Integer> ranks = new HashMap<>();
            points.values().forEach(point -> ranks.put(point, ranks.size()));
            return Comparator.comparingInt(point -> ranks.getOrDefault(point, 0));
        }
        return Comparator.<Terminal>comparingInt(terminal -> kinds.indexOf(terminal.kind()))
                .thenComparingInt(terminal -> terminal.place().length())
                .thenComparing(Terminal::place);
    }

    /** A bare number is enough where the type tells the kind of terminal. */
    Terminal parse(String text, SignalType type) throws BadRow {
        Parsed result = parsed.computeIfAbsent(new Cell(text, type), cell -> {
            try {
                return new Parsed(Optional.of(find(text, type)), "");
            } catch (BadRow bad) {
                return new Parsed(Optional.empty(), bad.reason());
            }
        });
        return result.terminal().orElseThrow(() -> new BadRow(result.fault()));
    }

    private Terminal find(String text, SignalType type) throws BadRow {
        if (isDevice()) {
            return point(text).orElseThrow(() -> unknownPoint(text));
        }
        Matcher parts = parts(text);
        if (text.isEmpty() || !parts.matches()) {
            throw unknown(text);
        }
        String word = word(parts);
        String digits = Objects.requireNonNullElse(parts.group(2), "");
        List<TerminalKind> meant = kinds.stream()
                .filter(kind -> kind.isMeantBy(word, type) && kind.places().contains("") == digits.isEmpty())
                .toList();
        if (meant.isEmpty() && word.isEmpty() && type.tellsKind()) {
            // The number may be right, and the type is what this board lacks.
            meant = kinds.stream()
                    .filter(kind -> kind.places().contains(kind.numbered(digits).place()))
                    .toList();
            if (meant.size() > 1) {
                throw new BadRow("the " + board.title() + " has no terminal of this type; it takes "
                        + Spelling.either(kinds.stream()
                                .flatMap(kind -> kind.types().stream())
                                .distinct()
                                .toList()));
            }
        }
        if (meant.size() != 1) {
            throw unknown(text);
        }
        TerminalKind kind = meant.get(0);
        Optional<Range> counted = kind.counted();
        Terminal terminal =
                kind.numbered(counted.isPresent() ? Integer.valueOf(digits).toString() : digits);
        if (!kind.places().contains(terminal.place())) {
            throw counted.isEmpty()
                    ? unknown(text)
                    : new BadRow(
                            "the " + board.title() + " has no " + terminal + "; the numbers run from " + counted.get());
        }
        return terminal;
    }

    /** Whether the cell begins with a word for one of this board's kinds of terminal. */
    boolean knowsWordOf(String cell) {
        if (isDevice()) {
            return point(cell).isPresent();
        }
        Matcher parts = parts(cell);
        if (!parts.matches() || word(parts).isEmpty()) {
            return false;
        }
        String word = word(parts);
        return kinds.stream()
                .anyMatch(kind -> kind.isMeantBy(word, SignalType.UNSTATED)
                        && kind.places().contains("") == (parts.group(2) == null));
    }

    /** Whether two cells have one number, and no two words before it. */
    static boolean mayBeSame(String one, String other) {
        Matcher first = parts(one);
        Matcher second = parts(other);
        if (!first.matches() || !second.matches() || first.group(2) == null || second.group(2) == null) {
            return one.equalsIgnoreCase(other);
        }
        return Integer.parseInt(first.group(2)) == Integer.parseInt(second.group(2))
                && (word(first).isEmpty()
                        || word(second).isEmpty()
                        || word(first).equals(word(second)));
    }

    private boolean isDevice() {
        return board instanceof DescribedType;
    }

    private Optional<Terminal> point(String cell) {
        return Optional.ofNullable(points.get(Names.fold(cell.replace(" ", ""))));
    }

    private BadRow unknownPoint(String text) {
        List<String> names = points.values().stream().map(Terminal::place).toList();
        return new BadRow("the device " + board.title() + " has no point " + Spelling.quote(text) + " that can be read"
                + Spelling.guessOr(Spelling.closest(text, names), "write its name as the description has it"));
    }

    private static Matcher parts(String cell) {
        return CELL.matcher(Cells.withoutZeroDecimals(cell));
    }

    private static String word(Matcher parts) {
        return Cells.key(Objects.requireNonNullElse(parts.group(1), ""));
    }

    private BadRow unknown(String text) {
        String fault = text.isEmpty()
                ? "the terminal is missing"
                : Spelling.quote(text) + " does not name one terminal of the " + board.title();
        return new BadRow(fault + "; write it like "
                + Spelling.either(kinds.stream()
                        .map(kind -> kind.name(kind.places().get(0)))
                        .toList()));
    }
}
