package org.boardwright.dsl.ide.lsp;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.boardwright.model.MemoryShortage;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Until it is closed, tells of bad messages and of defects, each in one line and without a stack trace. */
@NonNullByDefault({})
final class OneLineLog extends Handler implements AutoCloseable {
    static final Logger LOGGER = Logger.getLogger("org.eclipse.lsp4j");

    private final Consumer<String> lines;

    OneLineLog(Consumer<String> lines) {
        this.lines = lines;
        LOGGER.setUseParentHandlers(false);
        LOGGER.addHandler(this);
    }

    @Override
    public void publish(LogRecord entry) {
        String message = String.valueOf(entry.getMessage()).lines().findFirst().orElse("");
        String cause = Optional.ofNullable(entry.getThrown())
                .filter(thrown -> !message.equals(thrown.getMessage()))
                .map(thrown -> " (" + (MemoryShortage.caused(thrown) ? MemoryShortage.MESSAGE : thrown) + ")")
                .orElse("");
        lines.accept(message + cause);
    }

    @Override
    public void flush() {
        // Nothing is held back.
    }

    @Override
    public void close() {
        LOGGER.removeHandler(this);
    }
}
