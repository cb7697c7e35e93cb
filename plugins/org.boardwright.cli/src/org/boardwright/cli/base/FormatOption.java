package org.boardwright.cli.base;

import picocli.CommandLine.Option;

/** {@code --format text|json}. */
public final class FormatOption {
    enum Format {
        TEXT,
        JSON
    }

    @Option(names = "--format", paramLabel = "text|json", description = "For people (the default) or for programs.")
    Format format = Format.TEXT;

    public boolean isJson() {
        return format == Format.JSON;
    }
}
