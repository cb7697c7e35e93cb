package org.boardwright.cli.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boardwright.cli.editing.LspClient.answer;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.boardwright.cli.Cli;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKindCapabilities;
import org.eclipse.lsp4j.CodeActionLiteralSupportCapabilities;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LspCommandTest {
    /** The letter is outside the Basic Multilingual Plane: two UTF-16 units. */
    private static final String WIDE = "/* 𝒳\r\n𝒳 */ bus 𝒳 { port \"x\" length 5 }\r\nip01 p on 𝒳 {}";

    @TempDir
    Path folder;

    private LspClient client;

    @BeforeEach
    void start() throws IOException {
        client = new LspClient(folder);
    }

    @AfterEach
    void stop() throws IOException {
        client.close();
        assertThat(client.log.toString(StandardCharsets.UTF_8)).isEmpty();
    }

    @Test
    void problemsFollowChangesInOtherFiles() throws IOException {
        Path bus = write("lines/bus.boards", "bus b { port \"x\" }");
        Path panel = write("hall one/panel.boards", "ip01 p on b { }");
        client.initialize(new ClientCapabilities(), folder);
        TextDocumentIdentifier open = client.open(bus);
        client.awaitProblems(open.getUri());

        client.replace(open, "bus b", "bus c");
        Diagnostic problem = client.awaitProblems(uri(panel), "unknown-name").get(0);
        assertThat(problem.getRange()).isEqualTo(range(0, 10, 11));
        assertThat(problem.getSeverity()).isEqualTo(DiagnosticSeverity.Error);

        client.documents().didClose(new DidCloseTextDocumentParams(open));
        client.awaitProblems(uri(panel));
    }

    @Test
    void problemsFollowTheDiskWithOrWithoutAWatcher() throws IOException {
        ClientCapabilities watching = new ClientCapabilities();
        watching.setWorkspace(new WorkspaceClientCapabilities());
        watching.getWorkspace().setDidChangeWatchedFiles(new DidChangeWatchedFilesCapabilities(true));
        client.initialize(watching, folder);
        assertThat(answer(client.registered).getRegistrations().get(0).getMethod())
                .isEqualTo("workspace/didChangeWatchedFiles");
        TextDocumentIdentifier panel = client.open(uri(folder.resolve("new.boards")), "ip01 p on b { }");
        client.awaitProblems(panel.getUri(), "unknown-name");

        Path bus = write("bus.boards", "bus b { port \"x\" }");
        client.server
                .getWorkspaceService()
                .didChangeWatchedFiles(
                        new DidChangeWatchedFilesParams(List.of(new FileEvent(uri(bus), FileChangeType.Created))));
        client.awaitProblems(panel.getUri());

        Files.write(bus, new byte[] {0, 1, 2, 0, 0, 3});
        client.replace(panel, "{ }", "{  }");
        client.awaitProblems(uri(bus), "not-text");
    }

    @Test
    void aFileOutsideTheFoldersIsCheckedWithItsNeighbours() throws IOException {
        write("elsewhere/bus.boards", "bus b { port \"x\" baud 300 }");
        Path panel = write("elsewhere/panel.boards", "ip01 p on b { }");
        client.initialize(new ClientCapabilities());
        TextDocumentIdentifier open = client.open(panel);
        client.awaitProblems(open.getUri());
        client.awaitProblems(uri(panel.resolveSibling("bus.boards")), "unsupported-baud");

        client.documents().didClose(new DidCloseTextDocumentParams(open));
        client.awaitProblems(uri(panel.resolveSibling("bus.boards")));
    }

    @Test
    void markedProjectsBackupsAndUnsavedTextsAreApart() throws IOException {
        String text = "bus b { port \"x\" length 1 }";
        List<Path> files = List.of(
                write("one/a.boards", text),
                write("one/.boardwright/backups/a.boards", text),
                write("two/a.boards", text),
                write("two/.boardwright/backups/a.boards", text));
        client.initialize(new ClientCapabilities(), folder);
        for (Path file : files) {
            client.awaitProblems(client.open(file).getUri(), "missing-unit");
        }
        client.awaitProblems(client.open("untitled:Untitled-1", text).getUri(), "missing-unit");
    }

    @Test
    void positionsCountUtf16UnitsAndCrLfLines() {
        ServerCapabilities capabilities = client.initialize(modern());
        TextDocumentIdentifier open = client.open("untitled:wide", WIDE);
        Range number =
                client.awaitProblems(open.getUri(), "missing-unit").get(0).getRange();
        assertThat(number).isEqualTo(range(1, 31, 32));

        CodeAction fix = answer(client.documents()
                        .codeAction(new CodeActionParams(open, number, new CodeActionContext(List.of()))))
                .get(0)
                .getRight();
        assertThat(client.edited(open, fix.getEdit().getChanges().get(open.getUri())))
                .isEqualTo(WIDE.replace("5", "5 m"));

        assertThat(answer(client.documents().definition(new DefinitionParams(open, new Position(2, 10))))
                        .getLeft())
                .isEqualTo(List.of(new Location(open.getUri(), range(1, 10, 12))));

        List<String> types =
                capabilities.getSemanticTokensProvider().getLegend().getTokenTypes();
        assertThat(answer(client.documents().semanticTokensFull(new SemanticTokensParams(open)))
                        .getData())
                .startsWith(
                        0,
                        0,
                        5,
                        types.indexOf("comment"),
                        0,
                        1,
                        0,
                        5,
                        types.indexOf("comment"),
                        0,
                        0,
                        6,
                        3,
                        types.indexOf("keyword"),
                        0,
                        0,
                        4,
                        2,
                        types.indexOf("class"),
                        0);

        List<? extends TextEdit> edits = answer(
                client.documents().formatting(new DocumentFormattingParams(open, new FormattingOptions(2, false))));
        assertThat(client.edited(open, edits))
                .isEqualTo(
                        "/* 𝒳\r\n𝒳 */\r\nbus 𝒳 {\r\n    port \"x\"\r\n    length 5\r\n}\r\n\r\nip01 p on 𝒳 {\r\n}\r\n");

        client.change(
                open,
                new TextDocumentContentChangeEvent(range(1, 32, 32), " x"),
                new TextDocumentContentChangeEvent(range(1, 33, 34), "m"));
        client.awaitProblems(open.getUri());
    }

    @Test
    void navigatesAndRenamesIntoFilesThatAreNotOpen() throws IOException {
        Cli.inCopyOfExample(folder);
        Path other = write("more.boards", "bus s { port \"x\" }\nip01 p on s { top shows kiln2.preheat }");
        client.initialize(new ClientCapabilities(), folder);
        TextDocumentIdentifier kilns = client.open(folder.resolve("kilns.boards"));
        Position preheat = new Position(17, 16);

        assertThat(answer(client.documents()
                        .references(new ReferenceParams(kilns, preheat, new ReferenceContext(false)))))
                .isEqualTo(List.of(
                        new Location(kilns.getUri(), range(24, 25, 32)), new Location(uri(other), range(1, 30, 37))));
        assertThat(answer(client.documents().documentHighlight(new DocumentHighlightParams(kilns, preheat))))
                .hasSize(3);
        assertThat(answer(client.documents().prepareRename(new PrepareRenameParams(kilns, preheat)))
                        .getFirst())
                .isEqualTo(range(17, 14, 21));

        Files.writeString(other, "\n" + Files.readString(other));
        Map<String, List<TextEdit>> changes = answer(
                        client.documents().rename(new RenameParams(kilns, preheat, "warm")))
                .getChanges();
        assertThat(changes.get(uri(other))).containsExactly(new TextEdit(range(2, 30, 37), "warm"));
        assertThat(client.edited(kilns, changes.get(kilns.getUri())))
                .isEqualTo(Files.readString(folder.resolve("kilns.boards")).replace("preheat", "warm"));

        assertThat(refusal(client.documents().rename(new RenameParams(kilns, preheat, "flue")))
                        .getMessage())
                .contains("already has a signal");
    }

    @Test
    void aBoardGetsHelpFromItsDescriptionInAnotherFile() throws IOException {
        Path description = write("oven.boards", """
                device oven {
                    setting limit holding 7 unit "°C" range 0 to 400 description "Trips the heater"
                    setting sensor holding 8 choices { tc_k = 0 pt100 = 1 }
                }
                """);
        Path board = write("site.boards", """
                bus b { port "x" line rs485 baud 9600 }
                modbus m on b {
                    device oven address 1
                    set limit 500 °C
                    set sensor pt100
                }
                """);
        client.initialize(modern(), folder);
        TextDocumentIdentifier open = client.open(board);
        Position limit = new Position(3, 10);

        assertThat(client.awaitProblems(open.getUri(), "out-of-range").get(0).getMessage())
                .contains("0 to 400");
        assertThat(answer(client.documents().hover(new HoverParams(open, limit)))
                        .getContents()
                        .getRight()
                        .getValue())
                .contains("Trips the heater", "0 to 400", "7");
        assertThat(answer(client.documents().completion(new CompletionParams(open, new Position(4, 15))))
                        .getRight()
                        .getItems())
                .extracting("label")
                .containsExactlyInAnyOrder("tc_k", "pt100");
        assertThat(answer(client.documents().rename(new RenameParams(open, limit, "trip")))
                        .getChanges())
                .containsEntry(uri(description), List.of(new TextEdit(range(1, 12, 17), "trip")))
                .containsEntry(open.getUri(), List.of(new TextEdit(range(3, 8, 13), "trip")));
    }

    @Test
    void listsSymbolsAndFolds() throws IOException {
        Cli.inCopyOfExample(folder);
        client.initialize(modern(), folder);
        TextDocumentIdentifier kilns = client.open(folder.resolve("kilns.boards"));
        assertThat(answer(client.documents().documentSymbol(new DocumentSymbolParams(kilns))))
                .extracting(symbol -> symbol.getRight().getName() + " "
                        + symbol.getRight().getChildren().size())
                .containsExactly("kilns 5", "kiln_card 13", "kiln1 1", "kiln2 4");
        assertThat(answer(client.server.getWorkspaceService().symbol(new WorkspaceSymbolParams("PUMP")))
                        .get())
                .asInstanceOf(InstanceOfAssertFactories.LIST)
                .extracting("name")
                .containsExactly("pumps", "pump_a", "pump_b");
        assertThat(answer(client.documents().foldingRange(new FoldingRangeRequestParams(kilns))))
                .extracting(fold -> fold.getStartLine() + "-" + fold.getEndLine())
                .containsExactly("2-8", "10-26", "28-30", "32-39");
    }

    @Test
    void snippetsAndMarkdownAreSentOnlyToEditorsThatTakeThem() throws IOException {
        String text = "bus b { port \"x\" }\ntemp12 t { pin C0 a_b adc unit \"<b>*\" }\nip0";
        client.initialize(new ClientCapabilities());
        assertThat(firstCompletion(client, text)).startsWith("ip01 panel1 on b {");
        assertThat(hover(client, text)).contains("\nRange: 0 to 5 <b>*");

        TextDocumentClientCapabilities rich = new TextDocumentClientCapabilities();
        rich.setCompletion(new CompletionCapabilities(new CompletionItemCapabilities(true)));
        rich.setHover(new HoverCapabilities(List.of(MarkupKind.MARKDOWN), false));
        try (LspClient other = new LspClient(folder)) {
            other.initialize(new ClientCapabilities(null, rich, null));
            assertThat(firstCompletion(other, text)).startsWith("ip01 ${1:panel1} on b {");
            assertThat(hover(other, text))
                    .startsWith("**a_b: a signal of t**")
                    .contains("\n- Range: 0 to 5 \\<b\\>\\*");
        }
    }

    @Test
    void answersNothingWhereThereIsNothing() {
        client.initialize(new ClientCapabilities());
        TextDocumentIdentifier broken = client.open("untitled:broken", "bus  b {");
        assertThat(answer(client.documents()
                        .formatting(new DocumentFormattingParams(broken, new FormattingOptions(4, true)))))
                .isEmpty();
        assertThat(answer(client.documents()
                        .hover(new HoverParams(broken, new Position(Integer.MAX_VALUE, Integer.MAX_VALUE)))))
                .isNull();
        assertThat(answer(client.documents()
                        .hover(new HoverParams(
                                new TextDocumentIdentifier(uri(folder.resolve("none.boards"))), new Position(0, 0)))))
                .isNull();
        assertThat(refusal(client.documents().codeLens(new CodeLensParams(broken)))
                        .getCode())
                .isEqualTo(-32601);
    }

    @Test
    void exitsWithZeroAfterShutdownAndTakesNoRequestsOutsideItsLife() {
        WorkspaceSymbolParams any = new WorkspaceSymbolParams("");
        assertThat(refusal(client.server.getWorkspaceService().symbol(any)).getCode())
                .isEqualTo(-32002);
        client.initialize(new ClientCapabilities());
        client.server.setTrace(new SetTraceParams("off"));
        assertThat(answer(client.server.shutdown())).isNull();
        assertThat(refusal(client.server.getWorkspaceService().symbol(any)).getCode())
                .isEqualTo(-32600);
        client.server.exit();
        assertThat(answer(client.status)).isZero();
    }

    @Test
    void exitsWithOneWithoutShutdown() {
        client.initialize(new ClientCapabilities());
        client.server.exit();
        assertThat(answer(client.status)).isEqualTo(1);
    }

    @Test
    void outlivesABadMessageAndEndsWithItsInput() throws IOException {
        client.initialize(new ClientCapabilities());
        client.toServer.write("Content-Length: 5\r\n\r\n{\"a\":".getBytes(StandardCharsets.US_ASCII));
        client.awaitProblems(client.open("untitled:a", "bus b { }").getUri(), "missing-setting");
        client.toServer.close();
        assertThat(answer(client.status)).isEqualTo(1);
        assertThat(client.log.toString(StandardCharsets.UTF_8))
                .startsWith("boardwright: ")
                .hasLineCount(1);
        client.log.reset();
    }

    @Test
    @SuppressWarnings("deprecation")
    void anEditorWithoutCapabilitiesGetsTheOldestForms() {
        ServerCapabilities can = client.initialize(new ClientCapabilities());
        TextDocumentIdentifier open =
                client.open("untitled:a", "bus b { port \"x\" length 5 } ip01 p on b { input 2 door }");

        assertThat(can.getRenameProvider().getLeft()).isTrue();
        assertThat(can.getCodeActionProvider().getLeft()).isTrue();
        assertThat(answer(client.documents().documentSymbol(new DocumentSymbolParams(open))))
                .extracting(symbol -> symbol.getLeft().getContainerName() + "/"
                        + symbol.getLeft().getName())
                .contains("/b", "/p", "p/door");
        Command fix = answer(client.documents()
                        .codeAction(new CodeActionParams(open, range(0, 24, 25), new CodeActionContext(List.of()))))
                .get(0)
                .getLeft();
        assertThat(can.getExecuteCommandProvider().getCommands()).contains(fix.getCommand());
        answer(client.server
                .getWorkspaceService()
                .executeCommand(new ExecuteCommandParams(fix.getCommand(), fix.getArguments())));
        assertThat(client.edited(open, answer(client.applied).getChanges().get(open.getUri())))
                .contains("length 5 m");
    }

    @Test
    void anUnknownDollarRequestIsRefused() {
        client.initialize(new ClientCapabilities());

        assertThat(refusal(((Endpoint) client.server).request("$/unknown", null))
                        .getCode())
                .isEqualTo(-32601);
        client.log.reset();
    }

    @Test
    void symbolsAreFoundBeforeAFileIsOpenAndANoteIsInformation() throws IOException {
        Path saved = Files.write(
                write("hall/a.boards", ""), "bus kühler { port \"x\" }".getBytes(StandardCharsets.ISO_8859_1));
        client.initialize(new ClientCapabilities(), folder);

        assertThat(answer(client.server.getWorkspaceService().symbol(new WorkspaceSymbolParams("hler")))
                        .get()
                        .toString())
                .contains("kühler", uri(saved));
        client.open(write("b.boards", ""));
        assertThat(client.awaitProblems(uri(saved), "doubtful-encoding").get(0).getSeverity())
                .isEqualTo(DiagnosticSeverity.Information);
    }

    private static ClientCapabilities modern() {
        TextDocumentClientCapabilities text = new TextDocumentClientCapabilities();
        text.setCodeAction(new CodeActionCapabilities(
                new CodeActionLiteralSupportCapabilities(new CodeActionKindCapabilities(List.of("quickfix"))), false));
        text.setDocumentSymbol(new DocumentSymbolCapabilities());
        text.getDocumentSymbol().setHierarchicalDocumentSymbolSupport(true);
        text.setRename(new RenameCapabilities(true, false));
        return new ClientCapabilities(null, text, null);
    }

    private static String firstCompletion(LspClient editor, String text) {
        CompletionParams params = new CompletionParams(editor.open("untitled:a", text), new Position(2, 3));
        TextEdit edit = answer(editor.documents().completion(params))
                .getRight()
                .getItems()
                .get(0)
                .getTextEdit()
                .getLeft();
        assertThat(edit.getRange()).isEqualTo(range(2, 0, 3));
        return edit.getNewText();
    }

    private static String hover(LspClient editor, String text) {
        return answer(editor.documents().hover(new HoverParams(editor.open("untitled:b", text), new Position(1, 19))))
                .getContents()
                .getRight()
                .getValue();
    }

    private static ResponseError refusal(CompletableFuture<?> request) {
        return ((ResponseErrorException) answer(request.handle((result, failure) -> failure))).getResponseError();
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private static String uri(Path file) {
        return file.toUri().toString();
    }

    private static Range range(int line, int from, int to) {
        return new Range(new Position(line, from), new Position(line, to));
    }
}
