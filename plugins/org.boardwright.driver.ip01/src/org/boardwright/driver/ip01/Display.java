package org.boardwright.driver.ip01;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Value;
import org.boardwright.model.Configuration;
import org.boardwright.model.Literals;
import org.boardwright.model.elements.Row;
import org.boardwright.model.elements.TopRow;
import org.boardwright.model.ip01.Ip01Facts;
import org.boardwright.model.ip01.PanelText;

/** What the file puts on the panel's two rows. */
record Display(Configuration panel) {
    /** Where live values come from; empty while one is stale or faulty. */
    @FunctionalInterface
    interface Source {
        Source NONE = (board, signal) -> Optional.empty();

        Optional<BigDecimal> value(String board, String signal);
    }

    /** A row as it goes on the wire, each glyph followed by its attribute, and in words. */
    record Content(String wire, String shown) {}

    /** The panel takes only both rows at once. */
    record Frame(Content top, Content bottom) {
        static final int LENGTH = 18;

        byte[] bytes() {
            return ('\u0002' + top.wire() + bottom.wire() + '\u0003').getBytes(StandardCharsets.US_ASCII);
        }

        String meaning() {
            return top.shown() + " over " + bottom.shown();
        }
    }

    private static final List<Boolean> TOP_THEN_BOTTOM = List.of(true, false);

    static boolean isRow(Setting setting) {
        return setting.key().startsWith("row.");
    }

    boolean isUsed() {
        return panel.find(Row.class).isPresent();
    }

    List<Setting> settings() {
        return isUsed() ? TOP_THEN_BOTTOM.stream().map(this::setting).toList() : List.of();
    }

    Frame frame(Source source) {
        return new Frame(content(true, source), content(false, source));
    }

    List<String> blankedRowWarnings() {
        return TOP_THEN_BOTTOM.stream()
                .filter(top -> row(top).isEmpty())
                .map(top -> "The file leaves the " + name(top)
                        + " row out, so it goes blank: a frame always sets both rows.")
                .toList();
    }

    List<String> liveRowNotes() {
        return TOP_THEN_BOTTOM.stream()
                .flatMap(top -> row(top).filter(Display::isLive).stream()
                        .map(row -> "The " + name(top) + " row blinks 8888 until a monitor that holds outputs feeds it "
                                + origin(row) + " (on the command line: monitor --outputs)."))
                .toList();
    }

    private Setting setting(boolean top) {
        Content content = content(top, Source.NONE);
        Value value = row(top).filter(Display::isLive)
                .map(row -> new Value("live " + Ip01Facts.decimals(panel, row), "shows " + origin(row)))
                .orElse(new Value(content.wire(), content.shown()));
        return new Setting("row." + name(top), name(top) + " row", value, Route.OUTPUT).impliedIf(row(top).isEmpty());
    }

    private Content content(boolean top, Source source) {
        Optional<Row> stated = row(top);
        if (stated.isEmpty()) {
            return layOut("", top, false).orElseThrow();
        }
        Row row = stated.get();
        if (!isLive(row)) {
            return layOut(row.getText(), top, row.isBlink()).orElseThrow();
        }
        int decimals = Ip01Facts.decimals(panel, row);
        return source.value(row.getBoard().getName(), row.getSignal())
                .flatMap(value ->
                        layOut(value.setScale(decimals, RoundingMode.HALF_UP).toPlainString(), top, false))
                .orElseGet(() -> layOut("8888", top, true).orElseThrow());
    }

    private Optional<Content> layOut(String text, boolean top, boolean blink) {
        if (!(PanelText.layOut(text, panel, top) instanceof PanelText.Cells laidOut)) {
            return Optional.empty();
        }
        StringBuilder wire = new StringBuilder();
        laidOut.cells().forEach(cell -> wire.append(cell.glyph()).append(attribute(cell.dot(), blink)));
        String shown = text.isBlank() ? "blank" : Literals.quoted(text) + (blink ? " blinking" : "");
        return Optional.of(new Content(wire.toString(), shown));
    }

    private char attribute(boolean dot, boolean blink) {
        if (!Ip01Facts.hasSoftwareDots(panel)) {
            return blink ? '*' : '=';
        }
        if (dot) {
            return blink ? '-' : '+';
        }
        return blink ? '!' : '/';
    }

    private Optional<Row> row(boolean top) {
        return panel.all(Row.class).stream()
                .filter(row -> row instanceof TopRow == top)
                .findFirst();
    }

    private static boolean isLive(Row row) {
        return row.getText() == null;
    }

    private static String origin(Row row) {
        return row.getBoard().getName() + "." + row.getSignal();
    }

    private static String name(boolean top) {
        return top ? "top" : "bottom";
    }
}
