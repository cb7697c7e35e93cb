package org.boardwright.core.overview;

import java.util.Locale;
import java.util.stream.Collectors;

/** The picture for the sheet. It brings its own style, and reads as well in black and white. */
public final class OverviewSvg {
    /** About the text of an A4 page in CSS pixels. It holds a bus and four boards. */
    private static final int WIDTH = 700;

    private static final int FONT_SIZE = 9;
    private static final int LINE = 12;
    private static final int BASELINE = 9;
    private static final String INK = "#16191d";

    private OverviewSvg() {}

    /** HTML with one inline SVG for each row, since a browser cannot break a page inside an SVG. */
    public static String markup(Overview overview) {
        StringBuilder html = new StringBuilder("<div class=\"overview\">\n");
        for (OverviewLayout.Row row : OverviewLayout.of(overview, new Arial(), WIDTH)) {
            String label =
                    row.frames().stream().map(frame -> frame.card().summary()).collect(Collectors.joining(". "));
            html.append(format(
                    "<svg viewBox=\"0 %d %d %d\" role=\"img\" aria-label=\"%s\" style=\"display: block; width: 100%%;"
                            + " break-inside: avoid; font-family: Arial, 'Liberation Sans', Helvetica, sans-serif\">",
                    row.top(), WIDTH, row.height(), escaped(label)));
            row.shapes().forEach(shape -> html.append(of(shape)));
            html.append("</svg>\n");
        }
        return html.append("</div>\n").toString();
    }

    private static String of(Shape shape) {
        if (shape instanceof Shape.Frame frame) {
            return box(frame.x(), frame.y(), frame.width(), frame.height(), frame.isBus() ? "#eceef1" : "#fff");
        } else if (shape instanceof Shape.Box box) {
            return box(box.x(), box.y(), box.width(), box.height(), "#fff");
        } else if (shape instanceof Shape.Wire wire) {
            return format(
                    "<path d=\"M%d %dL%d %d\" stroke=\"%s\" stroke-width=\"1.4\" stroke-linecap=\"square\"/>",
                    wire.fromX(), wire.fromY(), wire.toX(), wire.toY(), INK);
        } else if (shape instanceof Shape.Symbol symbol) {
            return format(
                    "<path transform=\"translate(%d %d)\" d=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"1.1\""
                            + " stroke-linecap=\"round\" stroke-linejoin=\"round\"/>",
                    symbol.x(), symbol.y(), outline(symbol.tone()), colour(symbol.tone()));
        }
        Shape.Words words = (Shape.Words) shape;
        return format(
                "<text x=\"%d\" y=\"%d\" fill=\"%s\" style=\"font-size: %dpx; text-anchor: start%s\">%s</text>",
                words.x(),
                words.y() + BASELINE,
                colour(words.tone()),
                FONT_SIZE,
                words.tone() == Tone.NAME ? "; font-weight: bold" : "",
                escaped(words.text()));
    }

    private static String box(int x, int y, int width, int height, String fill) {
        return format(
                "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"3\" fill=\"%s\" stroke=\"%s\" stroke-width=\".7\"/>",
                x, y, width, height, fill, INK);
    }

    /** Drawn, because a printer's fonts may lack such characters. */
    private static String outline(Tone tone) {
        return switch (tone) {
            case DONE -> "M2 6.5l2.5 2.5 5-6";
            case OPEN -> "M2 2.5h7v7h-7z";
            case WAITING -> "M2.5 2h6l-6 8h6z";
            case WARNING -> "M5.5 1.5l5 8.5h-10zM5.5 5v2M5.5 8.6v.1";
            case ERROR -> "M2 2.5l7 7M9 2.5l-7 7";
            case NOT_YET, NAME, PLAIN, MUTED -> "M2.5 6h6";
        };
    }

    private static String colour(Tone tone) {
        return switch (tone) {
            case NAME, PLAIN -> INK;
            case MUTED, NOT_YET -> "#464d55";
            case DONE -> "#17622e";
            case OPEN, WAITING, WARNING -> "#8a5200";
            case ERROR -> "#b01818";
        };
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** No browser is at hand to measure, so letters count by their class, and rather too wide than too narrow. */
    private static final class Arial implements Ruler {
        @Override
        public int lineHeight() {
            return LINE;
        }

        @Override
        public int width(String text, Tone tone) {
            double ems = text.codePoints().mapToDouble(Arial::ems).sum();
            return (int) Math.ceil(ems * FONT_SIZE * (tone == Tone.NAME ? 1.15 : 1));
        }

        private static double ems(int letter) {
            if (" ,.:;'!|/()-fijlrtI".indexOf(letter) >= 0) {
                return 0.33;
            } else if ("mwMW@%&".indexOf(letter) >= 0 || letter > 'ſ') {
                return 1.02;
            }
            return Character.isUpperCase(letter) ? 0.78 : 0.57;
        }
    }
}
