package org.boardwright.dsl.ide.lsp;

import java.util.concurrent.CompletableFuture;
import org.boardwright.model.MemoryShortage;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Lets requests through only between {@code initialize} and {@code shutdown}, and knows the exit status. */
@NonNullByDefault({})
final class Lifecycle implements Endpoint {
    private enum Phase {
        NEW,
        RUNNING,
        SHUT_DOWN
    }

    private final Endpoint server;
    private final CompletableFuture<Integer> status = new CompletableFuture<>();
    private volatile Phase phase = Phase.NEW;

    Lifecycle(Endpoint server) {
        this.server = server;
    }

    @Override
    public CompletableFuture<?> request(String method, Object parameter) {
        boolean initialize = method.equals("initialize");
        if (phase == Phase.NEW && !initialize) {
            return refuse(ResponseErrorCode.ServerNotInitialized, "send 'initialize' first");
        }
        if (phase == Phase.SHUT_DOWN || phase == Phase.RUNNING && initialize) {
            return refuse(
                    ResponseErrorCode.InvalidRequest,
                    "the server is already " + (phase == Phase.RUNNING ? "initialized" : "shut down"));
        }
        if (method.startsWith("$/")) {
            // lsp4j would answer with an empty result.
            return notSupported(method);
        }
        phase = method.equals("shutdown") ? Phase.SHUT_DOWN : Phase.RUNNING;
        try {
            return server.request(method, parameter).exceptionallyCompose(Lifecycle::failed);
        } catch (UnsupportedOperationException notOffered) {
            return notSupported(method);
        } catch (RuntimeException | OutOfMemoryError failure) {
            return failed(failure);
        }
    }

    @Override
    public void notify(String method, Object parameter) {
        if (method.equals("exit")) {
            end();
        } else if (phase == Phase.RUNNING && !method.startsWith("$/")) {
            server.notify(method, parameter);
        }
    }

    /** The protocol asks for 0 after a shutdown, and 1 without one. */
    void end() {
        status.complete(phase == Phase.SHUT_DOWN ? 0 : 1);
    }

    int awaitStatus() {
        return status.join();
    }

    private static <T> CompletableFuture<T> failed(Throwable failure) {
        return MemoryShortage.caused(failure)
                ? refuse(ResponseErrorCode.RequestFailed, MemoryShortage.MESSAGE)
                : CompletableFuture.failedFuture(failure);
    }

    private static CompletableFuture<?> notSupported(String method) {
        return refuse(ResponseErrorCode.MethodNotFound, method + " is not supported");
    }

    private static <T> CompletableFuture<T> refuse(ResponseErrorCode code, String reason) {
        return CompletableFuture.failedFuture(LanguageService.refusal(code, reason));
    }
}
