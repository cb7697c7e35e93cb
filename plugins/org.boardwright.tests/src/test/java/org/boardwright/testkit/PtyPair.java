package org.boardwright.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.boardwright.link.LineSettings;

/** Two pseudo-terminals joined like a null-modem cable. Their names are links, and survive a replug. */
public final class PtyPair implements AutoCloseable {
    /** What a paced line carried. The times are nanoseconds on a clock that all lines share. */
    public record Traffic(long firstByte, long lastByte, int bytes, int requests) {
        public Duration span() {
            return Duration.ofNanos(lastByte - firstByte);
        }
    }

    private final Path folder;
    private final List<String> command;
    private Process relay;

    /** Joined by socat, as fast as the machine is. */
    public PtyPair() {
        this((near, far) -> List.of("socat", "pty,raw,echo=0,link=" + near, "pty,raw,echo=0,link=" + far));
    }

    private PtyPair(BiFunction<String, String, List<String>> relayCommand) {
        try {
            folder = Files.createTempDirectory("boardwright-pty");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        command = relayCommand.apply(near(), far());
        plugIn();
    }

    /** Seen from the near end, each byte takes as long as on a real line with these settings. */
    public static PtyPair paced(LineSettings line) {
        return new PtyPair((near, far) -> List.of(
                NativePrograms.of("paced-line", "-lutil"),
                near,
                far,
                Long.toString(line.wireTime(1).toNanos())));
    }

    /** The computer's end. */
    public String near() {
        return folder.resolve("near").toString();
    }

    /** The boards' end. */
    public String far() {
        return folder.resolve("far").toString();
    }

    /** Since the last time that this was asked. Only a paced line keeps count. */
    public Traffic traffic() throws IOException {
        relay.getOutputStream().write('\n');
        relay.getOutputStream().flush();
        long[] counts = Stream.of(relay.inputReader().readLine().split(" "))
                .mapToLong(Long::parseLong)
                .toArray();
        return new Traffic(counts[0], counts[1], (int) counts[2], (int) counts[3]);
    }

    /** Both ports vanish, as when a USB adapter is pulled. */
    public void unplug() {
        relay.destroyForcibly().onExit().join();
        delete(Path.of(near()));
        delete(Path.of(far()));
    }

    public void plugIn() {
        try {
            relay = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException failure) {
            throw new UncheckedIOException("these tests need " + command.get(0), failure);
        }
        Await.until("the pseudo-terminals exist", () -> Files.exists(Path.of(near())) && Files.exists(Path.of(far())));
    }

    @Override
    public void close() {
        unplug();
        delete(folder);
    }

    private static void delete(Path path) {
        try {
            Files.deleteIfExists(path);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
