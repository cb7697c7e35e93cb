package org.boardwright.dsl.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.boardwright.dsl.ide.view.Fold;
import org.boardwright.dsl.ide.view.Highlight;
import org.boardwright.dsl.ide.view.Highlight.Style;
import org.boardwright.dsl.ide.view.Outline;
import org.boardwright.dsl.ide.view.OutlineItem;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.model.Names;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Puts highlights, outlines and folds into the protocol's forms. */
final class Structure {
    private Structure() {}

    static SemanticTokensLegend legend() {
        return new SemanticTokensLegend(
                Stream.of(Style.values()).map(Structure::tokenType).toList(), List.of());
    }

    /** Each token is five numbers, relative to the one before. None may span lines. */
    static SemanticTokens tokens(List<Highlight> highlights, Positions positions) {
        List<Integer> data = new ArrayList<>();
        Position before = new Position(0, 0);
        for (Highlight highlight : highlights) {
            Position start = positions.position(highlight.offset());
            Position end = positions.position(highlight.offset() + highlight.length());
            for (int line = start.getLine(); line <= end.getLine(); line++) {
                int from = line == start.getLine() ? start.getCharacter() : 0;
                int to = line == end.getLine()
                        ? end.getCharacter()
                        : positions.lines().text(line + 1).length();
                if (to > from) {
                    int column = line == before.getLine() ? from - before.getCharacter() : from;
                    data.addAll(List.of(
                            line - before.getLine(),
                            column,
                            to - from,
                            highlight.style().ordinal(),
                            0));
                    before = new Position(line, from);
                }
            }
        }
        return new SemanticTokens(data);
    }

    static DocumentSymbol symbol(OutlineItem item, Positions positions) {
        return new DocumentSymbol(
                item.name(),
                kind(item),
                positions.range(item.offset(), item.length()),
                positions.range(item.nameOffset(), item.nameLength()),
                item.detail(),
                item.children().stream().map(child -> symbol(child, positions)).toList());
    }

    /** The symbol and those inside it, in the protocol's older form, which is all that some editors know. */
    @SuppressWarnings("deprecation")
    static Stream<SymbolInformation> flat(DocumentSymbol symbol, String uri, String container) {
        return Stream.concat(
                Stream.of(new SymbolInformation(
                        symbol.getName(), symbol.getKind(), new Location(uri, symbol.getRange()), container)),
                symbol.getChildren().stream().flatMap(child -> flat(child, uri, symbol.getName())));
    }

    /** The file's blocks and signals whose names hold the query. */
    static List<WorkspaceSymbol> matching(String query, ParsedFile file, String uri) {
        Positions positions = new Positions(file.lines());
        List<WorkspaceSymbol> symbols = new ArrayList<>();
        for (OutlineItem block : Outline.of(file)) {
            Stream.concat(Stream.of(block), block.children().stream())
                    .filter(item -> item.kind() != OutlineItem.Kind.SETTING
                            && Names.fold(item.name()).contains(Names.fold(query)))
                    .forEach(item -> symbols.add(new WorkspaceSymbol(
                            item.name(),
                            kind(item),
                            Either.forLeft(new Location(uri, positions.range(item.nameOffset(), item.nameLength()))),
                            item == block ? "" : block.name())));
        }
        return symbols;
    }

    static FoldingRange fold(Fold fold, Positions positions) {
        FoldingRange range = new FoldingRange(
                positions.position(fold.offset()).getLine(),
                positions.position(fold.end()).getLine());
        range.setKind(fold.comment() ? FoldingRangeKind.Comment : FoldingRangeKind.Region);
        return range;
    }

    private static SymbolKind kind(OutlineItem item) {
        return switch (item.kind()) {
            case BUS -> SymbolKind.Namespace;
            case BOARD -> SymbolKind.Class;
            case DEVICE -> SymbolKind.Struct;
            case SITE -> SymbolKind.Package;
            case TEMPLATE -> SymbolKind.Interface;
            case SIGNAL -> SymbolKind.Field;
            case SETTING -> SymbolKind.Property;
        };
    }

    private static String tokenType(Style style) {
        return switch (style) {
            case KEYWORD -> SemanticTokenTypes.Keyword;
            case COMMENT -> SemanticTokenTypes.Comment;
            case STRING -> SemanticTokenTypes.String;
            case NUMBER -> SemanticTokenTypes.Number;
            case UNIT -> SemanticTokenTypes.Type;
            case CHOICE -> SemanticTokenTypes.EnumMember;
            case BLOCK_NAME -> SemanticTokenTypes.Class;
            case SIGNAL_NAME -> SemanticTokenTypes.Variable;
        };
    }
}
