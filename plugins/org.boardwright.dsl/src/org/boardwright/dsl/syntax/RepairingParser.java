package org.boardwright.dsl.syntax;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.boardwright.dsl.parser.antlr.BoardsParser;
import org.boardwright.dsl.source.Lines;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.parser.IParseResult;

/** Parses a text as if it were repaired. The nodes keep the true text and offsets. One instance serves one text. */
public final class RepairingParser extends BoardsParser {
    private static final String TERMINAL = "RULE_";
    private static final Set<String> HIDDEN = Set.of("WS", "ML_COMMENT", "SL_COMMENT");

    private final Repairs repairs = new Repairs();

    Repairs repairs() {
        return repairs;
    }

    /** Ends with a word of the kind {@link Word#END}. */
    List<Word> words(String text) {
        Supplier<Word> scanner = scanner(text);
        List<Word> words = new ArrayList<>();
        do {
            words.add(scanner.get());
        } while (!words.get(words.size() - 1).is(Word.END));
        return words;
    }

    /** Reads the text only as far as words are asked for. */
    Supplier<Word> scanner(String text) {
        Map<Integer, String> kinds = kinds();
        TokenSource lexer = super.createLexer(new ANTLRStringStream(text));
        Lines lines = Lines.of(text);
        return new Supplier<>() {
            private int line;

            @Override
            public Word get() {
                for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
                    String kind = kinds.getOrDefault(token.getType(), Word.UNCLOSED);
                    if (!HIDDEN.contains(kind)) {
                        int offset = ((CommonToken) token).getStartIndex();
                        String spelling = kind.equals(Word.UNCLOSED)
                                ? token.getText().lines().findFirst().orElse("")
                                : token.getText();
                        int before = line;
                        line = lines.line(offset);
                        return new Word(kind, spelling, offset, line > before);
                    }
                }
                return Word.end(text.length());
            }
        };
    }

    IParseResult parseRepaired(String text) {
        return parse(new StringReader(text));
    }

    @Override
    @NonNullByDefault({})
    protected TokenSource createLexer(CharStream stream) {
        TokenSource lexer = super.createLexer(stream);
        Map<String, Integer> types = new HashMap<>();
        kinds().forEach((type, kind) -> types.put(kind, type));
        return new TokenSource() {
            private Token next = lexer.nextToken();

            @Override
            public Token nextToken() {
                Token token = next;
                boolean atEnd = token.getType() == Token.EOF;
                int offset = atEnd ? stream.size() : ((CommonToken) token).getStartIndex();
                Optional<String> brace = repairs.takeBraceBefore(offset);
                if (brace.isPresent()) {
                    Token imagined =
                            new CommonToken(stream, types.get(brace.get()), Token.DEFAULT_CHANNEL, offset, offset - 1);
                    imagined.setText("");
                    return imagined;
                }
                if (!atEnd && repairs.hides(offset)) {
                    token.setType(types.get("WS"));
                }
                next = lexer.nextToken();
                return token;
            }

            @Override
            public String getSourceName() {
                return lexer.getSourceName();
            }
        };
    }

    private Map<Integer, String> kinds() {
        Map<Integer, String> kinds = new HashMap<>();
        getTokenDefProvider()
                .getTokenDefMap()
                .forEach((type, name) -> kinds.put(
                        type,
                        name.startsWith(TERMINAL)
                                ? name.substring(TERMINAL.length())
                                : name.substring(1, name.length() - 1).toLowerCase(Locale.ROOT)));
        return kinds;
    }
}
