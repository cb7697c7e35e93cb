package org.boardwright.core.sheet;

import java.util.List;
import java.util.stream.Collectors;
import org.boardwright.core.overview.Overview;
import org.boardwright.core.overview.OverviewSvg;

/** A piece of a page. Text can enter only through {@link #text} or an attribute, so it never becomes markup. */
final class Html {
    static final Html NOTHING = new Html("");

    private final String markup;

    private Html(String markup) {
        this.markup = markup;
    }

    static Html text(String text) {
        return new Html(escaped(text));
    }

    /** The picture escapes its own text. */
    static Html of(Overview site) {
        return new Html(OverviewSvg.markup(site));
    }

    static Html all(List<Html> parts) {
        return new Html(parts.stream().map(Html::markup).collect(Collectors.joining()));
    }

    static Html all(Html... parts) {
        return all(List.of(parts));
    }

    /** The selector is an element's name and its classes, such as {@code td.result.good}. */
    static Html tag(String selector, Html... content) {
        String[] parts = selector.split("\\.", 2);
        return element(parts[0], parts.length == 1 ? List.of() : List.of("class", parts[1].replace('.', ' ')), content);
    }

    static Html tag(String selector, String text) {
        return tag(selector, text(text));
    }

    /** The attributes are names and values in turn. */
    static Html element(String name, List<Object> attributes, Html... content) {
        StringBuilder markup = new StringBuilder("<").append(name);
        for (int index = 0; index < attributes.size(); index += 2) {
            markup.append(' ')
                    .append(attributes.get(index))
                    .append("=\"")
                    .append(escaped(attributes.get(index + 1).toString()))
                    .append('"');
        }
        markup.append('>').append(all(content).markup).append("</").append(name).append('>');
        return new Html(
                markup.append(List.of("tr", "p", "h2", "h3", "li", "section").contains(name) ? "\n" : "")
                        .toString());
    }

    static Html table(String selector, List<String> columns, List<Html> rows) {
        return tag(selector, head(columns), tag("tbody", all(rows)));
    }

    static Html head(List<String> columns) {
        return tag(
                "thead",
                tag("tr", all(columns.stream().map(column -> tag("th", column)).toList())));
    }

    static Html cells(List<String> texts) {
        return all(texts.stream().map(text -> tag("td", text)).toList());
    }

    static Html tickBox(boolean ticked) {
        return element(
                "span",
                List.of(
                        "class",
                        ticked ? "box ticked" : "box",
                        "role",
                        "img",
                        "aria-label",
                        ticked ? "ticked" : "not ticked"));
    }

    String markup() {
        return markup;
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069&&[^\\n\\t]]", "\uFFFD");
    }
}
