package org.boardwright.cli.base;

import org.boardwright.cli.terminal.Texts;
import org.boardwright.link.Trace;
import picocli.CommandLine.Option;

/** {@code --trace}. */
public final class TraceOption {
    @Option(names = "--trace", description = "Show the bytes on the wire, with their meaning, on standard error.")
    boolean enabled;

    public Trace trace(Context context) {
        return enabled ? event -> context.note(Texts.safe(event.toString())) : Trace.NONE;
    }
}
