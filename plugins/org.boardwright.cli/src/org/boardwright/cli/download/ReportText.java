package org.boardwright.cli.download;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.terminal.Colours;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.core.download.BoardReport;
import org.boardwright.core.download.Report;
import org.boardwright.core.driver.NextStep;
import org.boardwright.core.store.Verdict;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.elements.Signal;

/** Plans and results for people. */
final class ReportText {
    private final Context context;
    private final Colours colours;
    private final boolean all;
    private final boolean simulated;
    private final SettingsText settings;
    private final Set<List<String>> warned = new HashSet<>();

    ReportText(Context context, Colours colours, boolean all, boolean simulated) {
        this.context = context;
        this.colours = colours;
        this.all = all;
        this.simulated = simulated;
        this.settings = new SettingsText(colours, all);
    }

    /** @param alone no result follows, so the plan also says what to do next */
    List<String> plan(Report plan, boolean alone) {
        List<String> lines = opening();
        for (BoardReport board : plan.boards()) {
            lines.addAll(heading(board, "Plan for "));
            if (board.wasReached()) {
                lines.addAll(settings.planned(board));
                lines.addAll(settings.steps(board));
            }
            if (alone) {
                lines.addAll(next(board));
            }
            lines.add("");
        }
        if (alone) {
            lines.addAll(totals(plan));
            lines.add(plan.outlook());
        }
        return lines;
    }

    /**
     * A plan that is carried out without a question. A simulation does the steps by hand and the later phases by itself,
     * so there it only has the warnings and the changes.
     */
    List<String> unaskedPlan(Report plan) {
        if (all || !simulated) {
            return plan(plan, false);
        }
        List<String> lines = opening();
        for (BoardReport board : plan.boards()) {
            List<String> heading = heading(board, "Plan for ");
            List<String> faults = settings.faults(board);
            if (heading.size() == 1 && board.changes().isEmpty() && faults.isEmpty()) {
                lines.add(title(board, "Plan for ") + ": nothing to write"
                        + settings.ending(board.board().plantName()));
                continue;
            }
            endParagraph(lines);
            lines.addAll(heading);
            if (board.wasReached()) {
                lines.addAll(settings.changes(board));
                lines.addAll(faults);
            }
            lines.add("");
        }
        endParagraph(lines);
        return lines;
    }

    private List<String> opening() {
        warned.clear();
        String notice = colours.yellow("Simulation on factory-fresh boards: no port is opened and nothing is stored.");
        return new ArrayList<>(simulated ? List.of(notice, "") : List.of());
    }

    private static void endParagraph(List<String> lines) {
        if (!lines.get(lines.size() - 1).isEmpty()) {
            lines.add("");
        }
    }

    /** The plan of a later phase, whose steps by hand were listed with the first. */
    List<String> laterPlan(Report plan) {
        List<String> lines = new ArrayList<>(List.of(""));
        for (BoardReport board : plan.boards()) {
            lines.addAll(heading(board, "Plan for "));
            lines.addAll(settings.changes(board));
            lines.add("");
        }
        return lines;
    }

    List<String> followed(BoardConfig board, NextStep step) {
        return Texts.wrapped("Simulated at " + board.name() + ": ", step.instruction());
    }

    /** @param project the project's paths, as they are typed */
    List<String> result(Report result, String project) {
        List<String> lines = new ArrayList<>();
        for (BoardReport board : result.boards()) {
            List<String> body = new ArrayList<>();
            if (board.wasReached()) {
                body.addAll(settings.results(board, !simulated));
            }
            board.backup().ifPresent(file -> body.add("  Backup: " + Texts.safe(context.show(file))));
            body.addAll(next(board));
            List<String> heading = heading(board, "Result for ");
            if (!body.isEmpty() || heading.size() > 1) {
                lines.addAll(heading);
                lines.addAll(body);
                lines.add("");
            }
        }
        lines.addAll(totals(result));
        lines.add(result.writes() + (simulated ? " in the simulation." : "."));
        List<List<String>> advice = simulated ? afterSimulation(result, project) : afterDownload(result, project);
        if (!advice.isEmpty()) {
            lines.addAll(List.of("", colours.bold("What to do next")));
            lines.addAll(Texts.columns("  ", advice));
        }
        return lines;
    }

