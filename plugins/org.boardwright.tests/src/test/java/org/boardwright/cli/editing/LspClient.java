package org.boardwright.cli.editing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.boardwright.cli.Commands;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.terminal.Terminal;
import org.boardwright.link.Ports;
import org.boardwright.testkit.Await;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** lsp4j's client, at the other end of the {@code lsp} command's standard input and output. */
final class LspClient implements LanguageClient, AutoCloseable {
    final LanguageServer server;
    final OutputStream toServer;
    final ByteArrayOutputStream log = new ByteArrayOutputStream();
    final CompletableFuture<Integer> status;
    final CompletableFuture<RegistrationParams> registered = new CompletableFuture<>();
    final CompletableFuture<WorkspaceEdit> applied = new CompletableFuture<>();

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final OutputStream toClient;
    private final Map<String, PublishDiagnosticsParams> reports = new ConcurrentHashMap<>();
    private final Map<String, String> texts = new HashMap<>();
    private int version;

    LspClient(Path folder) throws IOException {
        Pipe up = Pipe.open();
        Pipe down = Pipe.open();
        toServer = Channels.newOutputStream(up.sink());
        toClient = Channels.newOutputStream(down.sink());
        Terminal terminal =
                new Terminal(Channels.newInputStream(up.source()), toClient, log, Terminal.Attended.NONE, Map.of());
        status = CompletableFuture.supplyAsync(
                () -> Commands.run(new Context(terminal, folder, Ports::open), "lsp", "--stdio"), threads);
        Launcher<LanguageServer> launcher = LSPLauncher.createClientLauncher(
                this, Channels.newInputStream(down.source()), toServer, threads, messages -> messages);
        launcher.startListening();
        server = launcher.getRemoteProxy();
    }

    static <T> T answer(CompletableFuture<T> request) {
        return request.orTimeout(60, TimeUnit.SECONDS).join();
    }

    ServerCapabilities initialize(ClientCapabilities abilities, Path... folders) {
        InitializeParams params = new InitializeParams();
        params.setCapabilities(abilities);
        params.setWorkspaceFolders(Stream.of(folders)
                .map(folder -> new WorkspaceFolder(folder.toUri().toString(), "site"))
                .toList());
        ServerCapabilities capabilities = answer(server.initialize(params)).getCapabilities();
        server.initialized(new InitializedParams());
        return capabilities;
    }

    TextDocumentService documents() {
        return server.getTextDocumentService();
    }

    TextDocumentIdentifier open(Path file) throws IOException {
        return open(file.toUri().toString(), Files.readString(file));
    }

    TextDocumentIdentifier open(String uri, String text) {
        texts.put(uri, text);
        documents().didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "boards", ++version, text)));
        return new TextDocumentIdentifier(uri);
    }

    void change(TextDocumentIdentifier document, TextDocumentContentChangeEvent... changes) {
        documents()
                .didChange(new DidChangeTextDocumentParams(
                        new VersionedTextDocumentIdentifier(document.getUri(), ++version), List.of(changes)));
    }

    void replace(TextDocumentIdentifier document, String old, String replacement) {
        change(
                document,
                new TextDocumentContentChangeEvent(
                        texts.compute(document.getUri(), (uri, text) -> text.replace(old, replacement))));
    }

    /** Applies edits as an editor does, without the server's own arithmetic. */
    String edited(TextDocumentIdentifier document, List<? extends TextEdit> edits) {
        String text = texts.get(document.getUri());
        List<Integer> starts = Stream.concat(
                        Stream.of(0),
                        Pattern.compile("\r\n|\n").matcher(text).results().map(MatchResult::end))
                .toList();
        ToIntFunction<Position> offset = position -> starts.get(position.getLine()) + position.getCharacter();
        StringBuilder edited = new StringBuilder(text);
        for (int index = edits.size() - 1; index >= 0; index--) {
            TextEdit edit = edits.get(index);
            edited.replace(
                    offset.applyAsInt(edit.getRange().getStart()),
                    offset.applyAsInt(edit.getRange().getEnd()),
                    edit.getNewText());
        }
        return edited.toString();
    }

    List<Diagnostic> awaitProblems(String uri, String... codes) {
        Await.until(
                uri + " has " + List.of(codes),
                () -> reports.containsKey(uri)
                        && reports.get(uri).getDiagnostics().stream()
                                .map(problem -> problem.getCode().getLeft())
                                .toList()
                                .equals(List.of(codes)));
        return reports.get(uri).getDiagnostics();
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams report) {
        reports.put(report.getUri(), report);
    }

    @Override
    public CompletableFuture<Void> registerCapability(RegistrationParams params) {
        registered.complete(params);
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(ApplyWorkspaceEditParams params) {
        applied.complete(params.getEdit());
        return CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(true));
    }

    @Override
    public void telemetryEvent(Object event) {}

    @Override
    public void showMessage(MessageParams message) {}

    @Override
    public void logMessage(MessageParams message) {}

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void close() throws IOException {
        toServer.close();
        answer(status);
        toClient.close();
        threads.shutdown();
    }
}
