package org.boardwright.ui.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.boardwright.ui.help.PageText.Mark;

/** The pages that the build copies into this bundle. The README links to each, and so gives their order. */
public final class Manual {
    private static final Topic README = new Topic("README.md", "");

    private final Map<String, PageText> pages = new LinkedHashMap<>();

    public Manual() {
        PageText readme = set(README.page()).orElseThrow();
        pages.put(README.page(), readme);
        int contents = readme.anchors().getOrDefault("documentation", 0);
        readme.spans().stream()
                .filter(span -> span.start() > contents)
                .filter(span -> span.marks().contains(Mark.LINK))
                .map(span -> README.follow(span.target()).page())
                .distinct()
                .forEach(page -> set(page).ifPresent(text -> pages.put(page, text)));
    }

    public boolean has(Topic topic) {
        return page(topic)
                .filter(page -> topic.anchor().isEmpty() || page.anchors().containsKey(topic.anchor()))
                .isPresent();
    }

    /** Where the pages' links lead, but for those to the web. */
    public List<Topic> links() {
        return pages.entrySet().stream()
                .flatMap(page -> page.getValue().spans().stream()
                        .filter(span -> span.marks().contains(Mark.LINK) && !isOnTheWeb(span.target()))
                        .map(span -> new Topic(page.getKey(), "").follow(span.target())))
                .toList();
    }

    Optional<PageText> page(Topic topic) {
        return Optional.ofNullable(pages.get(topic.page()));
    }

    /** The pages that hold this text, in any letter case. */
    List<Topic> search(String text) {
        String wanted = text.strip().toLowerCase(Locale.ROOT);
        return pages.entrySet().stream()
                .filter(page -> page.getValue().text().toLowerCase(Locale.ROOT).contains(wanted))
                .map(page -> new Topic(page.getKey(), ""))
                .toList();
    }

    static boolean isOnTheWeb(String link) {
        return link.startsWith("https://") || link.startsWith("http://");
    }

    static Optional<byte[]> file(String path) {
        try (InputStream stream = Manual.class.getResourceAsStream("/manual/" + path)) {
            return stream == null ? Optional.empty() : Optional.of(stream.readAllBytes());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Optional<PageText> set(String page) {
        return file(page).map(bytes -> Typesetter.set(new String(bytes, StandardCharsets.UTF_8)));
    }
}
