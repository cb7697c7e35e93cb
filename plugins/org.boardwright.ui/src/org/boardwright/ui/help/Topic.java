package org.boardwright.ui.help;

import java.net.URI;
import java.util.List;

/**
 * A place in the manual.
 *
 * @param page its path from the top of the project's sources
 * @param anchor a heading as GitHub writes it in links, or the first word of a table's row; empty for the top
 */
public record Topic(String page, String anchor) {
    public static final Topic WORKBENCH = of("workbench.md");
    public static final Topic FORMS = of("forms.md");
    public static final Topic DESCRIBED_BOARD_FORM = of("forms.md#described-devices");
    public static final Topic DESCRIPTION_FORM = of("forms.md#editing-a-description");
    public static final Topic LANGUAGE = of("language.md");
    public static final Topic PROBLEMS = of("problems.md");
    public static final Topic ON_SITE = of("on-site.md");
    public static final Topic CHOOSING_BOARDS = of("on-site.md#choose-the-boards");
    public static final Topic PLAN = of("on-site.md#read-the-plan");
    public static final Topic STEPS_BY_HAND = of("on-site.md#do-the-steps-by-hand");
    public static final Topic RESULT = of("on-site.md#read-the-result");
    public static final Topic BOARDS_VIEW = of("on-site.md#the-boards-view");
    public static final Topic MONITOR = of("on-site.md#monitor-f9");
    public static final Topic LOOP_CHECKS = of("loop-checks.md#in-the-workbench");
    public static final Topic OVERVIEW = of("on-site.md#see-the-whole-site");
    public static final Topic SCAN = of("on-site.md#find-and-import-boards");
    public static final Topic TOOLS = of("on-site.md#the-other-commands");
    public static final Topic PORTS = of("lines.md#naming-a-port");
    public static final Topic CHECK_LINE = of("diagnose.md");
    public static final Topic REPLACE = of("replacing-a-board.md");
    public static final Topic HISTORY = of("history.md#see-a-boards-history");
    public static final Topic RESTORE = of("history.md#restore-a-backup");
    public static final Topic COMPARE = of("version-control.md#reviewing-a-change");
    public static final Topic COMMIT = of("version-control.md#commit-your-work");
    public static final Topic COMMITS = of("version-control.md#compare-commits");
    public static final Topic DESCRIPTIONS = of("descriptions.md");
    public static final Topic LINES = of("lines.md");

    /** @param link as another page in {@code docs} would write it */
    public static Topic of(String link) {
        return new Topic("docs/", "").follow(link);
    }

    public static Topic ofProblem(String code) {
        return new Topic(PROBLEMS.page, code);
    }

    public static Topic ofBoardType(String keyword) {
        return of("boards/" + keyword + ".md");
    }

    Topic follow(String link) {
        List<String> parts = List.of(link.split("#", 2));
        String target = parts.get(0).isEmpty()
                ? page
                : URI.create(page).resolve(parts.get(0)).getPath();
        return new Topic(target, parts.size() == 2 ? parts.get(1) : "");
    }
}
