package org.boardwright.dsl.source;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Lexer;
import org.antlr.runtime.Token;
import org.boardwright.dsl.parser.antlr.lexer.InternalBoardsLexer;

/** A stretch of a file that holds characters beyond ASCII: a line of a comment, a string, or a word. */
public record Passage(int offset, String text, boolean isComment) {
    private static final Pattern TRIMMED_LINE = Pattern.compile("\\S([^\\r\\n]*\\S)?");

    /** In the order of the text. It needs no parser, so it also serves a file with syntax errors. */
    public static List<Passage> allIn(String text) {
        List<Passage> passages = new ArrayList<>();
        Lexer lexer = new InternalBoardsLexer(new ANTLRStringStream(text));
        int wordStart = 0;
        for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
            int type = token.getType();
            boolean isComment =
                    type == InternalBoardsLexer.RULE_SL_COMMENT || type == InternalBoardsLexer.RULE_ML_COMMENT;
            int start = ((CommonToken) token).getStartIndex();
            // A space beyond ASCII, such as a no-break space, may be half of a letter.
            if (isComment || type == InternalBoardsLexer.RULE_STRING || text.charAt(start) <= ' ') {
                int end = Math.min(((CommonToken) token).getStopIndex() + 1, text.length());
                addLines(text, wordStart, start, false, passages);
                addLines(text, start, end, isComment, passages);
                wordStart = end;
            }
        }
        addLines(text, wordStart, text.length(), false, passages);
        return passages;
    }

    /** The text with the passages that {@code change} gives another text for. */
    static String replace(String text, Function<Passage, String> change) {
        StringBuilder changed = new StringBuilder();
        int done = 0;
        for (Passage passage : allIn(text)) {
            changed.append(text, done, passage.offset).append(change.apply(passage));
            done = passage.end();
        }
        return changed.append(text, done, text.length()).toString();
    }

    static boolean hasOpenString(String line) {
        Lexer lexer = new InternalBoardsLexer(new ANTLRStringStream(line));
        for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
            if (token.getType() != InternalBoardsLexer.RULE_STRING
                    && line.charAt(((CommonToken) token).getStartIndex()) == '"') {
                return true;
            }
        }
        return false;
    }

    int end() {
        return offset + text.length();
    }

    private static void addLines(String text, int start, int end, boolean isComment, List<Passage> passages) {
        if (isAscii(text, start, end)) {
            return;
        }
        for (Matcher line = TRIMMED_LINE.matcher(text).region(start, end); line.find(); ) {
            if (!isAscii(text, line.start(), line.end())) {
                passages.add(new Passage(line.start(), line.group(), isComment));
            }
        }
    }

    private static boolean isAscii(String text, int start, int end) {
        int index = start;
        while (index < end && text.charAt(index) < 0x80) {
            index++;
        }
        return index == end;
    }
}
