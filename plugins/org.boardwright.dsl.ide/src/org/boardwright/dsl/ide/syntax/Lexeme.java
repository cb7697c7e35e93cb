package org.boardwright.dsl.ide.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.boardwright.dsl.parser.antlr.lexer.InternalBoardsLexer;

/**
 * A token other than white space. It needs no parser, so it is right in half-typed text too.
 *
 * @param startsLine whether only comments precede it on its line
 */
public record Lexeme(Kind kind, int offset, String text, boolean startsLine) {
    /** A name that is spelled like a keyword is a keyword here. */
    public enum Kind {
        KEYWORD,
        WORD,
        NUMBER,
        STRING,
        DEGREE,
        COMMENT,
        SIGN
    }

    public static List<Lexeme> scan(String text) {
        InternalBoardsLexer lexer = new InternalBoardsLexer(new ANTLRStringStream(text));
        List<Lexeme> lexemes = new ArrayList<>();
        boolean startsLine = true;
        for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
            CommonToken place = (CommonToken) token;
            String spelling = text.substring(place.getStartIndex(), Math.min(place.getStopIndex() + 1, text.length()));
            // An unclosed string swallows its line end.
            String visible = spelling.stripTrailing();
            if (token.getType() != InternalBoardsLexer.RULE_WS && !visible.isEmpty()) {
                Kind kind = kind(token.getType(), visible);
                lexemes.add(new Lexeme(kind, place.getStartIndex(), visible, startsLine));
                startsLine &= kind == Kind.COMMENT;
            }
            startsLine |= spelling.indexOf('\n') >= 0 || spelling.indexOf('\r') >= 0;
        }
        return lexemes;
    }

    public int end() {
        return offset + text.length();
    }

    public boolean is(String spelling) {
        return text.equalsIgnoreCase(spelling);
    }

    public boolean canBeName() {
        return kind == Kind.WORD || kind == Kind.KEYWORD;
    }

    private static Kind kind(int type, String spelling) {
        return switch (type) {
            case InternalBoardsLexer.RULE_ID -> Kind.WORD;
            case InternalBoardsLexer.RULE_NUMBER -> Kind.NUMBER;
            case InternalBoardsLexer.RULE_STRING -> Kind.STRING;
            case InternalBoardsLexer.RULE_DEGREE, InternalBoardsLexer.RULE_DEGREE_UNIT -> Kind.DEGREE;
            case InternalBoardsLexer.RULE_ML_COMMENT, InternalBoardsLexer.RULE_SL_COMMENT -> Kind.COMMENT;
            case InternalBoardsLexer.RULE_ANY_OTHER, Token.INVALID_TOKEN_TYPE -> unfinished(spelling);
            default -> Character.isLetter(spelling.charAt(0)) ? Kind.KEYWORD : Kind.SIGN;
        };
    }

    private static Kind unfinished(String spelling) {
        if (spelling.startsWith("/*")) {
            return Kind.COMMENT;
        }
        return "\"\u201C\u201D\u201E\u00AB\u00BB".indexOf(spelling.charAt(0)) >= 0 ? Kind.STRING : Kind.SIGN;
    }
}
