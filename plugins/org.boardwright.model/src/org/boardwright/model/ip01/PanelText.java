package org.boardwright.model.ip01;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boardwright.model.Configuration;
import org.boardwright.model.elements.Minus;

/** Text laid out on a row of the IP01, or the reason why it cannot be. */
public sealed interface PanelText {
    /** The glyph is a digit, a letter from A to E, or a space. */
    record Cell(char glyph, boolean dot) {}

    /** Always four cells, right-aligned. */
    record Cells(List<Cell> cells) implements PanelText {
        /** As the panel shows them: a soldered dot is lit whatever the text says. */
        public Cells withFixedDots(Configuration panel, boolean topRow) {
            return new Cells(IntStream.range(0, cells.size())
                    .mapToObj(place -> new Cell(
                            cells.get(place).glyph(),
                            cells.get(place).dot() || Ip01Facts.hasFixedDot(panel, topRow, place)))
                    .toList());
        }

        public String text() {
            return cells.stream()
                    .map(cell -> cell.glyph() + (cell.dot() ? "." : ""))
                    .collect(Collectors.joining());
        }

        /** Dots after the last glyph change no number. */
        public boolean readsLike(Cells other) {
            return text().replaceAll("[ .]+$", "").equals(other.text().replaceAll("[ .]+$", ""));
        }
    }

    record Unshowable(String reason) implements PanelText {}

    static PanelText layOut(String text, Configuration panel, boolean topRow) {
        List<Cell> cells = new ArrayList<>();
        for (int character : text.toUpperCase(Locale.ROOT).codePoints().toArray()) {
            int last = cells.size() - 1;
            if (character == '.' || character == ',') {
                boolean joins = last >= 0 && !cells.get(last).dot();
                cells.add(new Cell(joins ? cells.remove(last).glyph() : ' ', true));
            } else if ("-\u2212\u2013".indexOf(character) >= 0) {
                Optional<Minus> minus = panel.find(Minus.class);
                if (minus.isEmpty()) {
                    return new Unshowable(
                            "the panel's minus sign is not known; say which letter shows it with 'minus'");
                }
                cells.add(new Cell(minus.get().getValue().getLiteral().charAt(0), false));
            } else if ("0123456789ABCDE".indexOf(character) >= 0) {
                cells.add(new Cell((char) character, false));
            } else if (Character.isSpaceChar(character)) {
                cells.add(new Cell(' ', false));
            } else {
                return new Unshowable("the panel has no '" + Character.toString(character)
                        + "'; use digits, A to E, spaces and dots");
            }
        }
        if (cells.size() > Ip01Facts.ROW_DIGITS) {
            return new Unshowable(
                    "a row has " + Ip01Facts.ROW_DIGITS + " digits and this needs " + cells.size() + "; shorten it");
        }
        cells.addAll(0, Collections.nCopies(Ip01Facts.ROW_DIGITS - cells.size(), new Cell(' ', false)));
        for (int place = 0; place < cells.size(); place++) {
            if (cells.get(place).dot()
                    && !Ip01Facts.hasSoftwareDots(panel)
                    && !Ip01Facts.hasFixedDot(panel, topRow, place)) {
                return new Unshowable(
                        "the dots are fixed and none is lit at that place; move the dot or change 'dots'");
            }
        }
        return new Cells(List.copyOf(cells));
    }
}