    private List<List<String>> afterSimulation(Report result, String project) {
        List<List<String>> advice = new ArrayList<>();
        if (!all) {
            advice.add(List.of("See every setting and step by hand:", "add --all"));
        }
        if (result.outputsWait()) {
            advice.add(List.of("Also write the outputs:", "add --outputs"));
        }
        advice.add(List.of("Print the sheet to take on site:", sheetCommand(project)));
        advice.add(List.of("Compare real boards with the files:", "boardwright plan " + project));
        return advice;
    }

    private static List<List<String>> afterDownload(Report result, String project) {
        List<List<String>> advice = new ArrayList<>();
        if (result.boards().stream().anyMatch(BoardReport::brokeOff)) {
            advice.add(List.of(
                    result.verdict() == Verdict.FAILED ? "Fix the cause of the error, then:" : "Finish the download:",
                    "run this command again"));
        }
        result.boards().stream()
                .filter(board -> board.next().isPresent())
                .findFirst()
                .ifPresent(board -> advice.add(List.of(
                        "Finish each board that needs more:",
                        "see 'Next' under " + board.board().name())));
        if (result.verdict() == Verdict.DONE && result.outputsWait()) {
            advice.add(List.of("When the plant is safe, write the outputs:", "add --outputs"));
        }
        result.boards().stream()
                .filter(board -> board.wasReached() && !board.openSteps().isEmpty())
                .findFirst()
                .ifPresent(board -> advice.add(List.of(
                        "Do each board's steps by hand, and record that:",
                        "boardwright signoff " + project + " --board "
                                + board.board().name())));
        if (result.verdict() == Verdict.DONE
                && result.boards().stream().allMatch(board -> board.next().isEmpty())) {
            result.boards().stream()
                    .map(BoardReport::board)
                    .filter(board -> !board.stated().all(Signal.class).isEmpty())
                    .findFirst()
                    .ifPresent(board -> advice.add(List.of(
                            "Check each board's wiring:",
                            "boardwright loopcheck " + project + " --board " + board.name())));
            advice.add(List.of("See what is still open:", sheetCommand(project)));
        }
        return advice;
    }

    private static String sheetCommand(String project) {
        return "boardwright sheet " + project + " --out sheet.html";
    }

    private String title(BoardReport report, String lead) {
        BoardConfig board = report.board();
        String address = board.type().addresses().isPresent() ? " at address " + board.address() : "";
        String port = simulated ? "simulated" : Texts.safe(board.bus().port());
        return colours.bold(lead + board.name()) + ": " + board.type().title() + address + " on "
                + board.bus().name() + " (" + port + ")" + (report.mode().isEmpty() ? "" : ", " + report.mode());
    }

    private List<String> heading(BoardReport report, String lead) {
        BoardConfig board = report.board();
        List<String> lines = new ArrayList<>(List.of(title(report, lead) + settings.ending(board.plantName())));
        report.warnings().stream()
                .filter(warning -> warned.add(List.of(board.name(), warning)))
                .forEach(warning ->
                        lines.addAll(Texts.wrapped("  " + colours.red("Warning:") + " ", Texts.safe(warning))));
        if (!report.wasReached()) {
            lines.add("  " + colours.red("Not read") + ", so its settings are unknown.");
        }
        return lines;
    }

    List<String> firstContact(String doubt, NextStep step) {
        List<String> lines = new ArrayList<>(Texts.wrapped("", doubt));
        lines.addAll(next(step));
        return lines;
    }

    private List<String> next(BoardReport board) {
        return board.next().map(this::next).orElse(List.of());
    }

    private List<String> next(NextStep step) {
        List<String> lines = new ArrayList<>(Texts.wrapped("  " + colours.bold("Next:") + " ", step.instruction()));
        step.drawing().ifPresent(drawing -> lines.addAll(DrawingText.of("        ", drawing)));
        return lines;
    }

    private List<String> totals(Report report) {
        return Texts.columns(
                "",
                report.boards().stream()
                        .map(board -> List.of(
                                board.board().name(),
                                verdict(board),
                                simulated ? board.summary().replace("signed off", "simulated") : board.summary()))
                        .toList());
    }

    private String verdict(BoardReport board) {
        return switch (board.verdict()) {
            case DONE -> board.next().isPresent() ? colours.yellow("unfinished") : colours.green("no difference seen");
            case DIFFERENT -> colours.yellow("differs");
            case CANCELLED -> colours.yellow("cancelled");
            case FAILED -> colours.red("failed");
        };
    }
}
