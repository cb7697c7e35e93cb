package org.boardwright.cli.terminal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Optional;
import java.util.regex.Pattern;
import org.boardwright.core.store.AtomicFiles;
import org.eclipse.jdt.annotation.Nullable;

/** Standard output, which remembers its first failure. A {@link java.io.PrintWriter} would swallow the cause. */
final class WatchedOutput extends OutputStream {
    /** How Windows says that the reader of a pipe has gone. */
    private static final Pattern PIPE_CLOSED =
            Pattern.compile("(?i).*(broken pipe|pipe is being closed|pipe has been ended).*");

    private final OutputStream target;
    private volatile Optional<IOException> failure = Optional.empty();

    WatchedOutput(OutputStream target) {
        this.target = target;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte @Nullable [] bytes, int offset, int length) throws IOException {
        try {
            target.write(bytes, offset, length);
            target.flush();
        } catch (IOException failed) {
            failure = failure.or(() -> Optional.of(failed));
            throw failed;
        }
    }

    /** Why output was lost. A reader that has closed its pipe, as {@code head} does, wanted no more: that is no loss. */
    Optional<String> loss() {
        return failure.map(AtomicFiles::reason)
                .filter(reason -> !PIPE_CLOSED.matcher(reason).matches() && !reason.equals(closedPipeInSystemsWords()));
    }

    /** Java gives only the system's text, in the user's language. So a pipe of our own is broken, to compare. */
    private static String closedPipeInSystemsWords() {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return "";
        } catch (IOException broken) {
            return AtomicFiles.reason(broken);
        }
    }
}
