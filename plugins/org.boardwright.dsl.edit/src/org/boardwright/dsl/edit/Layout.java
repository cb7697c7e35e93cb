package org.boardwright.dsl.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.boardwright.dsl.source.Replacement;

/** A text's lines and habits. Offsets given to it lie between words, never inside a string or a comment. */
final class Layout {
    private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");
    private static final Pattern FIRST_INDENT = Pattern.compile("\\{[^\r\n{}]*+[\r\n]++(\\h++)[^\\s}]");
    private static final Pattern REST_OF_LINE = Pattern.compile("(?s)(?:\\h++|/\\*.*?\\*/|(?://|#)[^\r\n]*+)*+");
    private static final Pattern BLANK = Pattern.compile("[\\h\\s]*");
    private static final String USUAL_INDENT = "    ";

    private final CharSequence text;

    Layout(CharSequence text) {
        this.text = text;
    }

    String lineEnd() {
        Matcher first = LINE_END.matcher(text);
        return first.find() ? first.group() : "\n";
    }

    /** One level of indentation. */
    String step() {
        Matcher first = FIRST_INDENT.matcher(text);
        return first.find() ? first.group(1) : USUAL_INDENT;
    }

    /** Text in the formatter's layout, with this text's indentation and line ends. */
    String adopt(String formatted) {
        String step = step();
        return formatted
                .strip()
                .lines()
                .map(line -> line.startsWith(USUAL_INDENT) ? step + line.substring(USUAL_INDENT.length()) : line)
                .collect(Collectors.joining(lineEnd()));
    }

    /** The end of the line, if only comments follow on it. */
    OptionalInt endOfLine(int offset) {
        Matcher rest = REST_OF_LINE.matcher(text).region(offset, text.length());
        return rest.lookingAt() && endsLine(rest.end()) ? OptionalInt.of(rest.end()) : OptionalInt.empty();
    }

    /** The end of the last of the blank lines that follow a line's end. */
    int afterBlankLines(int endOfLine) {
        int end = endOfLine;
        while (isBlankLineAfter(end)) {
            end = spaceAfter(nextLine(end));
        }
        return end;
    }

    boolean isBlankLineAfter(int endOfLine) {
        int end = spaceAfter(nextLine(endOfLine));
        return end < text.length() && endsLine(end);
    }

    /** The indentation of a word that is the first on its line. */
    Optional<String> indentation(int offset) {
        int start = spaceBefore(offset);
        return startsLine(start) ? Optional.of(text.subSequence(start, offset).toString()) : Optional.empty();
    }

    /** A space if new text would otherwise touch the character at this offset. */
    String padding(int offset) {
        return offset < 0
                        || offset >= text.length()
                        || isBlank(offset, offset + 1)
                        || "{}".indexOf(text.charAt(offset)) >= 0
                ? ""
                : " ";
    }

    boolean isBlank(int start, int end) {
        return BLANK.matcher(text).region(start, end).matches();
    }

    /** Takes out neighbouring words and the space that they leave over. Comments between them stay. */
    List<Replacement> erase(List<Word> words) {
        List<Replacement> erased = new ArrayList<>();
        int first = 0;
        for (int index = 0; index < words.size(); index++) {
            if (index + 1 == words.size()
                    || !isBlank(words.get(index).end(), words.get(index + 1).start())) {
                erased.add(erase(words.get(first).start(), words.get(index).end()));
                first = index + 1;
            }
        }
        return erased;
    }

    Replacement erase(int start, int end) {
        int before = spaceBefore(start);
        int after = spaceAfter(end);
        if (startsLine(before)) {
            return endsLine(after) ? eraseLines(before, after) : Changes.between(start, after, "");
        }
        if (after == end && !endsLine(end) && text.charAt(end) != '}') {
            return Changes.between(start, end, before == start ? " " : "");
        }
        return Changes.between(before, end, "");
    }

    /** A blank line goes with them if it would be left beside another, a closing brace or an end of the file. */
    private Replacement eraseLines(int start, int end) {
        if (start == 0) {
            return Changes.between(0, nextLine(isBlankLineAfter(end) ? spaceAfter(nextLine(end)) : end), "");
        }
        int from = previousLineEnd(start);
        int next = spaceAfter(nextLine(end));
        int blank = spaceBefore(from);
        if (blank > 0 && startsLine(blank) && (endsLine(next) || text.charAt(next) == '}')) {
            from = previousLineEnd(blank);
        }
        return Changes.between(from, end, "");
    }

    private int previousLineEnd(int lineStart) {
        return lineStart - (isCrLf(lineStart - 2) ? 2 : 1);
    }

    private int nextLine(int endOfLine) {
        return Math.min(text.length(), endOfLine + (isCrLf(endOfLine) ? 2 : 1));
    }

    private boolean isCrLf(int offset) {
        return offset >= 0
                && offset + 1 < text.length()
                && text.charAt(offset) == '\r'
                && text.charAt(offset + 1) == '\n';
    }

    private boolean startsLine(int offset) {
        return offset == 0 || endsLine(offset - 1);
    }

    private boolean endsLine(int offset) {
        return offset == text.length() || text.charAt(offset) == '\r' || text.charAt(offset) == '\n';
    }

    private int spaceBefore(int offset) {
        int start = offset;
        while (!startsLine(start) && isBlank(start - 1, start)) {
            start--;
        }
        return start;
    }

    private int spaceAfter(int offset) {
        int end = offset;
        while (!endsLine(end) && isBlank(end, end + 1)) {
            end++;
        }
        return end;
    }
}
