package org.boardwright.core.overview;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Puts each bus on the left, and its boards on a wire to the right of it, in as many rows as they need. */
public final class OverviewLayout {
    private static final String CONVERTER = "ILPH";
    private static final String WIDEST_USUAL_LINE = "downloaded 2000-00-00";
    private static final int MOST_LINES = 4;
    private static final int MOST_LINES_OF_A_DESCRIPTION = 2;

    /** One row of cards. A printed page may end between two rows. */
    public record Row(int top, int height, List<Shape> shapes) {
        /** From left to right. */
        public List<Shape.Frame> frames() {
            return shapes.stream()
                    .filter(Shape.Frame.class::isInstance)
                    .map(Shape.Frame.class::cast)
                    .toList();
        }
    }

    private final Ruler ruler;
    private final int line;
    private final int padding;
    private final int gap;
    private final int gutter;
    private final int columns;
    private final int cardWidth;
    private final List<Row> rows = new ArrayList<>();
    private int top;
    private int origin;

    private OverviewLayout(Ruler ruler, int width) {
        this.ruler = ruler;
        line = ruler.lineHeight();
        padding = line / 3;
        gap = line / 2;
        gutter = ruler.width(CONVERTER, Tone.PLAIN) + 2 * padding + gap;
        int least = ruler.width(WIDEST_USUAL_LINE, Tone.PLAIN) + indent() + 2 * padding;
        // One unit stays free on each side for the stroke of a frame.
        int room = width - 2 - gutter + 2 * gap;
        columns = Math.max(1, room / (least + gap) - 1);
        cardWidth = Math.max(least, room / (columns + 1) - gap);
    }

    /** The rows are wider than asked only if a bus and one board do not fit. */
    public static List<Row> of(Overview overview, Ruler ruler, int width) {
        OverviewLayout layout = new OverviewLayout(ruler, width);
        int free = width;
        for (Overview.Lane lane : overview.lanes()) {
            int needed = layout.cardWidth + layout.gutter + lane.boards().size() * (layout.cardWidth + layout.gap);
            // Small buses share a row: most sites have several with one board each.
            layout.origin = free + needed <= width ? free : 1;
            free = layout.origin + needed + layout.gutter;
            for (int first = 0; first == 0 || first < lane.boards().size(); first += layout.columns) {
                layout.addRow(lane, first);
            }
        }
        return List.copyOf(layout.rows);
    }

    private void addRow(Overview.Lane lane, int first) {
        Row shared = origin > 1 ? rows.remove(rows.size() - 1) : new Row(top, 0, List.of());
        top = shared.top();
        int count = Math.min(columns, lane.boards().size() - first);
        boolean last = first + count == lane.boards().size();
        int wire = top + 1 + (line + padding) / 2;
        int cardTop = wire + gap;
        int trunk = origin + cardWidth + gutter / 2;
        List<Shape> frames = new ArrayList<>();
        List<Shape> wires = new ArrayList<>();
        List<Shape> texts = new ArrayList<>();
        int bottom = cardTop;
        for (int column = 0; column < count; column++) {
            bottom = Math.max(bottom, write(lane.boards().get(first + column), left(column), cardTop, texts));
        }
        int boardHeight = bottom - cardTop;
        if (first == 0) {
            int busBottom = write(lane.bus(), origin, top + 1, texts);
            frames.add(new Shape.Frame(lane.bus(), true, origin, top + 1, cardWidth, busBottom - top - 1));
            bottom = Math.max(bottom, busBottom);
        } else {
            // The bus's own card may be on an earlier page, or scrolled out of sight.
            String name =
                    ruler.wrap(lane.bus().name(), Tone.MUTED, cardWidth, 1).get(0);
            texts.add(new Shape.Words(name, Tone.MUTED, trunk - gap - ruler.width(name, Tone.MUTED), wire - line / 2));
        }
        for (int column = 0; column < count; column++) {
            int drop = left(column) + cardWidth / 2;
            wires.add(new Shape.Wire(drop, wire, drop, cardTop));
            frames.add(new Shape.Frame(
                    lane.boards().get(first + column), false, left(column), cardTop, cardWidth, boardHeight));
        }
        int end = bottom + (last ? line : padding);
        wires.add(new Shape.Wire(
                first == 0 ? origin + cardWidth : trunk,
                wire,
                count == 0 ? trunk : left(count - 1) + cardWidth / 2,
                wire));
        wires.add(new Shape.Wire(trunk, first == 0 ? wire : top, trunk, last ? wire : end));
        if (first == 0 && lane.hasConverter()) {
            int boxLeft = origin + cardWidth + gap / 2;
            frames.add(new Shape.Box(boxLeft, top + 1, gutter - gap, line + padding));
            texts.add(new Shape.Words(CONVERTER, Tone.PLAIN, boxLeft + padding, top + 1 + padding / 2));
        }
        rows.add(new Row(
                top,
                Math.max(shared.height(), end - top),
                Stream.of(shared.shapes(), wires, frames, texts)
                        .flatMap(List::stream)
                        .toList()));
        top += rows.get(rows.size() - 1).height();
    }

    private int left(int column) {
        return origin + cardWidth + gutter + column * (cardWidth + gap);
    }

    private int indent() {
        return line + padding / 2;
    }

    /** Returns where the card ends. */
    private int write(Card card, int left, int cardTop, List<Shape> shapes) {
        List<Card.Line> lines = new ArrayList<>(List.of(new Card.Line(card.name(), Tone.NAME)));
        lines.addAll(card.lines());
        int y = cardTop + padding;
        for (Card.Line each : lines) {
            Tone tone = each.tone();
            int indent = tone.isState() ? indent() : 0;
            if (tone.isState()) {
                shapes.add(new Shape.Symbol(tone, left + padding, y));
            }
            int mostLines = tone == Tone.MUTED ? MOST_LINES_OF_A_DESCRIPTION : MOST_LINES;
            for (String text : ruler.wrap(each.text(), tone, cardWidth - 2 * padding - indent, mostLines)) {
                shapes.add(new Shape.Words(text, tone, left + padding + indent, y));
                y += line;
            }
        }
        return y + padding;
    }
}
