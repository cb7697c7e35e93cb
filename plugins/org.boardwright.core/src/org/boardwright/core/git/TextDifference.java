package org.boardwright.core.git;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.HistogramDiff;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;

/** The lines in which two texts differ, with a few lines around them. Line ends do not count. */
public final class TextDifference {
    private static final int AROUND = 3;

    public enum Kind {
        SAME,
        REMOVED,
        ADDED,
        /** Stands for lines that are left out. */
        GAP
    }

    /** @param number from 1; of a removed line in the earlier text, and of the others in the later */
    public record Line(Kind kind, int number, String text) {}

    private TextDifference() {}

    public static List<Line> between(String earlier, String later) {
        List<String> before = earlier.lines().toList();
        List<String> after = later.lines().toList();
        List<Edit> edits = new HistogramDiff().diff(RawTextComparator.DEFAULT, raw(before), raw(after));
        List<Line> lines = new ArrayList<>();
        int shown = 0;
        for (int index = 0; index < edits.size(); index++) {
            Edit edit = edits.get(index);
            int from = Math.max(shown, edit.getBeginB() - AROUND);
            if (from > shown && shown > 0) {
                lines.add(new Line(Kind.GAP, 0, ""));
            }
            add(lines, Kind.SAME, after, from, edit.getBeginB());
            add(lines, Kind.REMOVED, before, edit.getBeginA(), edit.getEndA());
            add(lines, Kind.ADDED, after, edit.getBeginB(), edit.getEndB());
            int next = index + 1 < edits.size() ? edits.get(index + 1).getBeginB() : after.size();
            shown = Math.min(next, edit.getEndB() + AROUND);
            add(lines, Kind.SAME, after, edit.getEndB(), shown);
        }
        return List.copyOf(lines);
    }

    private static void add(List<Line> lines, Kind kind, List<String> text, int from, int to) {
        IntStream.range(from, to).forEach(index -> lines.add(new Line(kind, index + 1, text.get(index))));
    }

    private static RawText raw(List<String> lines) {
        return new RawText(lines.stream()
                .map(line -> line + "\n")
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.UTF_8));
    }
}
