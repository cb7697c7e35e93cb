package org.boardwright.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Quantity;
import org.boardwright.model.elements.Statement;
import org.boardwright.model.elements.Unit;
import org.eclipse.jdt.annotation.Nullable;

/** Collects the facts of a hover. The text may be wrong or half typed, so a fact may be missing. */
public final class HoverFacts {
    /** Such as "Range" and "-70 to 400 °C". */
    public record Fact(String label, String value) {}

    public static final String WIRE = "On the wire";
    private static final int MOST_NAMES = 8;

    private final List<Fact> list = new ArrayList<>();
    private final Function<Statement, String> excerpt;

    /** @param excerpt a statement as it is written */
    public HoverFacts(Function<Statement, String> excerpt) {
        this.excerpt = excerpt;
    }

    public List<Fact> list() {
        return list;
    }

    public void add(String label, Object value) {
        list.add(new Fact(label, value instanceof Statement statement ? excerpt.apply(statement) : value.toString()));
    }

    public void range(String label, Range range, String unit) {
        add(label, (range + " " + unit).strip());
    }

    /** A long list is cut. */
    public void names(String label, List<? extends Block> blocks) {
        String names = blocks.stream().limit(MOST_NAMES).map(Block::getName).collect(Collectors.joining(", "));
        add(
                label,
                blocks.isEmpty()
                        ? "none"
                        : names + (blocks.size() > MOST_NAMES ? " and " + (blocks.size() - MOST_NAMES) + " more" : ""));
    }

    public static Optional<Integer> within(@Nullable Integer number, Range range) {
        return number != null && range.contains(number) ? Optional.of(number) : Optional.empty();
    }

    public static Optional<BigDecimal> within(@Nullable Quantity quantity, Range range, Unit unit) {
        return quantity != null && quantity.getUnit() == unit
                ? Optional.ofNullable(quantity.getValue()).filter(range::contains)
                : Optional.empty();
    }

    public static String oneByte(int value) {
        return String.format(Locale.ROOT, "%d (byte %02X)", value, value);
    }
}
