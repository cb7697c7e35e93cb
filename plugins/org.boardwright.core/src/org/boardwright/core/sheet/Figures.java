package org.boardwright.core.sheet;

import java.util.ArrayList;
import java.util.List;
import org.boardwright.core.driver.Drawing;

/** Draws switches and jumpers as inline SVG, in black and white so that any printer shows them. */
final class Figures {
    private static final int PITCH = 18;
    private static final int MARGIN = 6;

    private Figures() {}

    static Html of(Drawing drawing) {
        List<Html> figures = drawing instanceof Drawing.DipSwitch dip
                ? List.of(dipSwitch(dip))
                : ((Drawing.Jumpers) drawing)
                        .jumpers().stream().map(Figures::jumper).toList();
        return Html.tag("div.figures", Html.all(figures));
    }

    private static Html dipSwitch(Drawing.DipSwitch dip) {
        int left = 26;
        int width = left + dip.positions().size() * PITCH + MARGIN;
        List<Html> shapes =
                new ArrayList<>(List.of(box("body", 1, 1, width - 2, 52), label(14, 16, "ON"), label(14, 36, "OFF")));
        List<String> on = new ArrayList<>();
        for (int index = 0; index < dip.positions().size(); index++) {
            int x = left + index * PITCH + 3;
            boolean isOn = dip.positions().get(index);
            shapes.add(box("slot", x, 6, 12, 33));
            shapes.add(box("solid", x + 1, isOn ? 7 : 24, 10, 14));
            shapes.add(label(x + 6, 49, Integer.toString(index + 1)));
            if (isOn) {
                on.add(Integer.toString(index + 1));
            }
        }
        String caption = on.isEmpty() ? "all OFF" : String.join(", ", on) + " ON";
        return figure(dip.name(), caption, picture(width, 54, dip.name() + ": " + caption, shapes));
    }

    private static Html jumper(Drawing.Jumper jumper) {
        if (jumper.pins() == 0) {
            return figure(jumper.name(), "", Html.tag("span.position", jumper.caption()));
        }
        int width = jumper.pins() * PITCH + MARGIN;
        List<Html> shapes = new ArrayList<>(List.of(box("body", 1, 1, width - 2, 22)));
        jumper.bridges().forEach(pin -> shapes.add(box("solid", (pin - 1) * PITCH + 5, 5, 2 * PITCH - 4, 14)));
        for (int pin = 1; pin <= jumper.pins(); pin++) {
            int centre = (pin - 1) * PITCH + 12;
            shapes.add(Html.element("circle", List.of("class", "slot", "cx", centre, "cy", 12, "r", 3)));
            if (jumper.pins() > 2) {
                shapes.add(label(centre, 33, Integer.toString(pin)));
            }
        }
        return figure(
                jumper.name(),
                jumper.caption(),
                picture(width, jumper.pins() > 2 ? 35 : 24, jumper.name() + ": " + jumper.caption(), shapes));
    }

    private static Html figure(String name, String caption, Html picture) {
        return Html.tag("figure", picture, Html.tag("figcaption", Html.tag("b", name), Html.text(" " + caption)));
    }

    private static Html picture(int width, int height, String description, List<Html> shapes) {
        return Html.element(
                "svg",
                List.of(
                        "width",
                        width,
                        "height",
                        height,
                        "viewBox",
                        "0 0 " + width + " " + height,
                        "role",
                        "img",
                        "aria-label",
                        description),
                Html.all(shapes));
    }

    private static Html box(String style, int x, int y, int width, int height) {
        return Html.element("rect", List.of("class", style, "x", x, "y", y, "width", width, "height", height, "rx", 2));
    }

    private static Html label(int x, int y, String text) {
        return Html.element("text", List.of("x", x, "y", y), Html.text(text));
    }
}
