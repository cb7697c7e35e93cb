package org.boardwright.dsl.ide.hover;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boardwright.dsl.ide.hover.Hover.Fact;
import org.boardwright.model.Range;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Quantity;
import org.boardwright.model.elements.Unit;
import org.eclipse.jdt.annotation.Nullable;

/** Collects the facts of a hover. The text may be wrong or half typed, so a fact may be missing. */
final class Facts {
    static final String WIRE = "On the wire";
    private static final int MOST_NAMES = 8;

    private final List<Fact> list = new ArrayList<>();

    List<Fact> list() {
        return list;
    }

    void add(String label, Object value) {
        list.add(new Fact(label, value.toString()));
    }

    void range(String label, Range range, String unit) {
        add(label, (range + " " + unit).strip());
    }

    void range(Range range, Unit unit) {
        range("Range", range, unit.getLiteral());
    }

    /** A long list is cut. */
    void names(String label, List<? extends Block> blocks) {
        String names = blocks.stream().limit(MOST_NAMES).map(Block::getName).collect(Collectors.joining(", "));
        add(
                label,
                blocks.isEmpty()
                        ? "none"
                        : names + (blocks.size() > MOST_NAMES ? " and " + (blocks.size() - MOST_NAMES) + " more" : ""));
    }

    static Optional<Integer> within(@Nullable Integer number, Range range) {
        return number != null && range.contains(number) ? Optional.of(number) : Optional.empty();
    }

    static Optional<BigDecimal> within(@Nullable Quantity quantity, Range range, Unit unit) {
        return quantity != null && quantity.getUnit() == unit
                ? Optional.ofNullable(quantity.getValue()).filter(range::contains)
                : Optional.empty();
    }

    static String oneByte(int value) {
        return String.format(Locale.ROOT, "%d (byte %02X)", value, value);
    }

    static String onOff(boolean on) {
        return on ? "ON" : "OFF";
    }
}
