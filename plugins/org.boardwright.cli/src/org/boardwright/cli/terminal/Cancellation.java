package org.boardwright.cli.terminal;

import java.io.File;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import sun.misc.Signal;

/** The user's wish to stop. */
public final class Cancellation {
    private static final int KILLED = 130;

    /** Some programs pass one Ctrl-C on twice, so only a later one means "now". */
    private static final Duration INSISTING = Duration.ofSeconds(2);

    private final CompletableFuture<Instant> requested = new CompletableFuture<>();
    private volatile boolean graceful;

    /** A shutdown hook would not do: jSerialComm's own hook closes the ports in the middle of a command. */
    public void listenToSignals() {
        for (String name : File.separatorChar == '\\' ? List.of("INT", "TERM") : List.of("INT", "TERM", "HUP")) {
            Signal.handle(new Signal(name), signal -> signalled());
        }
    }

    /** From now on the command watches {@link #isRequested}, and Ctrl-C no longer ends the process at once. */
    public Cancellation watched() {
        graceful = true;
        return this;
    }

    public void request() {
        requested.complete(Instant.now());
    }

    public boolean isRequested() {
        return requested.isDone();
    }

    /** Runs the action once the user cancels, or at once if that has happened. */
    public void whenRequested(Runnable action) {
        requested.thenRun(action);
    }

    /** Waits for a call that cannot be interrupted; empty if the user cancels first. */
    <T> Optional<T> await(Supplier<T> blocking) {
        CompletableFuture<T> result = CompletableFuture.supplyAsync(blocking, task -> {
            Thread thread = new Thread(task, "input");
            thread.setDaemon(true);
            thread.start();
        });
        CompletableFuture.anyOf(result, requested).join();
        return isRequested() ? Optional.empty() : Optional.of(result.join());
    }

    private void signalled() {
        if (!graceful || isRequested() && Instant.now().isAfter(requested.join().plus(INSISTING))) {
            System.exit(KILLED);
        }
        request();
    }
}
