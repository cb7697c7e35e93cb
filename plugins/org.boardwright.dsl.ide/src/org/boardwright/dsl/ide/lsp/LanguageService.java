package org.boardwright.dsl.ide.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadFactory;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.boardwright.dsl.ide.complete.PortChoice;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;

/** Runs the language server over a pair of streams. */
public final class LanguageService {
    static final String NAME = "boardwright";

    private LanguageService() {}

    /**
     * Serves until the editor says {@code exit} or closes the input, and returns the protocol's exit status.
     *
     * @param log hears of bad messages and of defects
     */
    public static int serve(
            InputStream in, OutputStream out, String version, Supplier<List<PortChoice>> ports, Consumer<String> log) {
        OneLineLog handler = new OneLineLog(log);
        try (handler) {
            return serve(in, out, version, ports);
        }
    }

    private static int serve(InputStream in, OutputStream out, String version, Supplier<List<PortChoice>> ports) {
        Map<String, JsonRpcMethod> methods = new HashMap<>(ServiceEndpoints.getSupportedMethods(LanguageServer.class));
        methods.putAll(ServiceEndpoints.getSupportedMethods(LanguageClient.class));
        MessageJsonHandler json = new MessageJsonHandler(methods);
        Server server = new Server(version, ports);
        Lifecycle lifecycle = new Lifecycle(ServiceEndpoints.toEndpoint(server));
        RemoteEndpoint editor = new RemoteEndpoint(new StreamMessageConsumer(out, json), lifecycle);
        json.setMethodProvider(editor);
        server.connect(ServiceEndpoints.toServiceObject(editor, LanguageClient.class));

        StreamMessageProducer messages = new StreamMessageProducer(in, json, editor);
        // Reading cannot be interrupted, so it gets a thread that does not keep the process alive.
        CompletableFuture<?> listening = CompletableFuture.runAsync(
                () -> messages.listen(new ReflectiveMessageValidator(editor)),
                task -> daemon("editor").newThread(task).start());
        listening.whenComplete((done, failure) -> lifecycle.end());
        int status = lifecycle.awaitStatus();
        messages.close();
        server.exit();
        if (listening.isCompletedExceptionally()) {
            // The command tells why, as it does for a failure on its own thread.
            listening.join();
        }
        return status;
    }

    static ResponseErrorException refusal(ResponseErrorCode code, String reason) {
        return new ResponseErrorException(new ResponseError(code, reason, null));
    }

    static ThreadFactory daemon(String name) {
        return task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        };
    }
}
