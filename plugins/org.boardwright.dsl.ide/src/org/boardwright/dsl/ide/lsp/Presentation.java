package org.boardwright.dsl.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.dsl.ide.complete.Proposal;
import org.boardwright.dsl.ide.complete.Proposal.Field;
import org.boardwright.model.HoverFacts.Fact;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** What the editor says it understands, and proposals and hovers in those forms. */
record Presentation(
        boolean snippets, boolean markdown, boolean nestedSymbols, boolean actionLiterals, boolean preparesRename) {
    /** An underscore within a word is no emphasis, and a backslash there would show in plain editors. */
    private static final Pattern MARKUP =
            Pattern.compile("[\\\\`*\\[\\]<>&~|#]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])");

    static Presentation of(ClientCapabilities editor) {
        Optional<TextDocumentClientCapabilities> text = Optional.ofNullable(editor.getTextDocument());
        return new Presentation(
                text.map(TextDocumentClientCapabilities::getCompletion)
                        .map(CompletionCapabilities::getCompletionItem)
                        .map(CompletionItemCapabilities::getSnippetSupport)
                        .orElse(false),
                text.map(TextDocumentClientCapabilities::getHover)
                        .map(HoverCapabilities::getContentFormat)
                        .orElse(List.of())
                        .contains(MarkupKind.MARKDOWN),
                text.map(TextDocumentClientCapabilities::getDocumentSymbol)
                        .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
                        .orElse(false),
                text.map(TextDocumentClientCapabilities::getCodeAction)
                        .map(CodeActionCapabilities::getCodeActionLiteralSupport)
                        .isPresent(),
                text.map(TextDocumentClientCapabilities::getRename)
                        .map(RenameCapabilities::getPrepareSupport)
                        .orElse(false));
    }

    /** The list is marked incomplete because it is filtered by what has been typed. */
    CompletionList completions(List<Proposal> proposals, Positions positions) {
        List<CompletionItem> items = new ArrayList<>();
        for (Proposal proposal : proposals) {
            CompletionItem item = new CompletionItem(proposal.label());
            boolean snippet = snippets && !proposal.fields().isEmpty();
            item.setKind(kind(proposal.kind()));
            item.setSortText(String.format(Locale.ROOT, "%05d", items.size()));
            item.setInsertTextFormat(snippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
            item.setTextEdit(Either.forLeft(new org.eclipse.lsp4j.TextEdit(
                    positions.range(proposal.offset(), proposal.length()),
                    snippet ? snippet(proposal) : proposal.text())));
            if (!proposal.detail().isEmpty()) {
                item.setDetail(proposal.detail());
            }
            if (!proposal.documentation().isEmpty()) {
                item.setDocumentation(proposal.documentation());
            }
            items.add(item);
        }
        return new CompletionList(true, items);
    }

    Hover hover(org.boardwright.dsl.ide.hover.Hover hover, Positions positions) {
        String facts = hover.facts().stream().map(this::line).collect(Collectors.joining("\n"));
        String text = Stream.of(
                        markdown ? "**" + escaped(hover.title()) + "**" : hover.title(),
                        escaped(hover.description()),
                        facts)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("\n\n"));
        return new Hover(
                new MarkupContent(markdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT, text),
                positions.range(hover.offset(), hover.length()));
    }

    private String line(Fact fact) {
        return (markdown ? "- " : "") + escaped(fact.label() + ": " + fact.value());
    }

    private String escaped(String text) {
        return markdown ? MARKUP.matcher(text).replaceAll("\\\\$0") : text;
    }

    private static String snippet(Proposal proposal) {
        StringBuilder snippet = new StringBuilder();
        int done = 0;
        for (Field field : proposal.fields()) {
            snippet.append(proposal.text().substring(done, field.offset()).replaceAll("[$\\\\]", "\\\\$0"));
            done = field.offset() + field.length();
            snippet.append("${" + field.number() + ":"
                    + proposal.text().substring(field.offset(), done).replaceAll("[$}\\\\]", "\\\\$0") + "}");
        }
        return snippet + proposal.text().substring(done).replaceAll("[$\\\\]", "\\\\$0");
    }

    private static CompletionItemKind kind(Proposal.Kind kind) {
        return switch (kind) {
            case KEYWORD -> CompletionItemKind.Keyword;
            case VALUE -> CompletionItemKind.Value;
            case UNIT -> CompletionItemKind.Unit;
            case BLOCK -> CompletionItemKind.Module;
            case SIGNAL -> CompletionItemKind.Variable;
            case PORT -> CompletionItemKind.File;
            case SNIPPET -> CompletionItemKind.Snippet;
        };
    }
}
