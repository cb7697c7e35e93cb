package org.boardwright.dsl.ide.lsp;

import java.net.URI;
import java.nio.file.Path;
import org.boardwright.model.SourceNames;

/** Turns the protocol's addresses into paths. */
final class Uris {
    private Uris() {}

    /** A document that is no file gets a hidden path, which makes it a project of its own. */
    static Path path(String uri) {
        try {
            if (uri.regionMatches(true, 0, "file:", 0, "file:".length())) {
                // Editors differ in what they escape.
                String escaped = uri.replace(" ", "%20")
                        .replace("[", "%5B")
                        .replace("]", "%5D")
                        .replaceFirst("^file://localhost/", "file:///");
                return Path.of(URI.create(URI.create(escaped).toASCIIString())).normalize();
            }
        } catch (IllegalArgumentException malformed) {
            return unsaved(uri);
        }
        return unsaved(uri);
    }

    private static Path unsaved(String uri) {
        return Path.of("." + SourceNames.escaped(uri)).toAbsolutePath();
    }
}
