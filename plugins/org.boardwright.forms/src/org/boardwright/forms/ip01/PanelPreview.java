package org.boardwright.forms.ip01;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boardwright.dsl.edit.Part;
import org.boardwright.dsl.edit.StatementText;
import org.boardwright.forms.content.Topic;
import org.boardwright.model.Configuration;
import org.boardwright.model.elements.BottomRow;
import org.boardwright.model.elements.Minus;
import org.boardwright.model.elements.Row;
import org.boardwright.model.elements.TopRow;
import org.boardwright.model.ip01.Ip01Facts;
import org.boardwright.model.ip01.PanelText;

/** What the IP01 will show. */
final class PanelPreview {
    private PanelPreview() {}

    static Topic of(Configuration panel) {
        return new Topic.Preview("Preview", "", List.of(row(panel, TopRow.class), row(panel, BottomRow.class)));
    }

    private static Topic.Digits row(Configuration panel, Class<? extends Row> kind) {
        boolean top = kind == TopRow.class;
        Optional<? extends Row> stated = panel.find(kind);
        if (stated.isEmpty()) {
            return digits("", panel, top, "");
        }
        Row row = stated.get();
        String text = row.getText();
        if (text != null) {
            return digits(
                    text,
                    panel,
                    top,
                    (row.isBlink() ? "Blinks. " : "")
                            + (text.matches("(?i).*[a-e].*") ? "The letters look different on the real panel." : ""));
        }
        int decimals = Ip01Facts.DECIMALS
                .nearest(BigDecimal.valueOf(Ip01Facts.decimals(panel, row)))
                .intValue();
        String sample =
                decimals == 0 ? "0" : "0" + (Ip01Facts.hasSoftwareDots(panel) ? "." : "") + "0".repeat(decimals);
        return digits(
                sample,
                panel,
                top,
                "The live value of " + StatementText.of(row).get(Part.SHOWS).orElse("") + ".");
    }

    private static Topic.Digits digits(String text, Configuration panel, boolean top, String caption) {
        if (!(PanelText.layOut(text, panel, top) instanceof PanelText.Cells laidOut)) {
            return digits("", panel, top, "This cannot be shown.");
        }
        String minus = panel.find(Minus.class)
                .map(sign -> sign.getValue().getLiteral())
                .orElse("");
        return new Topic.Digits(
                IntStream.range(0, Ip01Facts.ROW_DIGITS)
                        .mapToObj(place -> {
                            PanelText.Cell cell = laidOut.cells().get(place);
                            return new Topic.Digit(
                                    minus.indexOf(cell.glyph()) >= 0 ? '-' : cell.glyph(),
                                    cell.dot() || Ip01Facts.hasFixedDot(panel, top, place));
                        })
                        .toList(),
                caption);
    }
}
