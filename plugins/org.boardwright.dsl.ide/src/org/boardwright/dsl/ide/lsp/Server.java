package org.boardwright.dsl.ide.lsp;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.boardwright.dsl.ide.complete.PortChoice;
import org.boardwright.model.SourceNames;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** Says what the server can do, and holds its parts. */
@NonNullByDefault({})
final class Server implements LanguageServer {
    private final String version;
    private final Workspace workspace = new Workspace();
    private final CompletableFuture<LanguageClient> editor = new CompletableFuture<>();
    private final Diagnostics diagnostics =
            new Diagnostics(workspace, report -> editor.join().publishDiagnostics(report));
    private final DocumentService documents;
    private final FolderService folders =
            new FolderService(workspace, diagnostics, edit -> editor.join().applyEdit(edit));
    private ClientCapabilities abilities = new ClientCapabilities();

    Server(String version, Supplier<List<PortChoice>> ports) {
        this.version = version;
        documents = new DocumentService(workspace, diagnostics, ports, () -> Presentation.of(abilities));
    }

    void connect(LanguageClient client) {
        editor.complete(client);
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        abilities = Objects.requireNonNullElse(params.getCapabilities(), abilities);
        foldersOf(params).forEach(workspace::addFolder);
        return CompletableFuture.completedFuture(
                new InitializeResult(capabilities(), new ServerInfo(LanguageService.NAME, version)));
    }

    @Override
    public void initialized(InitializedParams params) {
        boolean watches = Optional.ofNullable(abilities.getWorkspace())
                .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
                .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
                .orElse(false);
        if (watches) {
            FileSystemWatcher files = new FileSystemWatcher(Either.forLeft("**/*" + SourceNames.EXTENSION));
            Registration watching = new Registration(
                    "files",
                    "workspace/didChangeWatchedFiles",
                    new DidChangeWatchedFilesRegistrationOptions(List.of(files)));
            editor.join().registerCapability(new RegistrationParams(List.of(watching)));
        }
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        diagnostics.close();
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        diagnostics.close();
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return documents;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return folders;
    }

    // Many editors still give their folder only in the older field.
    @SuppressWarnings("deprecation")
    private static Stream<String> foldersOf(InitializeParams params) {
        List<WorkspaceFolder> named = params.getWorkspaceFolders();
        return named == null || named.isEmpty()
                ? Stream.ofNullable(params.getRootUri())
                : named.stream().map(WorkspaceFolder::getUri);
    }

    private ServerCapabilities capabilities() {
        // Whole texts cost little at this size, and cannot drift from the editor's.
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Full);
        sync.setSave(true);
        WorkspaceFoldersOptions folderOptions = new WorkspaceFoldersOptions();
        folderOptions.setSupported(true);
        folderOptions.setChangeNotifications(true);

        ServerCapabilities can = new ServerCapabilities();
        can.setTextDocumentSync(sync);
        can.setWorkspace(new WorkspaceServerCapabilities(folderOptions));
        can.setCompletionProvider(new CompletionOptions(false, List.of(".", "\"")));
        can.setHoverProvider(true);
        can.setDefinitionProvider(true);
        can.setReferencesProvider(true);
        can.setDocumentHighlightProvider(true);
        Presentation understood = Presentation.of(abilities);
        can.setRenameProvider(
                understood.preparesRename() ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
        can.setDocumentSymbolProvider(true);
        can.setWorkspaceSymbolProvider(true);
        can.setDocumentFormattingProvider(true);
        if (understood.actionLiterals()) {
            can.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
        } else {
            can.setCodeActionProvider(true);
            can.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(FolderService.APPLY_FIX)));
        }
        can.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(Structure.legend(), true));
        can.setFoldingRangeProvider(true);
        return can;
    }
}
