package org.boardwright.dsl.ide.lsp;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.WorkspaceService;

/** Follows the editor's folders and the files on disk, and finds names in all known projects. */
@NonNullByDefault({})
final class FolderService implements WorkspaceService {
    /** A quick fix for an editor that knows only commands. Its one argument is the edit. */
    static final String APPLY_FIX = "boardwright.applyFix";

    private final Workspace workspace;
    private final Diagnostics diagnostics;
    private final Function<ApplyWorkspaceEditParams, CompletableFuture<?>> editor;

    FolderService(
            Workspace workspace,
            Diagnostics diagnostics,
            Function<ApplyWorkspaceEditParams, CompletableFuture<?>> editor) {
        this.editor = editor;
        this.workspace = workspace;
        this.diagnostics = diagnostics;
    }

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
        params.getEvent().getRemoved().forEach(folder -> workspace.removeFolder(folder.getUri()));
        params.getEvent().getAdded().forEach(folder -> workspace.addFolder(folder.getUri()));
        diagnostics.update();
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        workspace.reread();
        diagnostics.update();
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
        // There is nothing to configure.
    }

    @Override
    public CompletableFuture<Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>> symbol(
            WorkspaceSymbolParams params) {
        return CompletableFuture.completedFuture(Either.forRight(workspace.files().stream()
                .flatMap(file -> Structure.matching(params.getQuery(), file, workspace.uri(file.path())).stream())
                .toList()));
    }

    @Override
    public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
        List<Object> arguments = params.getArguments();
        if (!params.getCommand().equals(APPLY_FIX)
                || arguments == null
                || arguments.size() != 1
                || !(arguments.get(0) instanceof JsonObject json)) {
            return CompletableFuture.failedFuture(LanguageService.refusal(
                    ResponseErrorCode.InvalidParams, "the only command is " + APPLY_FIX + ", with one edit"));
        }
        WorkspaceEdit edit = new MessageJsonHandler(Map.of()).getGson().fromJson(json, WorkspaceEdit.class);
        return editor.apply(new ApplyWorkspaceEditParams(edit)).thenApply(applied -> null);
    }
}
