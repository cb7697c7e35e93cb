package org.boardwright.dsl.ide.lsp;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.boardwright.dsl.ide.complete.PortChoice;
import org.boardwright.dsl.ide.complete.Proposal;
import org.boardwright.dsl.ide.lsp.Workspace.Document;
import org.boardwright.dsl.source.Lines;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;

/** Follows the editor's documents and answers its questions about them, in the order of their arrival. */
@NonNullByDefault({})
final class DocumentService implements TextDocumentService {
    private final Workspace workspace;
    private final Diagnostics diagnostics;
    private final Supplier<List<PortChoice>> ports;
    private final Supplier<Presentation> presentation;

    DocumentService(
            Workspace workspace,
            Diagnostics diagnostics,
            Supplier<List<PortChoice>> ports,
            Supplier<Presentation> presentation) {
        this.workspace = workspace;
        this.diagnostics = diagnostics;
        this.ports = ports;
        this.presentation = presentation;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        workspace.put(new Document(item.getUri(), item.getVersion(), item.getText()));
        diagnostics.update();
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        VersionedTextDocumentIdentifier changed = params.getTextDocument();
        workspace.document(Uris.path(changed.getUri())).ifPresent(open -> {
            String text = open.text();
            for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
                text = apply(change, text);
            }
            workspace.put(new Document(
                    open.uri(), Objects.requireNonNullElse(changed.getVersion(), open.version() + 1), text));
            diagnostics.update();
        });
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        workspace.close(params.getTextDocument().getUri());
        diagnostics.update();
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        workspace.reread();
        diagnostics.update();
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return answer(params.getTextDocument(), request -> {
            List<Proposal> proposals = request.assistant().complete(request.offset(params.getPosition()), ports);
            return Either.forRight(presentation.get().completions(proposals, request.positions()));
        });
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return answerIfAny(params.getTextDocument(), request -> request.assistant()
                .hover(request.offset(params.getPosition()))
                .map(hover -> presentation.get().hover(hover, request.positions())));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return answer(
                params.getTextDocument(),
                request -> Either.forLeft(request.locations(
                        request.assistant().definitions(request.offset(params.getPosition())).stream())));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        boolean declarations =
                params.getContext() == null || params.getContext().isIncludeDeclaration();
        return answer(
                params.getTextDocument(),
                request ->
                        request.locations(request.assistant().references(request.offset(params.getPosition())).stream()
                                .filter(each -> declarations || !each.declaration())));
    }

    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams params) {
        return answer(
                params.getTextDocument(),
                request -> request.assistant().references(request.offset(params.getPosition())).stream()
                        .filter(each -> each.file().equals(request.file()))
                        .map(each -> new DocumentHighlight(
                                request.range(each),
                                each.declaration() ? DocumentHighlightKind.Write : DocumentHighlightKind.Read))
                        .toList());
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return answerIfAny(params.getTextDocument(), request -> request.assistant()
                .nameAt(request.offset(params.getPosition()))
                .map(name -> Either3.<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>forFirst(
                        request.range(name))));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        // Edits to a file that is not open must fit what is on disk now.
        workspace.reread();
        return answer(params.getTextDocument(), request -> request.rename(params.getPosition(), params.getNewName()));
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        String uri = params.getTextDocument().getUri();
        return answer(params.getTextDocument(), request -> request.assistant().outline().stream()
                .map(item -> Structure.symbol(item, request.positions()))
                .flatMap(symbol -> presentation.get().nestedSymbols()
                        ? Stream.of(Either.<SymbolInformation, DocumentSymbol>forRight(symbol))
                        : Structure.flat(symbol, uri, "").map(Either::<SymbolInformation, DocumentSymbol>forLeft))
                .toList());
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return answer(params.getTextDocument(), request -> request.positions()
                .edits(request.assistant().format().orElse(List.of())));
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        boolean wanted = Optional.ofNullable(params.getContext()).map(CodeActionContext::getOnly).stream()
                .allMatch(kinds -> kinds.contains(CodeActionKind.QuickFix));
        return answer(
                params.getTextDocument(),
                request -> wanted
                        ? request.quickFixes(params.getRange()).stream()
                                .map(this::inEditorsForm)
                                .toList()
                        : List.of());
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return answer(
                params.getTextDocument(),
                request -> Structure.tokens(request.assistant().highlights(), request.positions()));
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return answer(params.getTextDocument(), request -> request.assistant().folds().stream()
                .map(fold -> Structure.fold(fold, request.positions()))
                .toList());
    }

    private Either<Command, CodeAction> inEditorsForm(CodeAction fix) {
        return presentation.get().actionLiterals()
                ? Either.forRight(fix)
                : Either.forLeft(new Command(fix.getTitle(), FolderService.APPLY_FIX, List.of(fix.getEdit())));
    }

    private <T> CompletableFuture<T> answer(TextDocumentIdentifier document, Function<Request, T> question) {
        return answerIfAny(document, request -> Optional.of(question.apply(request)));
    }

    /** The protocol's "no answer" is null. */
    private <T> CompletableFuture<T> answerIfAny(
            TextDocumentIdentifier document, Function<Request, Optional<T>> question) {
        return CompletableFuture.supplyAsync(
                () -> Request.of(workspace, document).flatMap(question).orElse(null), Runnable::run);
    }

    private static String apply(TextDocumentContentChangeEvent change, String text) {
        Range range = change.getRange();
        if (range == null) {
            return change.getText();
        }
        Positions positions = new Positions(Lines.of(text));
        return text.substring(0, positions.offset(range.getStart()))
                + change.getText()
                + text.substring(positions.offset(range.getEnd()));
    }
}
