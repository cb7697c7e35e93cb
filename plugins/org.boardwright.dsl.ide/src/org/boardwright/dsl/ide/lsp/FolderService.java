package org.boardwright.dsl.ide.lsp;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.WorkspaceService;

/** Follows the editor's folders and the files on disk, and finds names in all known projects. */
@NonNullByDefault({})
final class FolderService implements WorkspaceService {
    private final Workspace workspace;
    private final Diagnostics diagnostics;

    FolderService(Workspace workspace, Diagnostics diagnostics) {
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
        return CompletableFuture.completedFuture(Either.forRight(workspace.state().projects().stream()
                .flatMap(project -> project.files().stream())
                .flatMap(file -> Structure.matching(params.getQuery(), file, workspace.uri(file.path())).stream())
                .toList()));
    }
}
