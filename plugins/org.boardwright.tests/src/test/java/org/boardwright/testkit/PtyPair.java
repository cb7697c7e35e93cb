package org.boardwright.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Two pseudo-terminals joined by socat: a null-modem cable. Their names are links, and survive a replug. */
public final class PtyPair implements AutoCloseable {
    private final Path folder;
    private Process socat;

    public PtyPair() {
        try {
            folder = Files.createTempDirectory("boardwright-pty");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        plugIn();
    }

    /** The computer's end. */
    public String near() {
        return folder.resolve("near").toString();
    }

    /** The boards' end. */
    public String far() {
        return folder.resolve("far").toString();
    }

    /** Both ports vanish, as when a USB adapter is pulled. */
    public void unplug() {
        socat.destroyForcibly().onExit().join();
        delete(Path.of(near()));
        delete(Path.of(far()));
    }

    public void plugIn() {
        try {
            socat = new ProcessBuilder("socat", "pty,raw,echo=0,link=" + near(), "pty,raw,echo=0,link=" + far())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException failure) {
            throw new UncheckedIOException("these tests need socat", failure);
        }
        Await.until("socat has made its ports", () -> Files.exists(Path.of(near())) && Files.exists(Path.of(far())));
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
