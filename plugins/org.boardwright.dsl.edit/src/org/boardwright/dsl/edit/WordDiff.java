package org.boardwright.dsl.edit;

import java.util.ArrayList;
import java.util.List;
import org.boardwright.dsl.source.Replacement;

/** The replacements that turn one row of words into another and leave all that is between kept words alone. */
final class WordDiff {
    private final Layout layout;
    private final List<Replacement> replacements = new ArrayList<>();

    private WordDiff(Layout layout) {
        this.layout = layout;
    }

    static List<Replacement> of(Layout layout, List<Word> old, List<Word> wanted) {
        int[][] common = new int[old.size() + 1][wanted.size() + 1];
        for (int i = old.size() - 1; i >= 0; i--) {
            for (int j = wanted.size() - 1; j >= 0; j--) {
                common[i][j] = old.get(i).isSameAs(wanted.get(j))
                        ? common[i + 1][j + 1] + 1
                        : Math.max(common[i + 1][j], common[i][j + 1]);
            }
        }
        WordDiff diff = new WordDiff(layout);
        int i = 0;
        int j = 0;
        while (i < old.size() || j < wanted.size()) {
            int oldStart = i;
            int wantedStart = j;
            while ((i < old.size() || j < wanted.size())
                    && !(i < old.size() && j < wanted.size() && old.get(i).isSameAs(wanted.get(j)))) {
                if (j == wanted.size() || i < old.size() && common[i + 1][j] >= common[i][j + 1]) {
                    i++;
                } else {
                    j++;
                }
            }
            diff.change(old, oldStart, i, wanted.subList(wantedStart, j));
            i++;
            j++;
        }
        return diff.replacements;
    }

    private void change(List<Word> old, int from, int to, List<Word> wanted) {
        int paired = Math.min(to - from, wanted.size());
        for (int index = 0; index < paired; index++) {
            replace(old.get(from + index), wanted.get(index).text());
        }
        replacements.addAll(layout.erase(old.subList(from + paired, to)));
        if (paired < wanted.size()) {
            String added = Word.join(wanted.subList(paired, wanted.size()));
            if (to == 0) {
                replacements.add(Changes.insert(old.get(0).start(), added + " "));
            } else {
                int end = old.get(to - 1).end();
                String before = paired > 0
                        ? wanted.get(paired - 1).text()
                        : old.get(to - 1).text();
                replacements.add(
                        Changes.insert(end, Word.gap(before, wanted.get(paired).text()) + added + layout.padding(end)));
            }
        }
    }

    /** Words that touch, as in {@code 850°C}, stay apart only while each keeps its sort. */
    private void replace(Word word, String text) {
        boolean sameSort = sort(word.text()) == sort(text);
        String padded = sameSort ? text : layout.padding(word.start() - 1) + text + layout.padding(word.end());
        replacements.add(Changes.between(word.start(), word.end(), padded));
    }

    private static char sort(String word) {
        char first = word.charAt(0);
        if (Character.isDigit(first) || first == '-') {
            return '0';
        }
        return Character.isLetter(first) ? 'a' : first;
    }
}
